package io.graphsure.io.internal.format;

import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.table.FreshTable;
import io.graphsure.io.internal.table.SignalSource;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.time.TimeColumn;
import io.graphsure.io.option.DateOrder;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Orientation;
import io.graphsure.io.repair.Repair;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Matrix;
import java.io.IOException;
import java.io.OutputStream;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The signals in a format's matrix. Only those that are chosen are kept, and zeros take no room. */
public final class MatrixSignals implements SignalSource {
    private final FormatFile file;
    private final TableOptions options;
    private final DateOrder dateOrder;
    private final boolean transposed;
    private final int entries;
    private final List<String> ids;
    private final List<String> names;
    private final SparseColumns store;
    private long listed;
    private long missing;

    /** Reads the values. */
    public MatrixSignals(
            FormatFile file,
            Matrix matrix,
            @Nullable Vertices vertices,
            TableOptions options,
            DateOrder dateOrder,
            Repairs repairs) {
        this.file = file;
        this.options = options;
        this.dateOrder = dateOrder;
        ids = file.read(Dataset::ids);
        transposed = ids.isEmpty() && isTransposed(matrix, vertices);
        entries = transposed ? matrix.columns() : matrix.rows();
        int count = transposed ? matrix.rows() : matrix.columns();
        requireSize(count);
        List<String> all = allNames(count);
        BitSet chosen = new BitSet();
        chosen.set(0, options.columns().isEmpty() ? count : 0);
        options.columns().forEach(name -> chosen.set(ColumnNames.resolve(file.name(), all, name, IoSettings.COLUMNS)));
        store = new SparseColumns(chosen.cardinality(), entries, new HeapShare(file.name()));
        readValues(matrix, chosen, all);
        MatrixGraphs.requireBelievable(file, Math.max(entries, count), listed);
        names = chosen.stream().mapToObj(all::get).toList();
        repairs.add(Repair.Kind.MISSING_VALUES, missing, "value", "took {} as missing.");
    }

    private boolean isTransposed(Matrix matrix, @Nullable Vertices vertices) {
        if (options.orientation() != Orientation.AUTO || vertices == null) {
            return options.orientation() == Orientation.COLUMNS;
        }
        int size = vertices.size();
        if (matrix.rows() != size && matrix.columns() != size) {
            throw Messages.error(
                    file.name(),
                    "the array is " + matrix.rows() + " by " + matrix.columns() + ", but " + vertices.source() + " has "
                            + Messages.count(size, "vertex") + ". It needs a row or a column for each.");
        }
        if (matrix.rows() == matrix.columns() && size > 1) {
            throw Messages.error(
                    file.name(),
                    Message.of("the array is square, so it fits the graph both ways.")
                            .then(
                                    "Use ",
                                    IoSettings.ORIENTATION.with(Orientation.ROWS),
                                    " if each row is a vertex, or ",
                                    IoSettings.ORIENTATION.with(Orientation.COLUMNS),
                                    " if each column is."));
        }
        return matrix.rows() != size;
    }

    private void requireSize(int count) {
        if (entries == 0 || count == 0) {
            throw file.lacks("values");
        }
        if (entries > FileLimits.VERTICES) {
            throw Messages.overLimit(file.name(), FileLimits.VERTICES, "vertices");
        }
        if (count > FileLimits.COLUMNS) {
            throw Messages.overLimit(file.name(), FileLimits.COLUMNS, "signals");
        }
    }

    private List<String> allNames(int count) {
        List<String> given = file.read(Dataset::names);
        return !given.isEmpty()
                ? given
                : new AbstractList<>() {
                    @Override
                    public String get(int index) {
                        return (transposed ? "row " : "column ") + (index + 1);
                    }

                    @Override
                    public int size() {
                        return count;
                    }
                };
    }

    private void readValues(Matrix matrix, BitSet chosen, List<String> all) {
        int[] signalOf = new int[all.size()];
        int next = 0;
        for (int column = 0; column < signalOf.length; column++) {
            signalOf[column] = chosen.get(column) ? next++ : -1;
        }
        missing = isMissing(0) ? (long) entries * next : 0;
        int perZero = isMissing(0) ? 1 : 0;
        file.visit(matrix, (row, column, value) -> {
            int signal = transposed ? row : column;
            int entry = transposed ? column : row;
            listed++;
            if (value == 0 || signalOf[signal] < 0) {
                return;
            }
            if (Double.isInfinite(value)) {
                throw Messages.error(
                        file.name() + ", row " + (row + 1) + ", column " + (column + 1),
                        value + " is not a finite number. Write NaN for a missing value.");
            }
            missing += (isMissing(value) ? 1 : 0) - perZero;
            store.add(signalOf[signal], entry, value);
        });
    }

    private boolean isMissing(double value) {
        return Double.isNaN(value) || options.missing().matchesFloat(value);
    }

    /** Returns the ids as the file spells them, or none. */
    public List<String> spelledIds() {
        return ids;
    }

    /** Returns whether each column is a vertex. */
    public boolean isTransposed() {
        return transposed;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Optional<double[]> times() {
        return TimeColumn.ofNames(names, DecimalMark.POINT, dateOrder);
    }

    @Override
    public int entries() {
        return entries;
    }

    @Override
    public double[] values(int signal) {
        double[] values = store.get(signal);
        for (int entry = 0; missing > 0 && entry < entries; entry++) {
            values[entry] = isMissing(values[entry]) ? Double.NaN : values[entry];
        }
        return values;
    }

    @Override
    public String description() {
        return Messages.count(names.size(), "signal") + " on " + Messages.count(entries, "vertex") + " in "
                + (transposed ? "columns" : "rows") + " of " + file.format().name()
                + (ids.isEmpty() ? ", without ids" : ", with ids");
    }

    /** Writes CSV. Without ids it has none either, since numbers in their place could be joined to the wrong vertices. */
    @Override
    public void write(ValueStore values, boolean guardFormulas, OutputStream out) throws IOException {
        if (ids.isEmpty()) {
            FreshTable.writeWithoutIds(names, entries, values, guardFormulas, out);
        } else {
            FreshTable.write(Stream.concat(Stream.of("id"), names.stream()).toList(), ids, values, guardFormulas, out);
        }
    }

    @Override
    public void close() {}
}
