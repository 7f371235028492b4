package io.graphsure.thresholds;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Renumbering;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.transform.Coefficients;
import java.util.List;

/**
 * See {@link Rules#totalVariation}. It minimises the sum of (x_v - y_v)^2 / (2 w_v) plus the sum of b_uv |x_u - x_v|
 * through the dual, a flow of at most b_uv along each edge, by accelerated projected gradient steps (Beck and
 * Teboulle, 2009). The number of steps is fixed, so the result is a continuous function of y, which is all that SURE
 * needs.
 */
record TotalVariationRule(double strength) implements ThresholdRule {
    private static final int STEPS = 30;
    private static final double GUIDE_WIDTH = 3;

    /** Within a block, edges this far apart follow each other. Neighbouring ones would wait for their common vertex. */
    private static final int STRIDE = 32;

    private static final int BLOCK = STRIDE * STRIDE;

    @Override
    public Prepared prepare(RuleContext context) {
        List<Solver> bands = NoisyEdges.of(context, "total-variation").stream()
                .map(Solver::new)
                .toList();
        Renumbering order = context.engine().graph().renumbering();
        return observation -> noisy -> Coefficients.of(
                bands.size(),
                band -> order.undo(
                        bands.get(band).solve(order.apply(noisy.band(band)), observation.sigma(), strength)));
    }

    @Override
    public boolean allowsRenumbering() {
        return true;
    }

    private static final class Solver {
        private final NoisyEdges edges;
        private final int[] sources;
        private final int[] targets;

        /** The step length of each edge, short enough for all edges to move at once. */
        private final double[] rates;

        /** Each edge's weight, over the smaller degree of its ends. */
        private final double[] shares;

        Solver(NoisyEdges edges) {
            this.edges = edges;
            Graph graph = edges.graph();
            sources = new int[graph.edgeCount()];
            targets = new int[sources.length];
            rates = new double[sources.length];
            shares = new double[sources.length];
            int count = 0;
            for (int v = 0; v < graph.vertexCount(); v++) {
                for (int arc = edges.firstEdgeArc(v); arc < graph.firstArc(v + 1); arc++) {
                    int u = graph.target(arc);
                    int edge = slotOf(count++);
                    sources[edge] = v;
                    targets[edge] = u;
                    rates[edge] = 1
                            / (edges.variance(v) * graph.neighborCount(v) + edges.variance(u) * graph.neighborCount(u));
                    shares[edge] = graph.weight(arc) / Math.min(graph.degree(v), graph.degree(u));
                }
            }
        }

        /** Writes each block into rows of {@link #STRIDE} and reads it by columns. A last, short row stays as it is. */
        private int slotOf(int edge) {
            int within = edge % BLOCK;
            int rows = Math.min(BLOCK, sources.length - (edge - within)) / STRIDE;
            return within < rows * STRIDE ? edge - within + within % STRIDE * rows + within / STRIDE : edge;
        }

        double[] solve(double[] y, double sigma, double strength) {
            double[] limits = limits(edges.diffuse(y, sigma, GUIDE_WIDTH, GUIDE_WIDTH), sigma, strength);
            double[] flows = new double[limits.length];
            double[] ahead = new double[limits.length];
            double[] inflows = new double[y.length];
            double[] x = y.clone();
            for (int step = 0; step < STEPS; step++) {
                Workers.checkInterrupt();
                advance(x, limits, step < STEPS - 1 ? step / (step + 3.0) : 0, flows, ahead, inflows);
                for (int v = 0; v < x.length; v++) {
                    x[v] = y[v] + edges.variance(v) * inflows[v];
                    inflows[v] = 0;
                }
            }
            return x;
        }

        private void advance(
                double[] x, double[] limits, double momentum, double[] flows, double[] ahead, double[] inflows) {
            for (int edge = 0; edge < limits.length; edge++) {
                double wanted = ahead[edge] + rates[edge] * (x[sources[edge]] - x[targets[edge]]);
                // Clamps to the limit without a branch, which the noise would make unpredictable.
                double flow = (Math.abs(wanted + limits[edge]) - Math.abs(wanted - limits[edge])) / 2;
                double next = flow + momentum * (flow - flows[edge]);
                flows[edge] = flow;
                ahead[edge] = next;
                inflows[sources[edge]] -= next;
                inflows[targets[edge]] += next;
            }
        }

        /**
         * An edge across which the lightly smoothed signal jumps gets a lower penalty, so the jump keeps its height.
         */
        private double[] limits(double[] guide, double sigma, double strength) {
            double[] limits = new double[sources.length];
            for (int edge = 0; edge < limits.length; edge++) {
                double variance = (edges.variance(sources[edge]) + edges.variance(targets[edge])) / 2;
                double jump = (guide[targets[edge]] - guide[sources[edge]]) / sigma;
                limits[edge] = strength * shares[edge] * sigma * Math.sqrt(variance) / (variance + jump * jump);
            }
            return limits;
        }
    }
}
