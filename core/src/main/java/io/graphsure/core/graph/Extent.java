package io.graphsure.core.graph;

import io.graphsure.core.exception.InvalidInputException;

/**
 * How a graph stands to the whole. Usually it is the whole. When that is too large for one heap, a graph is one part:
 * first the vertices that the part owns, then a halo of others' vertices around them. Sums over the whole are then
 * formed from each part's owned vertices, and whatever depends on size follows the whole. Immutable.
 */
public interface Extent {
    /** Returns the extent of a graph that is the whole. */
    static Extent whole(Graph graph) {
        return new CountedExtent(graph.vertexCount(), graph.vertexCount(), graph.edgeCount());
    }

    /**
     * Returns the extent of a part that owns so many vertices, of a whole with so many vertices and edges.
     *
     * @throws InvalidInputException unless the part owns from one to all of the vertices, or if the edge count is
     *     negative
     */
    static Extent part(int owned, int vertexCount, long edgeCount) {
        if (owned < 1 || owned > vertexCount || edgeCount < 0) {
            throw new InvalidInputException(
                    "A part cannot own " + owned + " of " + vertexCount + " vertices with " + edgeCount + " edges.");
        }
        return new CountedExtent(owned, vertexCount, edgeCount);
    }

    /** Returns the number of owned vertices, which are numbered from 0. */
    int owned();

    /** Returns the number of vertices in the whole. */
    int vertexCount();

    /** Returns the number of edges in the whole. */
    long edgeCount();

    /** Returns whether every vertex is owned. */
    default boolean isWhole() {
        return owned() == vertexCount();
    }
}
