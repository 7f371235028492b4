package io.graphsure.io.internal.table;

import io.graphsure.io.internal.text.Row;
import java.io.IOException;
import java.util.Map;

/**
 * Receives the rows of a table that is copied with new values.
 *
 * @param <C> a cell that is set aside, to be repeated in an added row
 */
interface RowWriter<C> {
    /** Copies a row, with the values in the columns, which ascend. */
    void writeRow(Row row, int[] columns, double[] values) throws IOException;

    /** Returns a cell as {@link #writeRow} copies it. */
    C copyOf(Row row, int cell);

    /** Adds a row that has only some cells and one value. */
    void addRow(Map<Integer, C> cells, int column, double value) throws IOException;
}
