package io.graphsure.tables.internal.dense;

/** Moving averages. */
public final class Windows {
    private Windows() {}

    /** Returns the mean of the values within a reach of each, as far as there are any. */
    public static double[] mean(double[] values, int reach) {
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        double[] means = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int from = Math.max(0, i - reach);
            int to = Math.min(values.length, i + reach + 1);
            means[i] = (sums[to] - sums[from]) / (to - from);
        }
        return means;
    }
}
