package io.graphsure.io.internal.text;

/** The rows of a table: delimited text, or the typed cells of a format. */
public sealed interface Grid extends AutoCloseable permits DelimitedText, StoredCells {
    /** Returns how messages call the table. */
    String name();

    /** Returns the delimiter, which is a comma if the cells need none. */
    char delimiter();

    /** Returns whether the rows are known to be a header and a row for each vertex, with nothing around them. */
    boolean isBare();

    /** Returns some of the first rows, without using them up. */
    Row head();

    /** Returns whether the {@link #head} has all rows. */
    boolean headIsWhole();

    /** Starts a pass over all rows. There can be only one, unless the rows are {@linkplain #keep kept}. */
    Row rows();

    /** Keeps the rows for any number of passes, until this is closed. */
    default void keep() {}

    @Override
    void close();
}
