package io.graphsure.core.graph;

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
