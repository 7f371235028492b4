package io.graphsure.core.graph;

/** An extent that knows nothing of the whole but its size. */
record CountedExtent(int owned, int vertexCount, long edgeCount) implements Extent {}
