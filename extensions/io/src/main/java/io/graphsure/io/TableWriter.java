package io.graphsure.io;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.convert.OutputFormats;
import io.graphsure.io.internal.convert.StoredResult;
import io.graphsure.io.internal.convert.Subject;
import io.graphsure.io.internal.storage.Scratch;
import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.table.Suffixes;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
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

    private final Subject subject;
    private final int signals;
    private final int length;
    private final ValueStore store;
    private final BitSet given = new BitSet();
    private OutputFormats.Encoder encoder = StoredResult::writeAsItCame;
    private @Nullable LabeledGraph placed;
    private boolean keepMissing;
    private boolean guardFormulas = true;

    TableWriter(Subject subject, int length, long memoryBudget) {
        this.subject = subject;
        signals = subject.names().size();
        this.length = length;
        store = new ValueStore(signals, subject.ids().size(), memoryBudget);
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
        FileLimits.require("The table to write", ids.size(), FileLimits.VERTICES, "rows");
        if (names.size() >= FileLimits.COLUMNS) {
            throw Messages.overLimit("The table to write", FileLimits.COLUMNS, "columns");
        }
        return new TableWriter(
                new Subject(null, null, idName, ids, List.copyOf(names), Suffixes.NONE, row -> row),
                ids.size(),
                Scratch.memoryBudget());
    }

    /**
     * Takes the vertices' places and outlines from a graph that is numbered as the signals are, for the formats that
     * hold them. Call it before {@link #formatOf}. A table's own writer starts with those of its graph.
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
                placed == null ? null : placed.coordinates().orElse(null),
                placed == null ? null : placed.origin());
    }

    /**
     * Leaves the cells that were missing as they were, and adds no rows to a long table, in the signals put from now
     * on: {@code --keep-missing}.
     */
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
        store.put(index, entries(index, values));
        given.set(index);
        return this;
    }

    /**
     * Returns a signal in the order of its file. An entry that has no vertex keeps its value, under its own name only.
     */
    private double[] entries(int signal, double[] values) {
        double[] entries = subject.source() == null
                ? values.clone()
                : subject.source().values(signal / subject.suffixes().count());
        for (int entry = 0; entry < entries.length; entry++) {
            int vertex = subject.vertexOf().applyAsInt(entry);
            if (vertex >= 0 && !(keepMissing && Double.isNaN(entries[entry]))) {
                entries[entry] = values[vertex];
            } else if (!subject.suffixes()
                    .endings()
                    .get(signal % subject.suffixes().count())
                    .isEmpty()) {
                entries[entry] = Double.NaN;
            }
        }
        return entries;
    }

    /**
     * Writes to a stream, which is flushed and left open. Unless a {@linkplain #formatOf format is chosen}, text and
     * meshes keep their form, and anything else is CSV.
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
