package io.graphsure.tables.internal.gap;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds the mean of a Gaussian table's gaps, given its other cells, by conjugate gradients. */
final class ConditionalMean {
    /** The steps end once the squared slope has fallen by this factor. */
    private static final double ENOUGH = 1e-5;

    private ConditionalMean() {}

    /**
     * Returns a table of mean 0 with its gaps filled anew.
     *
     * @param precision multiplies a table by the precision. Only its results in the gaps are used
     * @param diagonal the precision's diagonal, roughly, by row and column
     */
    static double[][] of(
            double[][] start,
            boolean[][] gaps,
            UnaryOperator<double[][]> precision,
            Cells.CellValue diagonal,
            int steps) {
        int[][] places = Arrays.stream(gaps)
                .map(row -> IntStream.range(0, row.length).filter(t -> row[t]).toArray())
                .toArray(int[][]::new);
        double[][] rows = Matrices.copy(start);
        double[][] spread = new double[rows.length][rows[0].length];
        double[][] slope = pick(precision.apply(rows), places);
        double[][] direction = slope;
        double before = Double.POSITIVE_INFINITY;
        double first = 0;
        for (int step = 0; step < steps; step++) {
            Workers.checkInterrupt();
            double[][] scaled = Matrices.copy(slope);
            IntStream.range(0, scaled.length)
                    .forEach(row -> Arrays.setAll(scaled[row], i -> scaled[row][i] / diagonal.at(row, places[row][i])));
            double size = Matrices.dot(slope, scaled);
            first = step == 0 ? size : first;
            direction = Matrices.plus(scaled, size / before, direction);
            put(0, 1, direction, places, spread);
            double[][] change = pick(precision.apply(spread), places);
            double length = size / Matrices.dot(direction, change);
            if (!(length > 0 && length < Double.POSITIVE_INFINITY && size > ENOUGH * first)) {
                break;
            }
            put(1, -length, direction, places, rows);
            slope = Matrices.plus(slope, -length, change);
            before = size;
        }
        return rows;
    }

    private static double[][] pick(double[][] rows, int[][] places) {
        double[][] picked = new double[rows.length][];
        for (int v = 0; v < rows.length; v++) {
            picked[v] = new double[places[v].length];
            for (int i = 0; i < picked[v].length; i++) {
                picked[v][i] = rows[v][places[v][i]];
            }
        }
        return picked;
    }

    /** Sets each gap to a multiple of what it holds plus a multiple of a new value. */
    private static void put(double kept, double factor, double[][] values, int[][] places, double[][] rows) {
        for (int v = 0; v < rows.length; v++) {
            for (int i = 0; i < places[v].length; i++) {
                rows[v][places[v][i]] = kept * rows[v][places[v][i]] + factor * values[v][i];
            }
        }
    }
}
