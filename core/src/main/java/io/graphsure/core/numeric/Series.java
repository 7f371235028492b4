package io.graphsure.core.numeric;

/** Operations on one vertex's values in time. Each returns a new array. */
public final class Series {
    private Series() {}

    /** Returns a series with straight lines across its NaN values, or zeros if it has no other. */
    public static double[] bridged(double[] series) {
        double[] bridged = series.clone();
        int last = -1;
        for (int next = 0; next <= series.length; next++) {
            if (next == series.length || !Double.isNaN(series[next])) {
                double after = next < series.length ? series[next] : last < 0 ? 0 : series[last];
                double before = last < 0 ? after : series[last];
                for (int t = last + 1; t < next; t++) {
                    bridged[t] = before + (after - before) * (t - last) / (next - last);
                }
                last = next;
            }
        }
        return bridged;
    }
}
