package io.graphsure.estimators.internal.count;

import java.util.List;

/**
 * Takes a true rate to scatter around a guess as a gamma variable, and so pulls the guess back towards the count, as
 * empirical Bayes does.
 *
 * @param strength the gamma's shape: the guess counts for as much as this many events
 * @param tolerance a count this many deviations from its guess weighs as much as the guess, so clear differences
 *     survive
 */
record Prior(double strength, double tolerance) {
    /** From a scatter of 80% to one of 3%. The last suits a guess that is either right or far off. */
    static final List<Prior> ALL =
            List.of(new Prior(1.5, 6), new Prior(5, 6), new Prior(20, 6), new Prior(1000, 5), new Prior(1000, 3));

    /** Returns the posterior mean over the guess. */
    double factor(double count, double expected) {
        double left = strengthAgainst(count, expected);
        return (count + left) / (expected + left);
    }

    /** Returns the strength that is left in the face of a count. */
    double strengthAgainst(double count, double expected) {
        double step = 2 * (Math.sqrt(count + 0.1) - Math.sqrt(expected + 0.1)) / tolerance;
        double surprise = step * step / (1 + expected / strength);
        return expected > 0
                ? 1 / (1 / strength + Math.min(1e9, surprise * surprise * surprise * surprise) / expected)
                : strength;
    }
}
