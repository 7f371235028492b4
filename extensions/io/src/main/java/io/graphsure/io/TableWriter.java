package io.graphsure.io;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.table.FreshTable;
import io.graphsure.io.table.Scratch;
import io.graphsure.io.table.ValueStore;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Collects signals in batches, and then writes them as one table or mesh. Numbers are written so that they read back
 * exactly, under any locale. Many values go to a temporary file, which {@link #close} removes. Not thread-safe.
 *
 * @see SignalTable#writer()
 */
public final class TableWriter implements AutoCloseable {
    private final Form form;
    private final int signals;
    private final int length;
    private final ValueStore store;
    private final BitSet given = new BitSet();
    private boolean keepMissing;
    private boolean guardFormulas = true;

    /** The file that the values are written into. */
    interface Form {
        /** Returns a signal's values in the order of the file's entries. */
        default double[] entries(int signal, double[] values, boolean keepMissing) {
            return values;
        }

        void write(ValueStore values, boolean guardFormulas, OutputStream out) throws IOException;
    }

    TableWriter(Form form, int signals, int length, ValueStore store) {
        this.form = form;
        this.signals = signals;
        this.length = length;
        this.store = store;
    }

    /**
     * Starts a new comma-separated table.
     *
     * @param idName the name of the first column
     * @param ids its cells, one for each row; the list is not copied
     * @param names the names of the other columns, one for each signal
     */
    public static TableWriter create(String idName, List<String> ids, List<String> names) {
        if (names.isEmpty()) {
            throw new InvalidInputException("A table needs at least one signal, but got no names.");
        }
        List<String> header = new ArrayList<>(names);
        header.add(0, idName);
        return new TableWriter(
                (values, guardFormulas, out) -> FreshTable.write(header, ids, values, guardFormulas, out),
                names.size(),
                ids.size(),
                new ValueStore(names.size(), ids.size(), Scratch.memoryBudget()));
    }

    /** Leaves the cells that were missing as they were, in the signals put from now on: {@code --keep-missing}. */
    public TableWriter keepMissing(boolean keep) {
        keepMissing = keep;
        return this;
    }

    /**
     * Sets whether text that a spreadsheet would run as a formula gets a leading apostrophe. It does by default;
     * {@code --no-formula-guard} turns it off.
     */
    public TableWriter guardFormulas(boolean guard) {
        guardFormulas = guard;
        return this;
    }

    /**
     * Takes consecutive signals, each in vertex order with NaN for a missing value. The arrays are copied. Batches may
     * come in any order.
     *
     * @throws InvalidInputException if a signal has the wrong length or an infinite value
     */
    public TableWriter put(int first, double[]... batch) {
        Objects.checkFromIndexSize(first, batch.length, signals);
        for (int i = 0; i < batch.length; i++) {
            if (batch[i].length != length) {
                throw new InvalidInputException("Signal " + (first + i) + " has " + batch[i].length
                        + " values, but the table needs " + length + ".");
            }
            for (double value : batch[i]) {
                if (Double.isInfinite(value)) {
                    throw new InvalidInputException(
                            "Signal " + (first + i) + " must be finite or NaN, but has " + value + ".");
                }
            }
            store.put(first + i, form.entries(first + i, batch[i], keepMissing));
            given.set(first + i);
        }
        return this;
    }

    /**
     * Writes to a stream, which is flushed and left open.
     *
     * @throws IllegalStateException if a signal has not been put
     */
    public void writeTo(OutputStream out) throws IOException {
        if (given.cardinality() < signals) {
            throw new IllegalStateException("Signal " + given.nextClearBit(0) + " has not been put.");
        }
        form.write(store, guardFormulas, out);
    }

    /** Writes a file whole or not at all, as {@link OutputFiles} does. */
    public void writeTo(Path path) throws IOException {
        try (OutputFiles files = new OutputFiles()) {
            writeTo(files.stage(path));
            files.commit();
        }
    }

    @Override
    public void close() {
        store.close();
    }
}
