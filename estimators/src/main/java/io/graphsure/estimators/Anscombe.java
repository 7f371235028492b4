package io.graphsure.estimators;

/** The transform 2 sqrt(x + 3/8), under which a Poisson count of a few or more has a variance close to 1. */
public final class Anscombe {
    private static final double OF_ZERO = 2 * Math.sqrt(3.0 / 8);

    private Anscombe() {}

    /** Returns the transform of a count. */
    public static double of(double count) {
        return 2 * Math.sqrt(count + 3.0 / 8);
    }

    /** Returns the count that has a given transform, which is at least 0. */
    public static double inverse(double value) {
        return Math.max(0, value * Math.max(0, value) / 4 - 3.0 / 8);
    }

    /**
     * Returns the Poisson mean whose counts have a given mean transform, in the closed form of Makitalo and Foi (2011).
     */
    public static double unbiasedInverse(double value) {
        double d = Math.max(OF_ZERO, value);
        return Math.max(0, d * d / 4 - 1.0 / 8 + Math.sqrt(1.5) * (0.25 / d + 0.625 / (d * d * d)) - 1.375 / (d * d));
    }

    /**
     * Returns the mean transform of Poisson counts of a given mean, by a rough formula and a step of Newton's method.
     */
    public static double meanAt(double mean) {
        double value = 2 * Math.sqrt(mean + 1.0 / 8 + 0.25 / (1 + 0.9 * mean + 0.7 * mean * mean));
        return value - (unbiasedInverse(value) - mean) / (value / 2 + 0.3 / (1 + mean * mean));
    }
}
