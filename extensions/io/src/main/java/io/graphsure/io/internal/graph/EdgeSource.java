package io.graphsure.io.internal.graph;

import io.graphsure.io.spi.Dataset;

/**
 * A file that lists edges. They go straight into the graph, which spares the copy that an adjacency matrix would be.
 */
public interface EdgeSource extends Dataset {
    /** Reads the edges, and repairs them into a graph. */
    ParsedGraph graph(EdgeOptions options);
}
