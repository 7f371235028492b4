package io.graphsure.testkit;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.spi.NoiseModel;
import java.util.Arrays;

/** The ways in which a signal is observed. The noise that is not white is far from having variance 1. */
enum NoiseCase {
    WHITE("white noise", NoiseModel.WHITE),
    CORRELATED("correlated noise", NoiseCase::correlated),
    UNEQUAL("noise of unequal variances", graph -> NoiseCase::unequal),
    GAPS("missing values", NoiseModel.WHITE);

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Noise models are immutable by contract.
    private final NoiseModel model;

    NoiseCase(String description, NoiseModel model) {
        this.description = description;
        this.model = model;
    }

    /** Returns the noise in a signal that has no gaps. */
    Noise on(Sample sample) {
        return Noise.of(sample.engine(), model.prepare(sample.graph()));
    }

    /** Returns {@code truth + sigma A z}, with NaN where this case has gaps. */
    double[] observe(Sample sample, double[] truth, double sigma, long seed) {
        double[] noise = model.prepare(sample.graph()).apply(Signals.gaussian(truth.length, seed));
        double[] noisy = Signals.plus(truth, sigma, noise);
        return this == GAPS ? Signals.withGaps(noisy) : noisy;
    }

    @Override
    public String toString() {
        return description;
    }

    private static NoiseMap correlated(Graph graph) {
        return z -> {
            double[] sums = graph.adjacencyTimes(z);
            Arrays.setAll(sums, v -> 3 * z[v] + (graph.degree(v) > 0 ? 3 * sums[v] / graph.degree(v) : 0));
            return sums;
        };
    }

    private static double[] unequal(double[] z) {
        double[] noise = new double[z.length];
        Arrays.setAll(noise, v -> (1 + v % 3) * z[v]);
        return noise;
    }
}
