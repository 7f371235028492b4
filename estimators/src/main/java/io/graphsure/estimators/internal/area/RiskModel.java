package io.graphsure.estimators.internal.area;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Rows;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The posterior mode of Besag, York and Mollie's model, for the logarithms of rates or the log odds of proportions.
 * Each area's own effect is allowed for and then left out, since the family's priors put it back.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record RiskModel(SpatialRegression regression, double[] rates) {
    private static final double LOCAL = 0.03;
    private static final double SLOPE_VARIANCE = 0.1;
    private static final int NEWTON_STEPS = 4;

    /** Fits one column of counts, given the variance of the spatial effect. */
    static RiskModel fit(
            Graph graph, Design design, double[] events, double[] exposure, boolean ofTrials, double spatial) {
        double overall =
                (Arrays.stream(events).sum() + 0.5) / (Arrays.stream(exposure).sum() + (ofTrials ? 1 : 0));
        DoubleUnaryOperator rate = effect ->
                overall * StrictMath.exp(effect) / (ofTrials ? 1 - overall + overall * StrictMath.exp(effect) : 1);
        int n = events.length;
        double[] effects = new double[n];
        for (int step = 1; ; step++) {
            double[] values = new double[n];
            double[] weights = new double[n];
            for (int v = 0; v < n; v++) {
                double own = rate.applyAsDouble(effects[v]);
                double precision = exposure[v] * own * (ofTrials ? 1 - own : 1);
                values[v] = precision > 0 ? effects[v] + (events[v] - exposure[v] * own) / precision : 0;
                weights[v] = precision / (1 + LOCAL * precision);
            }
            SpatialRegression fit = new SpatialRegression(graph, design, values, weights, spatial, SLOPE_VARIANCE);
            double[] smooth = fit.fitted();
            if (step == NEWTON_STEPS) {
                double[] rates = IntStream.range(0, n)
                        .mapToDouble(v -> rate.applyAsDouble(towards(effects[v], smooth[v])))
                        .toArray();
                Rows.scale(rates, overall * Arrays.stream(exposure).sum() / Rows.dot(rates, exposure));
                return new RiskModel(fit, rates);
            }
            Arrays.setAll(effects, v -> towards(effects[v], smooth[v] + LOCAL * weights[v] * (values[v] - smooth[v])));
        }
    }

    /** A whole step of Newton's method overshoots where a count is far above its mean. */
    private static double towards(double from, double to) {
        return Math.max(from - 2, Math.min(from + 1, to));
    }
}
