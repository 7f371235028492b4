package io.graphsure.estimators;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.hipparchus.util.KthSelector;

/** Weighted squares of Gaussian values of one variance, among which some, the signal's, are much larger. */
final class Squares {
    /** This many fix a variance to half a percent. A larger graph is sampled. */
    private static final int ENOUGH = 1 << 18;

    private static final int MOST_ROUNDS = 30;
    private static final int SUMMARY_GROUPS = 1024;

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
    static int strideFor(long available) {
        return (int) (available / ENOUGH) | 1;
    }

    void add(double square, double weight) {
        squares[count] = square;
        weights[count++] = weight;
    }

    /** Returns the mean and the weight of each of a bounded number of equally large groups, in ascending order. */
    double[] summary() {
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> squares[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        int groups = Math.min(count, SUMMARY_GROUPS);
        double[] summary = new double[2 * groups];
        for (int rank = 0; rank < count; rank++) {
            int at = 2 * (int) ((long) rank * groups / count);
            summary[at] += weights[order[rank]] * squares[order[rank]];
            summary[at + 1] += weights[order[rank]];
        }
        for (int at = 0; at < summary.length; at += 2) {
            summary[at] = summary[at + 1] > 0 ? summary[at] / summary[at + 1] : 0;
        }
        return summary;
    }

    /** Returns squares in which each group of some summaries is one. */
    static Squares ofSummaries(List<double[]> summaries) {
        Squares all = new Squares(
                summaries.stream().mapToInt(summary -> summary.length / 2).sum());
        for (double[] summary : summaries) {
            for (int at = 0; at < summary.length; at += 2) {
                all.add(summary[at], summary[at + 1]);
            }
        }
        return all;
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
