package io.graphsure.core.evaluation;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The test signals of de Loynes, Navarro and Olivier (2021), and noise to add to them. */
public final class SyntheticSignals {
    private static final int MOST_STEPS = 10_000;

    private SyntheticSignals() {}

    /**
     * Returns W^k x / lambda^k as a new array, where W is the adjacency matrix, lambda the largest eigenvalue of the
     * engine's Laplacian, and x is 1 at randomly chosen vertices and 0 elsewhere. It costs k passes over the edges.
     *
     * @param density the chance that a vertex is chosen, which the paper calls eta
     * @param steps k; the more, the smoother
     * @throws InvalidInputException unless the density is from 0 to 1 and the steps from 0 to 10,000
     */
    public static double[] diffused(SpectralEngine engine, double density, int steps, RandomGenerator random) {
        if (!(density >= 0 && density <= 1)) {
            throw new InvalidInputException("The density must be from 0 to 1, but was " + density + ".");
        }
        if (steps < 0 || steps > MOST_STEPS) {
            throw new InvalidInputException("The steps must be from 0 to " + MOST_STEPS + ", but were " + steps + ".");
        }
        double[] signal = new double[engine.graph().vertexCount()];
        Arrays.setAll(signal, v -> random.nextDouble() < density ? 1 : 0);
        for (int step = 0; step < steps; step++) {
            Workers.checkInterrupt();
            double largest = engine.spectrum().largest();
            double[] spread = engine.graph().adjacencyTimes(signal);
            Arrays.setAll(signal, v -> spread[v] / largest);
        }
        return signal;
    }

    /**
     * Returns truth + sigma A z as a new array, where z is white and Gaussian. A missing value stays missing.
     *
     * @param noise A, such as {@link NoiseMap#WHITE}
     * @throws InvalidInputException if sigma is negative or not finite
     */
    public static double[] noisy(double[] truth, double sigma, NoiseMap noise, RandomGenerator random) {
        if (!(sigma >= 0 && sigma <= Double.MAX_VALUE)) {
            throw new InvalidInputException("Sigma must be finite and at least 0, but was " + sigma + ".");
        }
        double[] white = new double[truth.length];
        Arrays.setAll(white, v -> random.nextGaussian());
        double[] shaped = noise.apply(white);
        double[] noisy = new double[truth.length];
        Arrays.setAll(noisy, v -> truth[v] + sigma * shaped[v]);
        return noisy;
    }
}
