package io.graphsure.estimators.internal.screen;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Readings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;

/**
 * Takes the noise from the values' standard errors, where those are given, and lets no value move by more than three of
 * its own (Efron and Morris, 1971).
 */
public final class GivenErrors implements Screen {
    /** A little under 3, so that a rounded result keeps within that too. */
    private static final double FARTHEST_MOVE = 2.99;

    /** The least error that the method works with, over the typical one. The limit on the move keeps a smaller one. */
    private static final double LEAST = 0.02;

    @Override
    public String name() {
        return "given-errors";
    }

    /** The limit must be the last change on the way back, so this screen comes first. */
    @Override
    public int rank() {
        return -30;
    }

    @Override
    public Problem screen(Problem problem) {
        if (!problem.isOf(Family.GAUSSIAN)) {
            return problem;
        }
        if (problem.readings().has(Readings.Layer.ERRORS)) {
            Cells.CellValue errors =
                    (t, v) -> problem.readings().layer(Readings.Layer.ERRORS, t).orElseThrow()[v];
            return limited(withNoise(problem, problem.cells().map(errors).columns()), errors)
                    .then((t, estimate) -> estimate.recording("sigma", "given").recording("noise", "standard errors"));
        }
        OptionalDouble sigma = Settings.givenSigma(problem.plan());
        if (sigma.isEmpty()
                || problem.noise().isWhite()
                || !Settings.isAutomatic(problem.plan())
                || problem.noise().independentDeviations().isEmpty()) {
            return problem;
        }
        return limited(
                problem,
                (t, v) -> sigma.getAsDouble() * Math.sqrt(problem.noise().variance(v)));
    }

    /**
     * A table's errors are taken as a level for each vertex times one for each column. An unknown error is taken to be
     * large.
     */
    private static Problem withNoise(Problem problem, double[][] errors) {
        double[] sigmas = new double[errors.length];
        double[] variances = new double[errors[0].length];
        for (int t = 0; t < errors.length; t++) {
            double[] column = errors[t];
            double[] positive = Arrays.stream(column).filter(error -> error > 0).toArray();
            double large = Scatter.quantile(positive, 0.9);
            double sigma = positive.length == 0 ? 0 : Math.sqrt(Rows.dot(positive, positive) / positive.length);
            sigmas[t] = sigma;
            Arrays.setAll(
                    variances,
                    v -> variances[v]
                            + (sigma > 0 ? Math.pow((Double.isNaN(column[v]) ? large : column[v]) / sigma, 2) : 1)
                                    / errors.length);
        }
        double[] deviations = Arrays.stream(variances).map(Math::sqrt).toArray();
        double least = LEAST
                * Scatter.median(
                        Arrays.stream(deviations).filter(each -> each > 0).toArray());
        return problem.withNoise(
                problem.noise()
                        .times(Arrays.stream(deviations)
                                .map(each -> Math.max(least, each))
                                .toArray()),
                sigmas);
    }

    private static Problem limited(Problem problem, Cells.CellValue errors) {
        return problem.then((t, estimate) -> {
            double[] readings = problem.cells().observedColumn(t);
            BitSet replaced = estimate.setAsideVertices();
            double[] shifts = new double[readings.length];
            double[] values = estimate.values().clone();
            for (int v = replaced.nextClearBit(0); v < values.length; v = replaced.nextClearBit(v + 1)) {
                double limit = FARTHEST_MOVE * errors.at(t, v);
                double move = values[v] - readings[v];
                values[v] = Math.abs(move) > limit ? readings[v] + Math.copySign(limit, move) : values[v];
                shifts[v] = values[v] - estimate.values()[v];
            }
            return estimate.withValues(values)
                    .mapQuantiles(own -> (v, z) ->
                            errors.at(t, v) == 0 && !Double.isNaN(readings[v]) ? values[v] : own.at(v, z) + shifts[v]);
        });
    }
}
