package io.graphsure.io.internal.mesh;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Row;

/** Points or normals, with where each of their numbers stands in a file. Slot {@code 3 * i + axis} is one number. */
final class StoredVectors {
    /** The lengths that stand for binary numbers. */
    static final int FLOAT = -4;

    static final int DOUBLE = -8;

    private final DoubleArrayList values = new DoubleArrayList();
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList lengths = new IntArrayList();
    private char decimalMark = '.';

    /** Adds a vector, whose numbers are NaN until they are set. */
    void add() {
        values.add(Double.NaN, Double.NaN, Double.NaN);
        starts.resize(values.size());
        lengths.resize(values.size());
    }

    void removeLast() {
        values.resize(values.size() - 3);
        lengths.resize(values.size());
    }

    /** Sets a number of the last vector. */
    void set(int axis, double value, int start, int length) {
        int slot = values.size() - 3 + axis;
        values.set(slot, value);
        starts.set(slot, start);
        lengths.set(slot, length);
    }

    /** Sets a number of the last vector from a cell, and returns it. It is NaN unless the cell is a finite number. */
    double set(int axis, Row row, int cell) {
        int start = row.start(cell);
        int end = row.end(cell);
        if (end > start && row.bytes()[end - 1] == '\\') { // OBJ goes on in the next line.
            end--;
        }
        double value = NumberParser.plain(row.bytes(), start, end);
        if (Double.isNaN(value) && end > start && row.bytes()[end - 1] != ',') {
            value = NumberParser.withComma(row.bytes(), start, end);
            decimalMark = Double.isNaN(value) ? decimalMark : ',';
        }
        set(axis, value, start, end - start);
        return value;
    }

    /** Returns the decimal mark of the cells. */
    char decimalMark() {
        return decimalMark;
    }

    /** Takes as 0 each number of the last vector that is no more than a share of its largest. */
    void dropBelow(double share) {
        int first = values.size() - 3;
        double largest =
                Math.max(Math.abs(value(first)), Math.max(Math.abs(value(first + 1)), Math.abs(value(first + 2))));
        for (int slot = first; slot < first + 3; slot++) {
            values.set(slot, Math.abs(value(slot)) <= share * largest ? 0 : value(slot));
        }
    }

    int count() {
        return values.size() / 3;
    }

    double value(int slot) {
        return values.get(slot);
    }

    int start(int slot) {
        return starts.get(slot);
    }

    /** Returns the length of a number's text, which is 0 if the file lacks it, or else one of the binary types. */
    int length(int slot) {
        return lengths.get(slot);
    }
}
