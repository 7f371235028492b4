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
        double[] known = new double[values.length];
        int count = 0;
        for (double value : values) {
            known[count] = value;
            count += Double.isNaN(value) ? 0 : 1;
        }
        if (count == 0) {
            return Double.NaN;
        }
        known = count < known.length ? Arrays.copyOf(known, count) : known;
        double rank = fraction * (count - 1);
        double below = new KthSelector().select(known, null, (int) rank);
        // The selection leaves the larger values behind the one that it found.
        double above = known[count - 1];
        for (int i = (int) rank + 1; i < count; i++) {
            above = known[i] < above ? known[i] : above;
        }
        return rank == (int) rank ? below : below + (rank - (int) rank) * (above - below);
    }

    /**
     * Returns the number of deviations beyond which a value among so many is a gross error. Gaussian noise goes that
     * far in about one data set in a thousand, or less often in a small one.
     */
    public static double grossLimit(double count) {
        return Math.max(5.5, Math.sqrt(2 * Math.log(150 * count)));
    }

    /** Returns the median. */
    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /**
     * Returns the standard deviation of values around 0, from those that lie within three times the median's estimate.
     */
    public static double deviation(double[] values) {
        double[] sizes = new double[values.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(values[i]);
        }
        double limit = CLIP * median(sizes) / MEDIAN_SIZE;
        double squares = 0;
        int count = 0;
        for (double size : sizes) {
            if (size <= limit) {
                squares += size * size;
                count++;
            }
        }
        return Math.sqrt(squares / count / VARIANCE_WITHIN_CLIP);
    }

    /** Returns the same around the values' median. */
    public static double spread(double[] values) {
        double center = median(values);
        return deviation(Arrays.stream(values).map(value -> value - center).toArray());
    }
}
