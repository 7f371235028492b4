package io.graphsure.core.internal.method.fill;

import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Quantiles;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The squared errors of filled cells, from those of the cells that were hidden to choose the fill. They go by how long
 * ago or ahead the vertex was observed.
 */
final class FillErrors {
    private FillErrors() {}

    /** Returns each gap's error: what it would be if the cell were observed, and the excess that the hidden cells show. */
    static Cells.CellValue of(Problem problem, List<Estimate> estimates) {
        Cells filled = problem.cells();
        Cells trial = problem.trial().orElseThrow();
        List<Quantiles> quantiles =
                estimates.stream().map(each -> each.quantiles().orElseThrow()).toList();
        Cells.CellValue ifObserved =
                (t, v) -> Math.pow((quantiles.get(t).at(v, 1) - quantiles.get(t).at(v, -1)) / 2, 2);
        double[] scales = new double[filled.vertexCount()];
        Arrays.setAll(scales, v -> activity(filled.observedRow(v)));
        double usual =
                Arrays.stream(scales).filter(scale -> scale > 0).average().orElse(1);
        Arrays.setAll(scales, v -> scales[v] > 0 ? (scales[v] / usual + 1) / 2 : 1);

        ErrorsByDepth excess = new ErrorsByDepth();
        int[][] trialDepths = depths(trial);
        for (int time = 0; time < filled.times(); time++) {
            int t = time;
            trial.missing().get(t).stream().filter(v -> filled.isObserved(t, v)).forEach(v -> {
                double miss = trial.columns()[t][v] - filled.columns()[t][v];
                double noise =
                        Math.pow(estimates.get(t).sigma(), 2) * problem.noise().variance(v);
                excess.add(trialDepths[v][t], (miss * miss - noise - ifObserved.at(t, v)) / scales[v]);
            });
        }
        IntToDoubleFunction byDepth = excess.fitted();
        int[][] depths = depths(filled);
        return (t, v) -> ifObserved.at(t, v) + byDepth.applyAsDouble(depths[v][t]) * scales[v];
    }

    /** Returns the mean squared step of a series, or NaN if it has none. */
    private static double activity(double[] series) {
        return IntStream.range(1, series.length)
                .mapToDouble(t -> Math.pow(series[t] - series[t - 1], 2))
                .filter(square -> !Double.isNaN(square))
                .average()
                .orElse(Double.NaN);
    }

    /** Returns, for each vertex and time, the steps to its nearest observed time, or twice the length if it has none. */
    private static int[][] depths(Cells table) {
        int[][] depths = new int[table.vertexCount()][table.times()];
        for (int v = 0; v < depths.length; v++) {
            int[] steps = depths[v];
            for (int t = 0; t < steps.length; t++) {
                steps[t] = table.isObserved(t, v)
                        ? 0
                        : t == 0 ? 2 * steps.length : Math.min(2 * steps.length, steps[t - 1] + 1);
            }
            for (int t = steps.length - 2; t >= 0; t--) {
                steps[t] = Math.min(steps[t], steps[t + 1] + 1);
            }
        }
        return depths;
    }
}
