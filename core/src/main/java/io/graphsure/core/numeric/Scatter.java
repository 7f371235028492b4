package io.graphsure.core.numeric;

import java.util.Arrays;
import org.hipparchus.util.KthSelector;

/** Measures of a sample that a few wild values do not move. NaN is left out, and a sample of none gives NaN. */
public final class Scatter {
    /** The median size of a standard normal value. */
    private static final double MEDIAN_SIZE = 0.67449;

    private static final double CLIP = 3;

    /** The variance of a standard normal value, given that it lies within the clip. */
    private static final double VARIANCE_WITHIN_CLIP = 0.97334;

    private Scatter() {}

    /** Returns the value that a fraction of the sample lies below. */
    public static double quantile(double[] values, double fraction) {
        double[] known =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
        if (known.length == 0) {
            return Double.NaN;
        }
        double rank = fraction * (known.length - 1);
        KthSelector selector = new KthSelector();
        double below = selector.select(known, null, (int) rank);
        return below + (rank - (int) rank) * (selector.select(known, null, (int) Math.ceil(rank)) - below);
    }

    /**
     * Returns the number of deviations beyond which a value among so many is a gross error. Gaussian noise goes that far in
     * about one data set in a thousand, or less often in a small one.
     */
    public static double grossLimit(double count) {
        return Math.max(5.5, Math.sqrt(2 * Math.log(150 * count)));
    }

    /** Returns the median. */
    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** Returns the median of a handful of values, which it sorts in place. */
    public static double medianOfFew(double[] values) {
        Arrays.sort(values);
        int count = values.length;
        while (count > 0 && Double.isNaN(values[count - 1])) {
            count--;
        }
        return count == 0 ? Double.NaN : (values[(count - 1) / 2] + values[count / 2]) / 2;
    }

    /** Returns the standard deviation of values around 0, from those that lie within three times the median's estimate. */
    public static double deviation(double[] values) {
        double limit = CLIP * median(Arrays.stream(values).map(Math::abs).toArray()) / MEDIAN_SIZE;
        return Math.sqrt(Arrays.stream(values)
                        .filter(value -> Math.abs(value) <= limit)
                        .map(value -> value * value)
                        .average()
                        .orElse(Double.NaN)
                / VARIANCE_WITHIN_CLIP);
    }

    /** Returns the same around the values' median. */
    public static double spread(double[] values) {
        double center = median(values);
        return deviation(Arrays.stream(values).map(value -> value - center).toArray());
    }
}
