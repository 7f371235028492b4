package io.graphsure.core.internal.method.run;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Scatter;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Weakens the edges of vertices whose degree dwarfs the others'. One such vertex stretches the spectrum, which leaves
 * polynomials too few terms for the rest of it, and a hub also pulls all its neighbours towards one value.
 */
final class Hubs {
    private static final double USUAL_QUANTILE = 0.95;

    /** Nothing is done unless some degree is this many times the usual one. */
    private static final double DWARFS = 10;

    /** No degree is then left above this many times the usual one. */
    private static final double LIMIT = 3;

    private Hubs() {}

    /** Returns a graph with the same edges and no hubs, which is the same object if it had none. */
    static Graph weakened(Graph graph) {
        double[] degrees = IntStream.range(0, graph.vertexCount())
                .mapToDouble(graph::degree)
                .filter(degree -> degree > 0)
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(degrees).summaryStatistics();
        if (range.getMax() <= DWARFS * range.getMin()) {
            return graph;
        }
        double usual = Scatter.quantile(degrees, USUAL_QUANTILE);
        if (range.getMax() <= DWARFS * usual) {
            return graph;
        }
        double[] caps = IntStream.range(0, graph.vertexCount())
                .mapToDouble(v -> cap(graph, v, LIMIT * usual))
                .toArray();
        return graph.reweighted((u, v, weight) -> Math.min(weight, Math.min(caps[u], caps[v])));
    }

    /** Returns the weight to which a vertex's heaviest edges must be cut for its degree to be at most a limit. */
    private static double cap(Graph graph, int vertex, double limit) {
        if (graph.degree(vertex) <= limit) {
            return Double.POSITIVE_INFINITY;
        }
        double[] weights = IntStream.range(graph.firstArc(vertex), graph.firstArc(vertex + 1))
                .mapToDouble(graph::weight)
                .sorted()
                .toArray();
        double left = limit;
        int kept = 0;
        while (kept < weights.length - 1 && weights[kept] * (weights.length - kept) < left) {
            left -= weights[kept++];
        }
        return left / (weights.length - kept);
    }
}
