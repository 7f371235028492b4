package io.graphsure.io.option;

/** Where a table has its vertices: the flag {@code --orientation}. */
public enum Orientation {
    /** Found from the ids or the counts. A table that fits both ways is refused. */
    AUTO,
    /** A row for each vertex and a column for each signal. */
    ROWS,
    /** A column for each vertex and a row for each signal. */
    COLUMNS
}
