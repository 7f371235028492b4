package io.graphsure.frames;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws a spanning tree of each component, in which heavy edges are the more likely. */
final class SpanningForest {
    private SpanningForest() {}

    /**
     * Runs Kruskal's algorithm on random lengths, exponential with the weight as their rate. A uniform tree would need
     * random walks, which take quadratic time on a long path.
     */
    static Graph random(Graph graph, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] sources = new int[graph.firstArc(graph.vertexCount())];
        long[] lengthThenArc = new long[graph.edgeCount()];
        double unit = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            unit = Math.max(unit, graph.degree(v));
        }
        int edges = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
                sources[arc] = v;
                if (v < graph.target(arc)) {
                    float length = (float) (random.nextExponential() * (unit / graph.weight(arc)));
                    lengthThenArc[edges++] = (long) Float.floatToIntBits(length) << Integer.SIZE | arc;
                }
            }
        }
        Arrays.sort(lengthThenArc);
        int[] parents = new int[graph.vertexCount()];
        Arrays.setAll(parents, v -> v);
        GraphBuilder forest = Graph.builder(graph.vertexCount());
        for (long key : lengthThenArc) {
            int arc = (int) key;
            int a = root(parents, sources[arc]);
            int b = root(parents, graph.target(arc));
            if (a != b) {
                parents[a] = b;
                forest.addEdge(sources[arc], graph.target(arc));
            }
        }
        return forest.build();
    }

    private static int root(int[] parents, int vertex) {
        int root = vertex;
        for (; parents[root] != root; root = parents[root]) {
            parents[root] = parents[parents[root]];
        }
        return root;
    }
}
