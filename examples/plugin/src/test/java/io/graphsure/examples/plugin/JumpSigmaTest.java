package io.graphsure.examples.plugin;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spi.SigmaContext;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.testkit.SigmaEstimatorContract;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The guide's estimator of sigma. */
class JumpSigmaTest extends SigmaEstimatorContract {
    /** Compares the squared differences across edges with what noise alone would give. */
    static final class JumpSigma implements SigmaEstimator {
        @Override
        public Prepared prepare(SigmaContext context) {
            Graph graph = context.engine().graph();
            double[] expected = new double[graph.edgeCount()];
            for (double[] probe : context.noise().probes()) {
                double[] jumps = squaredJumps(graph, probe);
                Arrays.setAll(expected, edge -> expected[edge] + jumps[edge]);
            }
            return signals -> signals.stream()
                    .mapToDouble(signal -> sigma(squaredJumps(graph, signal), expected))
                    .toArray();
        }

        private static double sigma(double[] jumps, double[] expected) {
            double seen = 0;
            double unit = 0;
            for (int edge = 0; edge < jumps.length; edge++) {
                if (!Double.isNaN(jumps[edge])) {
                    seen += jumps[edge];
                    unit += expected[edge];
                }
            }
            return unit > 0 ? Math.sqrt(seen / unit) : 0;
        }

        private static double[] squaredJumps(Graph graph, double[] signal) {
            DoubleStream.Builder jumps = DoubleStream.builder();
            graph.forEachEdge((source, target, weight) -> jumps.add(Math.pow(signal[source] - signal[target], 2)));
            return jumps.build().toArray();
        }
    }

    @Override
    protected SigmaEstimator estimator(Graph graph) {
        return new JumpSigma();
    }
}
