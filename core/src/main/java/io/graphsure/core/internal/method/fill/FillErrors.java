package io.graphsure.core.internal.method.fill;

import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Quantiles;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The squared errors of filled cells, from those of the cells that were hidden to choose the fill. They go by the kind
 * of gap, and by how lively the vertex and the time are.
 */
final class FillErrors {
    private static final int REACH = 6;
    private static final double OWN_SHARE = 0.95;

    private FillErrors() {}

    /**
     * Returns each gap's error: what it would be if the cell were observed, and the excess that the hidden cells show.
     */
    static Cells.CellValue of(Problem problem, List<Estimate> estimates) {
        Cells filled = problem.cells();
        Cells trial = problem.trial().orElseThrow();
        List<Quantiles> quantiles =
                estimates.stream().map(each -> each.quantiles().orElseThrow()).toList();
        Cells.CellValue ifObserved =
                (t, v) -> Math.pow((quantiles.get(t).at(v, 1) - quantiles.get(t).at(v, -1)) / 2, 2);
        Cells.CellValue scales = liveliness(filled);
        List<ErrorsByDepth> excess = List.of(new ErrorsByDepth(), new ErrorsByDepth());
        GapDepths hidden = new GapDepths(trial);
        for (int time = 0; time < filled.times(); time++) {
            int t = time;
            trial.missing().get(t).stream().filter(v -> filled.isObserved(t, v)).forEach(v -> {
                double miss = trial.columns()[t][v] - filled.columns()[t][v];
                double noise = problem.isOf(Family.GAUSSIAN)
                        ? Math.pow(estimates.get(t).sigma(), 2)
                                * problem.noise().variance(v)
                        : filled.columns()[t][v];
                excess.get(hidden.isBlackout(t) ? 1 : 0)
                        .add(hidden.depth(t, v), (miss * miss - noise - ifObserved.at(t, v)) / scales.at(t, v));
            });
        }
        IntToDoubleFunction usual = excess.get(0).fitted();
        IntToDoubleFunction inBlackout = excess.get(1).fitted();
        GapDepths real = new GapDepths(filled);
        return (t, v) -> {
            int depth = real.depth(t, v);
            return ifObserved.at(t, v)
                    + scales.at(t, v)
                            * Math.max(
                                    usual.applyAsDouble(depth),
                                    real.isBlackout(t) ? inBlackout.applyAsDouble(depth) : 0);
        };
    }

    /**
     * Returns the mean squared step of each vertex times that around each time, both over the usual one and drawn
     * towards it.
     */
    private static Cells.CellValue liveliness(Cells table) {
        Cells.CellValue step = (t, v) -> t > 0 && table.isObserved(t, v) && table.isObserved(t - 1, v)
                ? Math.pow(table.columns()[t][v] - table.columns()[t - 1][v], 2)
                : Double.NaN;
        double[] byVertex = relative(IntStream.range(0, table.vertexCount())
                .mapToDouble(v -> mean(IntStream.range(0, table.times()).mapToDouble(t -> step.at(t, v)))));
        double[] atTime = IntStream.range(0, table.times())
                .mapToDouble(t ->
                        mean(IntStream.range(0, table.vertexCount()).mapToDouble(v -> step.at(t, v) / byVertex[v])))
                .toArray();
        double[] byTime = relative(IntStream.range(0, atTime.length)
                .mapToDouble(t ->
                        mean(Arrays.stream(atTime, Math.max(0, t - REACH), Math.min(atTime.length, t + REACH + 1)))));
        return (t, v) -> byVertex[v] * byTime[t];
    }

    private static double[] relative(DoubleStream levels) {
        double[] all = levels.toArray();
        double usual = mean(Arrays.stream(all));
        return Arrays.stream(all)
                .map(level -> level > 0 ? OWN_SHARE * level / usual + 1 - OWN_SHARE : 1)
                .toArray();
    }

    private static double mean(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
    }
}
