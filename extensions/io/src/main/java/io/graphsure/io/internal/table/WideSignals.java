package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Totals;
import io.graphsure.io.internal.label.VertexFinder;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.LazyList;
import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.internal.time.TimeColumn;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Match;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The signals of a table with a row or a column for each vertex. */
public final class WideSignals extends TableSignals {
    private final WideLayout layout;
    private final int[] columns;
    private final List<String> names = new ArrayList<>();

    /** The rows that are signals, when the vertices are in columns. */
    private final BitSet signalRows = new BitSet();

    private final @Nullable Labels ids;
    private final SuppressedCells suppressed = new SuppressedCells();
    private final ValueStore store;
    private final DecimalMark decimal;

    /** Reads the values, and takes over the sheet unless it throws. */
    public WideSignals(ScannedTable sheet, @Nullable Vertices vertices, TableOptions options, Repairs repairs) {
        super(sheet, options);
        layout = new LayoutFinder(sheet, vertices, options, repairs).ofSignals();
        VertexFinder finder = new VertexFinder(vertices);
        if (layout.inRows() && layout.labelColumn() >= 0 && finder.isLabelled() && options.match() != Match.POSITION) {
            sheet.passOverTotals(layout.headed(), finder, layout.labelColumn());
            sheet.requireRows(layout.headed());
        }
        columns = layout.inRows()
                ? SignalColumns.signals(sheet, layout, options.columns())
                : SignalColumns.vertices(sheet, layout, finder);
        if (columns.length == 0) {
            throw noSignal();
        }
        nameSignals();
        ids = layout.inRows() ? idsOfRows(sheet, layout, options) : idsOfColumns();
        store = new ValueStore(names.size(), entries(), options.memoryBudget());
        try {
            decimal = readValues(repairs);
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
        reportPassedColumns(repairs);
        if (!layout.inRows() && options.columns().isEmpty() && names.size() > 1) {
            Totals.reportLastSignal(names.get(names.size() - 1), repairs);
        }
    }

    private InvalidInputException noSignal() {
        sheet.requireRows(true);
        int last = sheet.width() - 1;
        String sample = sheet.column(last, layout.headed(), 1).get(0);
        return Messages.error(
                sheet.file(),
                "no column holds a signal: apart from the ids there are no numbers. For instance, "
                        + sheet.describe(last, layout.headed()) + " starts with " + Messages.quote(sample)
                        + ". Write plain numbers.",
                remedy("If the ids were mistaken, name their column with {}.", IoSettings.ID_COLUMN),
                remedy("To choose the signals, use {}.", IoSettings.COLUMNS));
    }

    private void nameSignals() {
        if (layout.inRows()) {
            List<String> header = sheet.names(layout.headed());
            for (int column : columns) {
                names.add(header.get(column).isEmpty() ? "column " + (column + 1) : header.get(column));
            }
            return;
        }
        int rows = sheet.rowCount(layout.headed());
        List<String> labels = layout.labelColumn() < 0
                ? Collections.nCopies(rows, "")
                : sheet.column(layout.labelColumn(), layout.headed(), rows);
        signalRows.or(ColumnNames.chosen(sheet.file(), labels, options.columns()));
        for (int row : signalRows.stream().toArray()) {
            names.add(labels.get(row).isEmpty() ? "row " + (row + 1) : labels.get(row));
        }
    }

    static @Nullable Labels idsOfRows(ScannedTable sheet, WideLayout layout, TableOptions options) {
        if (layout.labelColumn() < 0) {
            return null;
        }
        Message otherIds = options.settings()
                .otherIds("If " + sheet.describe(layout.labelColumn(), layout.headed()) + " does not hold the ids");
        Message header = remedy(
                "If the first row is a header, use {}.",
                options.settings().header().with(Header.YES));
        if (layout.headed() && options.settings().idColumn() == IoSettings.ID_COLUMN) {
            Message groups = remedy("If its rows are groups, such as ages, use {}.", IoSettings.STRATA);
            return sheet.ids(layout.labelColumn(), true, otherIds, groups);
        }
        return layout.headed()
                ? sheet.ids(layout.labelColumn(), true, otherIds)
                : sheet.ids(layout.labelColumn(), false, otherIds, header);
    }

    private @Nullable Labels idsOfColumns() {
        if (!sheet.hasNames(layout.headed())) {
            return null;
        }
        List<String> header = sheet.names(layout.headed());
        Labels labels = new Labels();
        for (int column : columns) {
            if (!labels.addNew(header.get(column))) {
                throw Messages.error(
                        sheet.file(),
                        sheet.preview().firstLine(),
                        "the id " + Messages.quote(header.get(column)) + " heads both column "
                                + (columns[labels.indexOf(header.get(column))] + 1) + " and column "
                                + (column + 1)
                                + ". Each vertex needs one column.",
                        remedy("If this row is data, use {}.", IoSettings.HEADER.with(Header.NO)));
            }
        }
        return labels;
    }

    private DecimalMark readValues(Repairs repairs) {
        CellReader cells = new CellReader(sheet, layout.headed(), columns, options, true);
        TableRows cursor = sheet.rows(layout.headed());
        if (layout.inRows()) {
            ValueStore.Window window = store.window();
            for (int entry = 0; cursor.next(); entry++) {
                for (int signal = 0; signal < columns.length; signal++) {
                    window.set(
                            signal, entry, cells.read(cursor.row(), columns[signal], suppressed, key(signal, entry)));
                }
            }
        } else {
            double[] values = new double[columns.length];
            int signal = 0;
            for (int row = 0; cursor.next(); row++) {
                if (signalRows.get(row)) {
                    for (int entry = 0; entry < columns.length; entry++) {
                        values[entry] = cells.read(cursor.row(), columns[entry], suppressed, key(signal, entry));
                    }
                    store.put(signal++, values);
                }
            }
        }
        cursor.reportSkipped(repairs);
        repairs.add(Repair.Kind.MISSING_VALUES, cells.missing(), "cell", "took {} as missing.");
        suppressed.report(repairs);
        return cells.finish(repairs);
    }

    private long key(int signal, int entry) {
        return (long) signal * entries() + entry;
    }

    private void reportPassedColumns(Repairs repairs) {
        List<String> header = sheet.names(layout.headed());
        List<String> passed = new ArrayList<>();
        for (int column = 0; options.columns().isEmpty() && column < sheet.width(); column++) {
            if (column != layout.labelColumn() && Arrays.binarySearch(columns, column) < 0) {
                passed.add(header.get(column).isEmpty() ? "column " + (column + 1) : header.get(column));
            }
        }
        repairs.add(
                Repair.Kind.PASSED_COLUMNS,
                passed.size(),
                "column",
                "left {} of text, ids, codes, times, places or no values unchanged: " + Messages.examples(passed) + ".",
                layout.inRows()
                        ? remedy("To choose the signals, use {}.", IoSettings.COLUMNS)
                        : remedy("Only its other columns are vertices."));
    }

    @Override
    public @Nullable Labels ids() {
        return ids;
    }

    @Override
    int labelColumn() {
        return layout.labelColumn();
    }

    @Override
    DecimalMark decimalMark() {
        return decimal;
    }

    @Override
    public Shape shape() {
        return layout.inRows() ? Shape.ROWS : Shape.COLUMNS;
    }

    @Override
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    @Override
    public Optional<double[]> times() {
        return TimeColumn.ofNames(names, decimal, options.dateOrder());
    }

    @Override
    public int entries() {
        return layout.inRows() ? sheet.rowCount(layout.headed()) : columns.length;
    }

    @Override
    public double[] values(int signal) {
        double[] values = store.get(signal);
        if (!suppressed.isEmpty()) {
            Arrays.setAll(values, entry -> suppressed.least(key(signal, entry), values[entry]));
        }
        return values;
    }

    @Override
    public List<double[]> most() {
        return new LazyList<>(
                suppressed.isEmpty() ? 0 : names.size(),
                signal -> IntStream.range(0, entries())
                        .mapToDouble(entry -> suppressed.most(key(signal, entry)))
                        .toArray());
    }

    @Override
    boolean isHeaded() {
        return layout.headed();
    }

    @Override
    int entryOf(int row) {
        return row;
    }

    @Override
    public String description() {
        String where =
                layout.inRows() && ids != null ? sheet.describe(layout.labelColumn(), layout.headed()) : "the header";
        return Messages.count(names.size(), "signal") + " on " + Messages.count(entries(), "vertex") + " in "
                + shape().noun + "s, " + (ids == null ? "without ids" : "with ids in " + where);
    }

    @Override
    <C> void copy(ValueStore results, Suffixes suffixes, RowWriter<C> writer) throws IOException {
        TableRows cursor = sheet.rows(layout.headed());
        ValueStore.Window window = layout.inRows() ? results.window() : null;
        int parts = suffixes.count();
        double[] values = new double[columns.length * parts];
        for (int index = 0, next = 0; cursor.row().nextLine(); index += cursor.isData() ? 1 : 0) {
            if (!cursor.isData() || (window == null && !signalRows.get(index))) {
                copyOther(cursor.row(), columns, suffixes, writer);
                continue;
            }
            for (int part = 0; window == null && part < parts; part++) {
                double[] entries = results.get(next++);
                for (int entry = 0; entry < columns.length; entry++) {
                    values[entry * parts + part] = entries[entry];
                }
            }
            for (int i = 0; window != null && i < values.length; i++) {
                values[i] = window.get(i, index);
            }
            writer.writeRow(cursor.row(), columns, values);
        }
    }

    /**
     * Returns the named columns that no result replaces, if each row is a vertex. A map's or cells' own format keeps
     * those itself.
     */
    public Map<String, List<@Nullable Object>> attributes(Suffixes suffixes) {
        Map<String, List<@Nullable Object>> attributes = new LinkedHashMap<>();
        List<String> header = sheet.names(layout.headed());
        int[] others = IntStream.range(
                        0, layout.inRows() && !sheet.preview().grid().isBare() ? header.size() : 0)
                .filter(column -> (suffixes.renames() || Arrays.binarySearch(columns, column) < 0)
                        && !header.get(column).isEmpty()
                        && header.indexOf(header.get(column)) == column)
                .toArray();
        CellCopy typed = new CellCopy(this, 1, true, row -> {});
        for (TableRows cursor = sheet.rows(layout.headed()); others.length > 0 && cursor.next(); ) {
            for (int column : others) {
                attributes
                        .computeIfAbsent(header.get(column), name -> new ArrayList<>())
                        .add(typed.attributeOf(cursor.row(), column, layout.headed()));
            }
        }
        return attributes;
    }

    @Override
    public void close() {
        store.close();
        super.close();
    }
}
