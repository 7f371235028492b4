package io.graphsure.estimators;

import org.hipparchus.special.Gamma;
import org.hipparchus.util.KthSelector;

/** The standard deviation of Gaussian values among which some, the signal's, are much larger. */
final class ClippedScale {
    private static final int MOST_ROUNDS = 30;

    private ClippedScale() {}

    /**
     * Starts from the median, and repeats a root mean square of the values below a multiple of the current estimate,
     * corrected for the tail that this leaves out. It is nearly as robust as the median and varies less.
     *
     * @param squares each the mean square of {@code dimension} values; they are reordered
     * @param clip the multiple of the standard deviation above which a value is left out
     */
    static double of(double[] squares, int dimension, double clip) {
        double shape = dimension / 2.0;
        double keptVariance = Gamma.regularizedGammaP(shape + 1, shape * clip * clip)
                / Gamma.regularizedGammaP(shape, shape * clip * clip);
        // Wilson and Hilferty's median of a chi-squared variable over its mean.
        double medianSquare = Math.pow(1 - 2.0 / (9 * dimension), 3);
        double variance = new KthSelector().select(squares, null, squares.length / 2) / medianSquare;
        for (int round = 0, keptBefore = -1; round < MOST_ROUNDS; round++) {
            double limit = clip * clip * variance;
            double sum = 0;
            int kept = 0;
            for (double square : squares) {
                if (square <= limit) {
                    sum += square;
                    kept++;
                }
            }
            if (kept == keptBefore) {
                break;
            }
            keptBefore = kept;
            variance = sum / kept / keptVariance;
        }
        return Math.sqrt(variance);
    }
}
