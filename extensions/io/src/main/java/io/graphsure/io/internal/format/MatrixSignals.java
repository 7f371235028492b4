package io.graphsure.io.internal.format;

import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.LazyList;
import io.graphsure.io.internal.table.SignalSource;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.internal.time.TimeColumn;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Orientation;
import io.graphsure.io.repair.Repair;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Matrix;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The signals in a format's matrix. Only those that are chosen are kept, and zeros take no room. */
public final class MatrixSignals implements SignalSource {
    private final FormatFile file;
    private final TableOptions options;

    private final boolean transposed;
    private final int entries;
    private final List<String> ids;
    private final int[] columns;
    private final List<String> names;
    private final SparseColumns store;
    private long listed;
    private long missing;

    /** Reads the values. */
    public MatrixSignals(
            FormatFile file, Matrix matrix, @Nullable Vertices vertices, TableOptions options, Repairs repairs) {

        this.file = file;
        this.options = options;

        ids = file.read(Dataset::ids);
        transposed = ids.isEmpty() && file.read(Dataset::names).isEmpty() && isTransposed(matrix, vertices);
        entries = transposed ? matrix.columns() : matrix.rows();
        int count = transposed ? matrix.rows() : matrix.columns();
        requireSize(count);
        List<String> all = allNames(count);
        BitSet chosen = ColumnNames.chosen(file.name(), all, options.columns());
        store = new SparseColumns(chosen.cardinality(), entries, new HeapShare(file.name()));
        readValues(matrix, chosen, all);
        FileLimits.requireBelievable(file.name(), Math.max(entries, count), listed);
        columns = chosen.stream().toArray();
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
                    file.name(), "the array is square, so it fits the graph both ways.", TableSettings.ORIENT);
        }
        return matrix.rows() != size;
    }

    private void requireSize(int count) {
        if (entries == 0 || count == 0) {
            throw file.lacks("values");
        }
        FileLimits.require(file.name(), entries, FileLimits.VERTICES, "vertices");
        FileLimits.require(file.name(), count, FileLimits.COLUMNS, "signals");
    }

    private List<String> allNames(int count) {
        List<String> given = file.read(Dataset::names);
        return !given.isEmpty()
                ? given
                : new LazyList<>(count, index -> (transposed ? "row " : "column ") + (index + 1));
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

    /** Returns for each signal its place among those of the file, as a new array. */
    public int[] columns() {
        return columns.clone();
    }

    @Override
    public Shape shape() {
        return transposed ? Shape.COLUMNS : Shape.ROWS;
    }

    /** Returns null too if an id is there twice. */
    @Override
    public @Nullable Labels ids() {
        Labels labels = new Labels();
        return !ids.isEmpty() && ids.stream().allMatch(labels::addNew) ? labels : null;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Optional<double[]> times() {
        return TimeColumn.ofNames(names, DecimalMark.POINT, options.dateOrder());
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
                + (transposed ? "columns" : "rows") + " of " + file.formatName()
                + (ids.isEmpty() ? ", without ids" : ", with ids");
    }
}
