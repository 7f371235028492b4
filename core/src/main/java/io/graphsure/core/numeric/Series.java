package io.graphsure.core.numeric;

import java.util.Arrays;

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

    /** Returns the value so many steps after each time. Past an end it takes that as many steps before. */
    public static double[] shifted(double[] series, int steps) {
        double[] shifted = new double[series.length];
        Arrays.setAll(shifted, t -> series[t + steps >= 0 && t + steps < series.length ? t + steps : t - steps]);
        return shifted;
    }
}
