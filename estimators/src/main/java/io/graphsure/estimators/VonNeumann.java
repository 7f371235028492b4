package io.graphsure.estimators;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.spi.SigmaContext;
import io.graphsure.core.spi.SigmaEstimator;
import java.util.Arrays;
import java.util.List;

/** The paper's GVN. See {@link SigmaEstimators#gvn}. */
final class VonNeumann implements SigmaEstimator.Prepared {
    private final Graph graph;
    private final Noise noise;

    /** What each value is multiplied by in the Laplacian's quadratic form. */
    private final double[] scales;

    private final double completeNoiseRoughness;

    VonNeumann(SigmaContext context) {
        graph = context.engine().graph();
        noise = context.noise();
        boolean normalized = context.engine().laplacian() == Laplacian.NORMALIZED;
        scales = new double[graph.vertexCount()];
        Arrays.setAll(scales, v -> normalized ? 1 / Math.sqrt(graph.degree(v)) : 1);
        completeNoiseRoughness = noiseRoughness(noise);
    }

    @Override
    public double[] estimate(List<double[]> signals) {
        return signals.stream().mapToDouble(this::estimate).toArray();
    }

    private double estimate(double[] signal) {
        Noise seen = noise.observedAs(signal);
        double expected = seen.missingCount() == 0 ? completeNoiseRoughness : noiseRoughness(seen);
        return expected > 0 ? Math.sqrt(roughness(signal, seen) / expected) : 0;
    }

    /** Returns the mean roughness of the noise when sigma is 1. */
    private double noiseRoughness(Noise seen) {
        if (noise.isWhite()) {
            return sumOverEdges(seen, (u, v) -> scales[u] * scales[u] + scales[v] * scales[v]);
        }
        return seen.probes().stream()
                .mapToDouble(probe -> roughness(probe, seen))
                .sum();
    }

    private double roughness(double[] signal, Noise seen) {
        return sumOverEdges(seen, (u, v) -> {
            double difference = scales[u] * signal[u] - scales[v] * signal[v];
            return difference * difference;
        });
    }

    private double sumOverEdges(Noise seen, EdgeTerm term) {
        double[] sum = {0};
        graph.forEachEdge((u, v, weight) -> {
            if (seen.isObserved(u) && seen.isObserved(v)) {
                sum[0] += weight * term.between(u, v);
            }
        });
        return sum[0];
    }

    @FunctionalInterface
    private interface EdgeTerm {
        double between(int u, int v);
    }
}
