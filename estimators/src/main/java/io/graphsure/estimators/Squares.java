package io.graphsure.estimators;

import java.util.Arrays;
import org.hipparchus.special.Erf;
import org.hipparchus.util.KthSelector;

/** Weighted squares of Gaussian values of one variance, among which some, the signal's, are much larger. */
final class Squares {
    /** This many fix a variance to half a percent. A larger graph is sampled. */
    private static final int ENOUGH = 1 << 18;

    private static final int MOST_ROUNDS = 30;

    private final double[] squares;
    private final double[] weights;
    private int count;

    Squares(int capacity) {
        squares = new double[capacity];
        weights = new double[capacity];
    }

    static Squares equallyWeighted(double[] squares) {
        Squares all = new Squares(squares.length);
        Arrays.stream(squares).forEach(square -> all.add(square, 1));
        return all;
    }

    /** Returns a step through this many values that takes enough of them. It is odd, to avoid following a grid. */
    static int strideFor(int available) {
        return (available / ENOUGH) | 1;
    }

    void add(double square, double weight) {
        squares[count] = square;
        weights[count++] = weight;
    }

    boolean isEmpty() {
        return count == 0;
    }

    double totalWeight() {
        return Arrays.stream(weights, 0, count).sum();
    }

    /** Returns a quantile of the squares, which must not be empty. Weights have no say in it. */
    double quantile(double fraction) {
        return new KthSelector().select(Arrays.copyOf(squares, count), null, (int) (fraction * count));
    }

    /**
     * Returns the variance, or infinity if there are no squares. It starts from a quantile, and repeats a mean of the
     * squares within a multiple of the current estimate, corrected for the tail that this leaves out. That is nearly as
     * robust as the quantile, and varies less.
     *
     * @param clip the number of standard deviations beyond which a value is left out
     */
    double clippedVariance(double clip, double startingQuantile) {
        if (isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double keptVariance =
                1 - clip * Math.exp(-clip * clip / 2) * Math.sqrt(2 / Math.PI) / Erf.erf(clip / Math.sqrt(2));
        double variance = quantile(startingQuantile) / (2 * Math.pow(Erf.erfInv(startingQuantile), 2));
        double before = Double.NaN;
        for (int round = 0; round < MOST_ROUNDS && variance != before; round++) {
            double limit = clip * clip * variance;
            double sum = 0;
            double weight = 0;
            for (int i = 0; i < count; i++) {
                if (squares[i] <= limit) {
                    sum += weights[i] * squares[i];
                    weight += weights[i];
                }
            }
            before = variance;
            variance = sum / weight / keptVariance;
        }
        return variance;
    }
}
