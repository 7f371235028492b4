package io.graphsure.benchmarks.speed;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;

/** The graph that the speed benchmarks share. */
final class Grids {
    private Grids() {}

    /** Returns the 1000 x 1000 grid, numbered row by row. */
    static Graph million() {
        int side = 1000;
        GraphBuilder builder = Graph.builder(side * side);
        for (int v = 0; v < side * side; v++) {
            builder.addEdge(v, v % side == 0 ? v : v - 1).addEdge(v, v < side ? v : v - side);
        }
        return builder.build();
    }
}
