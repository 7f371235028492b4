package io.graphsure.tables.internal.level;

import io.graphsure.core.numeric.Scatter;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns the noise bounds of rows or columns into levels around 1. A bound holds real detail too, which differs from
 * line to line, so one level serves all unless the evidence against it is clear.
 */
final class RelativeLevels {
    /** Real detail alone spreads the logarithms of measured tables' bounds by less than this. */
    private static final double CLEAR_SPREAD = 0.3;

    /** A lone row or column gets its own noise level if its log bound is this far from the median. */
    private static final double CLEAR_DEPARTURE = 0.55;

    private static final double STANDARD_ERRORS = 3;

    /**
     * Among many lines of so few values, the bound of one falls to a tenth by chance. This is the logarithm of that.
     */
    private static final int FEW_VALUES = 30;

    private static final double LOW_BY_CHANCE = 2.3;

    private RelativeLevels() {}

    /**
     * Returns a level for each line, which is 1 where nothing is known.
     *
     * @param caution how many times the usual evidence is asked for
     */
    static double[] of(List<NoiseBound> bounds, double caution) {
        double[] logs = bounds.stream()
                .mapToDouble(bound -> bound.deviation() > 0 ? Math.log(bound.deviation()) : Double.NaN)
                .toArray();
        double center = Scatter.median(logs);
        double error = Scatter.median(bounds.stream()
                .filter(bound -> bound.deviation() > 0)
                .mapToDouble(NoiseBound::logError)
                .toArray());
        double variance = Math.max(0, Math.pow(Scatter.spread(logs), 2) - error * error);
        double evident = beyond(variance, Math.pow(caution * CLEAR_SPREAD, 2) + error * error);
        return IntStream.range(0, logs.length)
                .mapToDouble(i -> {
                    double departure = logs[i] - center;
                    double own = Math.pow(bounds.get(i).logError(), 2);
                    double chance = departure < 0 && bounds.get(i).freedom() < FEW_VALUES ? LOW_BY_CHANCE : 0;
                    double alone = beyond(
                            departure * departure,
                            Math.max(
                                    chance * chance,
                                    Math.pow(caution * CLEAR_DEPARTURE, 2) + STANDARD_ERRORS * STANDARD_ERRORS * own));
                    return Double.isNaN(departure)
                            ? 1
                            : Math.exp(departure * Math.max(alone, evident * variance / (variance + own)));
                })
                .toArray();
    }

    /** Returns 0 up to a threshold, and then rises quickly to 1. */
    private static double beyond(double value, double threshold) {
        return value > threshold ? 1 - Math.pow(threshold / value, 6) : 0;
    }
}
