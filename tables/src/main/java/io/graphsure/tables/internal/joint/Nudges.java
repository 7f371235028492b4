package io.graphsure.tables.internal.joint;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.SteinRisk;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * A table, followed by copies of it that are nudged along random signs at the observed cells. An estimator is run on
 * each, and its divergence is how far it follows the nudges. It is thus measured with all that the estimator learns
 * from the table, such as its principal axes.
 */
record Nudges(List<double[][]> tables) {
    /** The length of a nudge, in units of the noise. */
    private static final double STEP = 0.05;

    /** A small table gets several nudges, until they cover this many cells. */
    private static final double NUDGED_CELLS = 30_000;

    private static final int MOST_NUDGES = 8;

    /** Takes a filled table whose noise has variance 1. */
    static Nudges of(Cells table, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        List<double[][]> tables = new ArrayList<>();
        tables.add(table.columns());
        double nudges = Math.min(MOST_NUDGES, NUDGED_CELLS / table.times() / table.vertexCount());
        for (int nudge = 0; nudge < nudges; nudge++) {
            double[][] columns = Matrices.copy(table.columns());
            for (int t = 0; t < columns.length; t++) {
                for (int v = 0; v < columns[t].length; v++) {
                    columns[t][v] += !table.isObserved(t, v) ? 0 : random.nextBoolean() ? STEP : -STEP;
                }
            }
            tables.add(columns);
        }
        return new Nudges(tables);
    }

    int count() {
        return tables.size();
    }

    /**
     * Returns the risk of some candidates on some cells.
     *
     * @param inputs the cells' values in each view
     * @param outputs for each candidate, its estimates of the cells in each view
     * @param importance how much each cell's squared error counts
     */
    static SteinRisk risk(
            double[][] inputs, List<double[][]> outputs, IntToDoubleFunction importance, Workers workers) {
        int cells = inputs[0].length;
        double[][] removed = new double[outputs.size()][cells];
        double[] divergences = new double[outputs.size()];
        for (int k = 0; k < removed.length; k++) {
            double[][] output = outputs.get(k);
            for (int cell = 0; cell < cells; cell++) {
                double weight = importance.applyAsDouble(cell);
                removed[k][cell] = Math.sqrt(weight) * (inputs[0][cell] - output[0][cell]);
                for (int view = 1; view < inputs.length; view++) {
                    divergences[k] +=
                            weight * (inputs[view][cell] - inputs[0][cell]) * (output[view][cell] - output[0][cell]);
                }
            }
            divergences[k] /= STEP * STEP * (inputs.length - 1);
        }
        return SteinRisk.of(removed, divergences, 1, importance, workers);
    }
}
