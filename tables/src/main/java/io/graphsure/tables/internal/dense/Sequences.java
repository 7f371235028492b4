package io.graphsure.tables.internal.dense;

import java.util.Arrays;

/** Operations on one row or column of a table. */
public final class Sequences {
    private Sequences() {}

    /** Moves a running mean by a share of the way towards a row, in place. */
    public static void blend(double share, double[] row, double[] mean) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] += share * (row[i] - mean[i]);
        }
    }

    /** Returns the value so many steps after each time. Past an end it takes that as many steps before. */
    public static double[] shifted(double[] series, int steps) {
        double[] shifted = new double[series.length];
        Arrays.setAll(shifted, t -> series[t + steps >= 0 && t + steps < series.length ? t + steps : t - steps]);
        return shifted;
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
}
