package io.graphsure.estimators.internal.area;

import io.graphsure.core.pipeline.Candidate;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Readings;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Fay and Herriot's estimates with a spatial effect at several strengths, for one column with standard errors. */
public final class SurveyModels implements Estimator {
    /** The variances of the spatial effect and of each area's own, over that of the values. */
    private static final double[] SPATIAL = {0.01, 0.04, 0.15, 0.5};

    private static final double LOCAL = 0.002;

    @Override
    public String name() {
        return "survey-models";
    }

    @Override
    public boolean suits(Problem problem) {
        return problem.isOf(Family.GAUSSIAN)
                && !problem.isTable()
                && problem.readings().has(Readings.Layer.ERRORS)
                && Settings.isAutomatic(problem.plan())
                && problem.sigmas()[0] > 0;
    }

    @Override
    public Fit fit(Problem whole) {
        Cells cells = whole.cells();
        double squaredSigma = Math.pow(whole.sigmas()[0], 2);
        double mean = Arrays.stream(cells.columns()[0]).average().orElseThrow();
        double variance = Math.max(
                squaredSigma,
                Arrays.stream(cells.columns()[0])
                        .map(value -> Math.pow(value - mean, 2))
                        .average()
                        .orElseThrow());
        double[] weights = IntStream.range(0, cells.vertexCount())
                .mapToDouble(v -> cells.isObserved(0, v)
                        ? 1 / (LOCAL * variance + squaredSigma * whole.noise().variance(v))
                        : 0)
                .toArray();
        return problem -> Arrays.stream(SPATIAL)
                .mapToObj(spatial -> Candidate.of("fay-herriot:spatial=" + spatial, () -> {
                    double[] values = problem.cells().columns()[0];
                    double[] smooth = new SpatialRegression(
                                    whole.engine().graph(), Design.NONE, values, weights, spatial * variance, variance)
                            .fitted();
                    return Cells.columns(
                            1,
                            values.length,
                            (t, v) -> smooth[v] + LOCAL * variance * weights[v] * (values[v] - smooth[v]));
                }))
                .toList();
    }
}
