package io.graphsure.io.internal.graph;

import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.text.Row;
import org.jspecify.annotations.Nullable;

/** A square matrix in a file, whose entries are read once. */
interface MatrixParser {
    /** Returns the number of rows. A header's claim is checked only as the entries are read. */
    int size();

    /** Returns whether each entry off the diagonal stands for its mirror image too. */
    boolean isTriangle();

    /** Returns the labels of the rows, if there are any. */
    @Nullable
    Labels labels();

    /** Passes on every entry that the file lists. */
    void read(Sink sink);

    /** Receives entries. */
    interface Sink {
        /** Receives one entry, which is NaN if its cell is not a number. */
        void accept(int i, int j, double value, Row row, int cell);
    }
}
