package io.graphsure.estimators.internal.area;

import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Markers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The covariates that vary, each with the mean 0 and the deviation 1. A value that is not known is taken to be the
 * mean.
 *
 * @param steps the step in each, in those deviations, that its effect is stated for
 */
record Design(List<String> names, List<double[]> columns, List<Double> steps) {

    /** A lone wild value counts as only so many deviations, so that it cannot decide a slope. */
    private static final double FARTHEST = 6;

    static Design of(Readings readings) {
        Design design = new Design(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        readings.covariates().forEach((name, given) -> {
            DoubleSummaryStatistics plain = Arrays.stream(given)
                    .filter(value -> Double.isFinite(value) && !Markers.isWellKnown(value))
                    .summaryStatistics();
            double[] values = Arrays.stream(given)
                    .map(value ->
                            Double.isFinite(value) && !Markers.isMarker(value, true, plain.getMin(), plain.getMax())
                                    ? value
                                    : Double.NaN)
                    .toArray();
            double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
            double mean = Arrays.stream(known).average().orElse(0);
            double deviation = Math.sqrt(Arrays.stream(known)
                    .map(value -> Math.pow(value - mean, 2))
                    .average()
                    .orElse(0));
            boolean indicator = Arrays.stream(known).allMatch(value -> value == 0 || value == 1);
            if (deviation > 1e-12 * Math.abs(mean)) {
                double limit = indicator ? Double.POSITIVE_INFINITY : FARTHEST;
                design.names.add(name);
                design.columns.add(Arrays.stream(values)
                        .map(value ->
                                Double.isNaN(value) ? 0 : Math.max(-limit, Math.min(limit, (value - mean) / deviation)))
                        .toArray());
                design.steps.add(indicator ? 1 / deviation : 1);
            }
        });
        return design;
    }

    int size() {
        return names.size();
    }
}
