package io.graphsure.tables.internal.dense;

/** Moving averages. */
public final class Windows {
    private Windows() {}

    /** Returns the mean of the values within a reach of each, as far as there are any. */
    public static double[] mean(double[] values, int reach) {
        int length = values.length;
        double[] sums = new double[length + 1];
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += values[i];
            sums[i + 1] = sum;
        }
        double[] means = new double[length];
        double share = 1.0 / (2 * reach + 1);
        for (int i = 0; i < length; i++) {
            int from = Math.max(0, i - reach);
            int to = Math.min(length, i + reach + 1);
            means[i] = to - from > 2 * reach ? (sums[to] - sums[from]) * share : (sums[to] - sums[from]) / (to - from);
        }
        return means;
    }
}
