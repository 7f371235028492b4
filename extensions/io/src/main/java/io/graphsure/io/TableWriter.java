package io.graphsure.io;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.convert.Encoder;
import io.graphsure.io.internal.convert.OutputFormats;
import io.graphsure.io.internal.convert.StoredResult;
import io.graphsure.io.internal.convert.Subject;
import io.graphsure.io.internal.signal.Provenance;
import io.graphsure.io.internal.storage.Scratch;
import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.table.FreshTable;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects signals one at a time, and then writes them as one table or mesh. Numbers are written so that they read back
 * exactly, under any locale. Many values go to a temporary file, which {@link #close} removes. Not thread-safe.
 *
 * @see SignalTable#writer()
 */
public final class TableWriter implements AutoCloseable {
    private final Form form;
    private final Subject subject;
    private final int signals;
    private final int length;
    private final ValueStore store;
    private final BitSet given = new BitSet();
    private Encoder encoder = Encoder.AS_TEXT;
    private @Nullable LabeledGraph placed;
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

    TableWriter(Form form, Subject subject, int length, ValueStore store) {
        this.form = form;
        this.subject = subject;
        signals = subject.names().size();
        this.length = length;
        this.store = store;
    }

    /**
     * Starts a new comma-separated table.
     *
     * @param idName the name of the first column
     * @param ids its cells, one for each row; the list is not copied
     * @param names the names of the other columns, one for each signal
     * @throws InvalidInputException if there are no names, or the table would be too large to be read back
     */
    public static TableWriter create(String idName, List<String> ids, List<String> names) {
        if (names.isEmpty()) {
            throw new InvalidInputException("A table needs at least one signal, but got no names.");
        }
        if (ids.size() > FileLimits.VERTICES) {
            throw Messages.overLimit("The table to write", FileLimits.VERTICES, "rows");
        }
        if (names.size() >= FileLimits.COLUMNS) {
            throw Messages.overLimit("The table to write", FileLimits.COLUMNS, "columns");
        }
        List<String> header = new ArrayList<>(names);
        header.add(0, idName);
        return new TableWriter(
                (values, guardFormulas, out) -> FreshTable.write(header, ids, values, guardFormulas, out),
                new Subject(Provenance.NONE, idName, ids, List.copyOf(names), row -> row),
                ids.size(),
                new ValueStore(names.size(), ids.size(), Scratch.memoryBudget()));
    }

    /**
     * Takes the vertices' places and outlines from a graph that is numbered as the signals are, for the formats that hold
     * them. Call it before {@link #formatOf}. A table's own writer starts with those of its graph.
     *
     * @throws InvalidInputException if the graph has another number of vertices
     */
    public TableWriter placesFrom(LabeledGraph graph) {
        graph.graph().requireOnePerVertex("A signal of this writer", length);
        placed = graph;
        return this;
    }

    /**
     * Chooses the format that a name's extension asks for: {@code --out}. CSV always works. An unknown extension keeps
     * the format of the signals' file, or gives CSV if that is only read. Nothing is written yet.
     *
     * @throws InvalidInputException if the name is that of a format in which these signals cannot be written
     */
    public TableWriter formatOf(Path name) {
        encoder = OutputFormats.named(name, result());
        return this;
    }

    private StoredResult result() {
        return new StoredResult(
                subject,
                store,
                form::write,
                placed == null ? null : placed.coordinates().orElse(null),
                placed == null ? null : placed.origin());
    }

    /** Leaves the cells that were missing as they were, and adds no rows to a long table, in the signals put from now on: {@code --keep-missing}. */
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
     * Takes one signal in vertex order, with NaN for a missing value. The array is copied. Signals may come in any
     * order.
     *
     * @param index the signal's place among the table's signals, from 0
     * @throws InvalidInputException if the signal has the wrong length or an infinite value
     */
    public TableWriter put(int index, double[] values) {
        Objects.checkIndex(index, signals);
        if (values.length != length) {
            throw new InvalidInputException(
                    "Signal " + index + " has " + values.length + " values, but the table needs " + length + ".");
        }
        for (double value : values) {
            if (Double.isInfinite(value)) {
                throw new InvalidInputException("Signal " + index + " must be finite or NaN, but has " + value + ".");
            }
        }
        store.put(index, form.entries(index, values, keepMissing));
        given.set(index);
        return this;
    }

    /**
     * Writes to a stream, which is flushed and left open. Unless a {@linkplain #formatOf format is chosen}, text and meshes keep their form, and anything else is CSV.
     *
     * @throws IllegalStateException if a signal has not been put
     * @throws IOException if the stream fails
     */
    public void writeTo(OutputStream out) throws IOException {
        if (given.cardinality() < signals) {
            throw new IllegalStateException("Signal " + given.nextClearBit(0) + " has not been put.");
        }
        encoder.write(result(), guardFormulas, out);
    }

    /**
     * Writes a file whole or not at all, as {@link OutputFiles} does, in the {@linkplain #formatOf format of its name}.
     *
     * @throws IllegalStateException if a signal has not been put
     * @throws IOException if the disk fails
     */
    public void writeTo(Path path) throws IOException {
        formatOf(path);
        try (OutputFiles files = new OutputFiles()) {
            writeTo(files.stage(path));
            files.commit();
        }
    }

    /** Removes any temporary file. It writes nothing. */
    @Override
    public void close() {
        store.close();
    }
}
