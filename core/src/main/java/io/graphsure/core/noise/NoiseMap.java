package io.graphsure.core.noise;

/**
 * The square matrix A in {@code noise = sigma A z}, where z is white. The covariance of the noise is sigma^2 A A*.
 * Implementations are linear and thread-safe.
 */
@FunctionalInterface
public interface NoiseMap {
    /** The identity. It is recognised, and some covariances are then found faster. */
    NoiseMap WHITE = double[]::clone;

    /** Returns A z as a new array, and leaves z unchanged. */
    double[] apply(double[] z);
}
