package io.graphsure.core.graph;

/**
 * How a graph stands to the whole. Usually it is the whole. When that is too large for one heap, a graph is one part:
 * first the vertices that the part owns, then a halo of others' vertices around them. Sums over the whole are then
 * formed from each part's owned vertices, and whatever depends on size follows the whole.
 */
public final class Extent {
    private final int owned;
    private final int vertexCount;
    private final long edgeCount;

    private Extent(int owned, int vertexCount, long edgeCount) {
        this.owned = owned;
        this.vertexCount = vertexCount;
        this.edgeCount = edgeCount;
    }

    /** Returns the extent of a graph that is the whole. */
    public static Extent whole(Graph graph) {
        return new Extent(graph.vertexCount(), graph.vertexCount(), graph.edgeCount());
    }

    /** Returns the extent of a part that owns so many vertices, of a whole with so many vertices and edges. */
    public static Extent part(int owned, int vertexCount, long edgeCount) {
        return new Extent(owned, vertexCount, edgeCount);
    }

    /** Returns the number of owned vertices, which are numbered from 0. */
    public int owned() {
        return owned;
    }

    /** Returns the number of vertices in the whole. */
    public int vertexCount() {
        return vertexCount;
    }

    /** Returns the number of edges in the whole. */
    public long edgeCount() {
        return edgeCount;
    }

    /** Returns whether every vertex is owned. */
    public boolean isWhole() {
        return owned == vertexCount;
    }
}
