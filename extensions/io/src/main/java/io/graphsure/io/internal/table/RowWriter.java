package io.graphsure.io.internal.table;

import io.graphsure.io.internal.text.Row;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Receives the rows of a table that is copied with new values.
 *
 * @param <C> a cell that is set aside, to be repeated in an added row
 */
interface RowWriter<C> {
    /** Copies a row, with the values in the columns, which ascend. Each column has a value for each suffix. */
    void writeRow(Row row, int[] columns, double[] values) throws IOException;

    /** Copies the header, with each of the columns once for each of its endings. */
    void writeHeader(Row row, int[] columns, List<List<String>> endings) throws IOException;

    /** Copies a row without values, with empty cells under the new columns. */
    void writePadded(Row row, int[] columns) throws IOException;

    /** Returns a cell as {@link #writeRow} copies it. */
    C copyOf(Row row, int cell);

    /** Adds a row that has only some cells and the values of one column. */
    void addRow(Map<Integer, C> cells, int column, double[] values) throws IOException;
}
