package io.graphsure.thresholds;

import io.graphsure.core.exception.InvalidInputException;

/** The paper's gain max(0, 1 - (t / m)^beta) for a coefficient or block of magnitude m at threshold t. */
record PowerLaw(double beta) {
    PowerLaw {
        if (!(beta >= 1 && beta <= Double.MAX_VALUE)) {
            throw new InvalidInputException("Beta must be at least 1, but was " + beta + ".");
        }
    }

    /**
     * Returns the fraction that is removed, 1 - gain. A magnitude at the threshold is removed whole, unless both are 0.
     */
    double removed(double magnitude, double threshold) {
        if (magnitude <= threshold) {
            return threshold == 0 ? 0 : 1;
        }
        return raise(threshold / magnitude);
    }

    double raise(double ratio) {
        if (beta == 1) {
            return ratio;
        }
        double square = ratio * ratio;
        if (beta == 2 || beta == 3) {
            return beta == 2 ? square : square * ratio;
        }
        if (beta == 4 || beta == 6) {
            return square * square * (beta == 4 ? 1 : square);
        }
        return Math.pow(ratio, beta);
    }

    /**
     * Returns the divergence of one coefficient or block.
     *
     * @param variance the sum of the variances in it
     * @param radialVariance the variance of the noise along its own direction: c* Cov c / c* c
     */
    double divergence(double magnitude, double threshold, double variance, double radialVariance) {
        double removed = removed(magnitude, threshold);
        return magnitude <= threshold
                ? (1 - removed) * variance
                : variance + removed * (beta * radialVariance - variance);
    }
}
