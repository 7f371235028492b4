package io.graphsure.openblas.internal;

import org.bytedeco.javacpp.DoublePointer;

/** A matrix of zeros outside the heap, stored column by column as LAPACK expects. */
final class NativeMatrix implements AutoCloseable {
    private final DoublePointer data;
    private final int rows;

    NativeMatrix(int rows, int columns) {
        this.rows = rows;
        data = new DoublePointer((long) rows * columns);
        data.zero();
    }

    /** Returns the number of rows, which is also the leading dimension. */
    int rows() {
        return rows;
    }

    /** Returns a new pointer to an entry, so that threads never share a position. */
    DoublePointer at(int row, int column) {
        return new DoublePointer(data).position((long) column * rows + row);
    }

    double get(int row, int column) {
        return data.get((long) column * rows + row);
    }

    void set(int row, int column, double value) {
        data.put((long) column * rows + row, value);
    }

    @Override
    public void close() {
        data.close();
    }
}
