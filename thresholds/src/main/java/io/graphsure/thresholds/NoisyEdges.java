package io.graphsure.thresholds;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Renumbering;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.spi.RuleContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A graph's edges and the noise of one band at their ends, for rules that compare neighbours. They pass over
 * the edges many times, so all of this is in the graph's {@link Renumbering}.
 */
final class NoisyEdges {
    /** The weight that a vertex gives itself in a round of diffusion, as a share of its degree. */
    private static final double LAZINESS = 0.5;

    /** A filled value is a copy of its neighbours, so it counts as this much noisier than an observed one. */
    private static final double FILLED_VARIANCE = 4;

    private static final double LEAST_VARIANCE = 1e-6;

    private final Graph graph;

    /** The edges of a vertex are its arcs to higher vertices, and these are the last of its arcs. */
    private final int[] firstEdgeArcs;

    private final double[] variances;

    private NoisyEdges(RuleContext context, int band, int[] firstEdgeArcs) {
        this.firstEdgeArcs = firstEdgeArcs;
        Renumbering renumbering = context.engine().graph().renumbering();
        graph = renumbering.graph();
        Noise noise = context.noise().source();
        double[] actual = context.noise().variances().band(band);
        // A band may hold no noise at all, and products of two variances must not underflow.
        double floor = LEAST_VARIANCE * context.noise().variances().sum();
        double usual = Math.max(1e-150, Math.max(floor, Arrays.stream(actual).sum()) / actual.length);
        double[] assumed = new double[actual.length];
        Arrays.setAll(
                assumed,
                v -> noise.isObserved(v) ? Math.max(actual[v], LEAST_VARIANCE * usual) : FILLED_VARIANCE * usual);
        variances = renumbering.apply(assumed);
    }

    /** Returns the edges for each band of a frame, which must have one coefficient for each vertex. */
    static List<NoisyEdges> of(RuleContext context, String rule) {
        Graph graph = context.engine().graph().renumbering().graph();
        int[] firstEdgeArcs = new int[graph.vertexCount()];
        for (int v = 0; v < firstEdgeArcs.length; v++) {
            int arc = graph.firstArc(v);
            while (arc < graph.firstArc(v + 1) && graph.target(arc) < v) {
                arc++;
            }
            firstEdgeArcs[v] = arc;
        }
        return IntStream.range(0, context.transform().bandCount())
                .mapToObj(band -> {
                    if (context.transform().bandSize(band) != graph.vertexCount()) {
                        throw new InvalidInputException("Rule \"" + rule
                                + "\" needs a frame with one coefficient for each vertex, such as identity.");
                    }
                    return new NoisyEdges(context, band, firstEdgeArcs);
                })
                .toList();
    }

    Graph graph() {
        return graph;
    }

    /** Returns the first arc from a vertex to a higher one. Those from there to its last arc are its edges. */
    int firstEdgeArc(int vertex) {
        return firstEdgeArcs[vertex];
    }

    /** Returns the variance at a vertex when sigma is 1. It is positive. */
    double variance(int vertex) {
        return variances[vertex];
    }

    /**
     * Averages each value with its neighbours once for each width. A neighbour counts by its weight and its precision,
     * and by 1 / (1 + (jump / width)^2)^2, where the jump is in units of the noise.
     */
    double[] diffuse(double[] values, double sigma, double... widths) {
        double[] x = values.clone();
        double[] pulls = new double[x.length];
        double[] totals = new double[x.length];
        for (double width : widths) {
            Workers.checkInterrupt();
            double squaredWidth = width * sigma * width * sigma / 2;
            for (int v = 0; v < x.length; v++) {
                double pull = pulls[v];
                double total = totals[v] + LAZINESS * graph.degree(v) / variances[v];
                for (int arc = firstEdgeArcs[v], end = graph.firstArc(v + 1); arc < end; arc++) {
                    int u = graph.target(arc);
                    double jump = x[u] - x[v];
                    double scale = squaredWidth * (variances[u] + variances[v]);
                    double closeness = scale / (scale + jump * jump);
                    double shared = graph.weight(arc) * closeness * closeness / (variances[u] * variances[v]);
                    pull += shared * variances[v] * jump;
                    total += shared * variances[v];
                    pulls[u] -= shared * variances[u] * jump;
                    totals[u] += shared * variances[u];
                }
                // No later edge reads this vertex, so it can move now.
                x[v] += total > 0 ? pull / total : 0;
                pulls[v] = 0;
                totals[v] = 0;
            }
        }
        return x;
    }
}
