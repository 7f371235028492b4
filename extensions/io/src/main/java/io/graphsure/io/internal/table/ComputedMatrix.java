package io.graphsure.io.internal.table;

import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.spi.Matrix;
import java.io.IOException;

/** A dense matrix whose entries are looked up as they are visited, row by row. */
public record ComputedMatrix(int rows, int columns, Entries entries) implements Matrix {
    /** Gives the entries. */
    public interface Entries {
        /** Returns one entry. */
        double at(int row, int column);
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        for (int row = 0; row < rows; row++) {
            IoFailures.checkInterrupt();
            for (int column = 0; column < columns; column++) {
                visitor.visit(row, column, entries.at(row, column));
            }
        }
    }
}
