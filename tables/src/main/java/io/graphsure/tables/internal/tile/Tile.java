package io.graphsure.tables.internal.tile;

import io.graphsure.core.pipeline.Cells;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A patch over the times from {@code from} up to {@code to}. It owns the cells of its patch's owned vertices from
 * {@code ownedFrom} up to {@code ownedTo}, and sees the others so that its edges do not show.
 */
public record Tile(GraphPatch patch, int from, int to, int ownedFrom, int ownedTo) {
    /** Returns the tile's part of a table, with a row for each vertex. */
    public double[][] cut(double[][] columns) {
        double[][] rows = new double[patch.size()][to - from];
        for (int t = from; t < to; t++) {
            for (int row = 0; row < rows.length; row++) {
                rows[row][t - from] = columns[t][patch.vertex(row)];
            }
        }
        return rows;
    }

    /** Returns which of the tile's cells were not observed, in the layout of {@link #cut}. */
    public boolean[][] gaps(Cells table) {
        boolean[][] gaps = new boolean[patch.size()][to - from];
        for (int t = from; t < to; t++) {
            for (int row = 0; row < gaps.length; row++) {
                gaps[row][t - from] = !table.isObserved(t, patch.vertex(row));
            }
        }
        return gaps;
    }

    /** Returns whether a cell that the tile owns was not observed. */
    public boolean hasGaps(Cells table) {
        return IntStream.range(ownedFrom, ownedTo)
                .filter(t -> !table.missing().get(t).isEmpty())
                .anyMatch(t ->
                        IntStream.range(0, patch.owned()).anyMatch(row -> !table.isObserved(t, patch.vertex(row))));
    }

    /** Writes the owned cells into a table. */
    public void paste(double[][] rows, double[][] columns) {
        for (int t = ownedFrom; t < ownedTo; t++) {
            for (int row = 0; row < patch.owned(); row++) {
                columns[t][patch.vertex(row)] = rows[row][t - from];
            }
        }
    }

    /** Returns the values of those owned cells that pass a test, in an order that depends on the test alone. */
    public double[] pick(double[][] rows, CellTest test) {
        double[] picked = new double[patch.owned() * (ownedTo - ownedFrom)];
        int count = 0;
        for (int row = 0; row < patch.owned(); row++) {
            for (int t = ownedFrom; t < ownedTo; t++) {
                if (test.passes(t, patch.vertex(row))) {
                    picked[count++] = rows[row][t - from];
                }
            }
        }
        return Arrays.copyOf(picked, count);
    }

    /** Says yes or no to a cell of the whole table. */
    @FunctionalInterface
    public interface CellTest {
        boolean passes(int time, int vertex);
    }
}
