package io.graphsure.io.internal.table;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Totals;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.internal.time.TimeColumn;
import io.graphsure.io.option.DateOrder;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Header;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The signals of a delimited table, in either orientation. */
public final class WideSignals implements SignalSource {
    private final ScannedTable sheet;
    private final TableOptions options;
    private final WideLayout layout;
    private final int[] columns;
    private final List<String> names = new ArrayList<>();

    /** The rows that are signals, when the vertices are in columns. */
    private final BitSet signalRows = new BitSet();

    private final @Nullable Labels ids;
    private final ValueStore store;
    private final DecimalMark decimal;
    private final DateOrder dateOrder;

    /** Reads the values, and takes over the sheet unless it throws. */
    public WideSignals(
            ScannedTable sheet,
            @Nullable Vertices vertices,
            TableOptions options,
            DateOrder dateOrder,
            Repairs repairs,
            long memoryBudget) {
        this.sheet = sheet;
        this.options = options;
        this.dateOrder = dateOrder;
        layout = new LayoutFinder(sheet, vertices, options, repairs).ofSignals();
        columns = layout.inRows()
                ? SignalColumns.signals(sheet, layout, options.columns())
                : SignalColumns.vertices(sheet, layout, new VertexFinder(vertices));
        if (columns.length == 0) {
            throw noSignal();
        }
        nameSignals();
        ids = layout.inRows() ? idsOfRows(sheet, layout, options) : idsOfColumns();
        store = new ValueStore(names.size(), entries(), memoryBudget);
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
        int last = sheet.width() - 1;
        String sample = sheet.column(last, layout.headed(), 1).get(0);
        return Messages.error(
                sheet.file(),
                Message.of("no column holds a signal: apart from the ids there are no numbers. For instance, "
                                + sheet.describe(last, layout.headed()) + " starts with " + Messages.quote(sample)
                                + ". Write plain numbers.")
                        .then("If the ids were mistaken, name their column with ", IoSettings.ID_COLUMN.with(), ".")
                        .then("To choose the signals, use ", IoSettings.COLUMNS.with(), "."));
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
        signalRows.set(0, options.columns().isEmpty() ? rows : 0);
        for (String name : options.columns()) {
            signalRows.set(ColumnNames.resolve(sheet.file(), labels, name, IoSettings.COLUMNS));
        }
        for (int row : SignalColumns.toArray(signalRows)) {
            names.add(labels.get(row).isEmpty() ? "row " + (row + 1) : labels.get(row));
        }
    }

    static @Nullable Labels idsOfRows(ScannedTable sheet, WideLayout layout, TableOptions options) {
        if (layout.labelColumn() < 0) {
            return null;
        }
        TableSettings settings = options.settings();
        return sheet.ids(layout.labelColumn(), layout.headed(), problem -> {
            Message message = problem.then(
                    "If " + sheet.describe(layout.labelColumn(), layout.headed()) + " does not hold the ids, use ",
                    settings.idColumn().with(),
                    " with their column, or ",
                    settings.idColumn().with(TableOptions.NONE),
                    ".");
            return layout.headed()
                    ? message
                    : message.then(
                            "If the first row is a header, use ",
                            settings.header().with(Header.YES),
                            ".");
        });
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
                        Message.of("the id " + Messages.quote(header.get(column)) + " heads both column "
                                        + (columns[labels.indexOf(header.get(column))] + 1) + " and column "
                                        + (column + 1)
                                        + ". Each vertex needs one column.")
                                .then("If this row is data, use ", IoSettings.HEADER.with(Header.NO), "."));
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
                    window.set(signal, entry, cells.read(cursor.row(), columns[signal]));
                }
            }
        } else {
            double[] values = new double[columns.length];
            int signal = 0;
            for (int row = 0; cursor.next(); row++) {
                if (signalRows.get(row)) {
                    for (int entry = 0; entry < columns.length; entry++) {
                        values[entry] = cells.read(cursor.row(), columns[entry]);
                    }
                    store.put(signal++, values);
                }
            }
        }
        cursor.reportSkipped(repairs);
        repairs.add(Repair.Kind.MISSING_VALUES, cells.missing(), "cell", "took {} as missing.");
        return cells.finish(repairs);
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
                "left {} of text, ids, times, places or no values unchanged: " + Messages.examples(passed) + ".",
                layout.inRows()
                        ? Message.of("To choose the signals, use ", IoSettings.COLUMNS.with(), ".")
                        : "Only its other columns are vertices.");
    }

    /** Returns the entries' ids, if the table has any. */
    public @Nullable Labels ids() {
        return ids;
    }

    /** Returns the decimal mark that the values were found to have. */
    public DecimalMark decimalMark() {
        return decimal;
    }

    /** Returns whether each column is a vertex. */
    public boolean isTransposed() {
        return !layout.inRows();
    }

    /** Returns what an entry is: "row" or "column". */
    public String entryNoun() {
        return layout.inRows() ? "row" : "column";
    }

    @Override
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    @Override
    public Optional<double[]> times() {
        return TimeColumn.ofNames(names, decimal, dateOrder);
    }

    @Override
    public int entries() {
        return layout.inRows() ? sheet.rowCount(layout.headed()) : columns.length;
    }

    @Override
    public double[] values(int signal) {
        return store.get(signal);
    }

    @Override
    public String description() {
        String where =
                layout.inRows() && ids != null ? sheet.describe(layout.labelColumn(), layout.headed()) : "the header";
        return Messages.count(names.size(), "signal") + " on " + Messages.count(entries(), "vertex") + " in "
                + entryNoun() + "s, " + (ids == null ? "without ids" : "with ids in " + where);
    }

    @Override
    public void write(ValueStore values, boolean guardFormulas, OutputStream out) throws IOException {
        new TextCopy(sheet, options, decimal, guardFormulas, out).write(layout, columns, signalRows, values);
    }

    @Override
    public void close() {
        try (sheet) {
            store.close();
        }
    }
}
