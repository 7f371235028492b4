package io.graphsure.tables.internal.gap;

import io.graphsure.core.numeric.Rows;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Interpolates a series of mean 0 as a first-order autoregression in white noise, both fitted to its own lags. */
final class TimeKriging {
    private static final int NEAREST_ON_EACH_SIDE = 3;
    private static final double MOST_CORRELATION = 0.995;

    private TimeKriging() {}

    /** Returns the prediction in each gap, and 0 at the observed times. */
    static double[] predict(double[] series, boolean[] gaps) {
        double[] predicted = new double[series.length];
        int[] observed = IntStream.range(0, series.length).filter(t -> !gaps[t]).toArray();
        double[] lags = IntStream.range(0, 4)
                .mapToDouble(lag -> autocovariance(series, gaps, lag))
                .toArray();
        double first = Math.min(MOST_CORRELATION, lags[1] / lags[0]);
        if (!(first > 0) || observed.length == series.length) {
            return predicted;
        }
        double decay =
                Math.min(MOST_CORRELATION, Math.max(first, (lags[2] + lags[3]) / Math.max(lags[1], lags[1] + lags[2])));
        double signalShare = Math.min(0.9999, first / decay);
        double[] correlations = DoubleStream.iterate(signalShare, each -> each < 1e-100 ? 0 : each * decay)
                .limit(series.length)
                .toArray();
        for (int after = 0; after <= observed.length; after++) {
            int from = after == 0 ? 0 : observed[after - 1] + 1;
            int to = after == observed.length ? series.length : observed[after];
            if (from < to) {
                int[] near = Arrays.copyOfRange(
                        observed,
                        Math.max(0, after - NEAREST_ON_EACH_SIDE),
                        Math.min(observed.length, after + NEAREST_ON_EACH_SIDE));
                double[] factors = factors(series, near, correlations);
                for (int t = from; t < to; t++) {
                    for (int i = 0; i < near.length; i++) {
                        predicted[t] += correlations[Math.abs(t - near[i])] * factors[i];
                    }
                }
            }
        }
        return predicted;
    }

    /** Solves for the observed values under their own correlation matrix. */
    private static double[] factors(double[] series, int[] near, double[] byLag) {
        double[][] correlations = new double[near.length][near.length];
        for (int i = 0; i < near.length; i++) {
            for (int j = 0; j <= i; j++) {
                correlations[i][j] = i == j ? 1 : byLag[near[i] - near[j]];
                correlations[j][i] = correlations[i][j];
            }
        }
        double[][] inverse = Matrices.inverse(correlations);
        double[] factors = new double[near.length];
        for (int i = 0; i < near.length; i++) {
            Rows.add(series[near[i]], inverse[i], factors);
        }
        return factors;
    }

    /** Without a pair at this lag, as when every other time is missing, the next lag stands in. */
    private static double autocovariance(double[] series, boolean[] gaps, int lag) {
        double sum = 0;
        int pairs = 0;
        for (int t = lag; t < series.length; t++) {
            if (!gaps[t] && !gaps[t - lag]) {
                sum += series[t] * series[t - lag];
                pairs++;
            }
        }
        return pairs > 0 || lag >= 2 * NEAREST_ON_EACH_SIDE
                ? sum / Math.max(1, pairs)
                : autocovariance(series, gaps, lag + 1);
    }
}
