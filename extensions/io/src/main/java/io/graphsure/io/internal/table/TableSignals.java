package io.graphsure.io.internal.table;

import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.text.DelimitedText;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.internal.text.TextOutput;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The signals of a table, which can be copied with other values in their place. NaN stands for a missing one. */
public abstract sealed class TableSignals implements SignalSource permits WideSignals, LongSignals {
    final ScannedTable sheet;
    final TableOptions options;

    TableSignals(ScannedTable sheet, TableOptions options) {
        this.sheet = sheet;
        this.options = options;
    }

    /** Returns the decimal mark that the values were found to have. */
    abstract DecimalMark decimalMark();

    /** Returns the column that labels the rows, or -1. */
    abstract int labelColumn();

    abstract boolean isHeaded();

    /** Returns the entry that a data row belongs to, unless the entries are columns. */
    abstract int entryOf(int row);

    /** Returns the names in the header, or none if the table has none. */
    public List<String> header() {
        return isHeaded() ? sheet.firstRow() : List.of();
    }

    /** Returns each entry's cell in a column, or nothing if the rows of one entry differ in it. */
    final Optional<List<@Nullable Object>> cellsOf(int column, boolean typed) {
        List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(entries(), null));
        CellCopy copy = new CellCopy(this, 1, typed, row -> {});
        TableRows cursor = sheet.rows(isHeaded());
        for (int row = 0; cursor.next(); row++) {
            Object cell = copy.attributeOf(cursor.row(), column, isHeaded());
            Object earlier = cell == null ? null : cells.set(entryOf(row), cell);
            if (earlier != null && !earlier.equals(cell)) {
                return Optional.empty();
            }
        }
        return Optional.of(cells);
    }

    /** Returns each entry's category, if a column holds text or codes, and refuses one that varies within an entry. */
    public Optional<List<String>> categories(int column) {
        boolean codes = isText() && sheet.holdsCodes(column, isHeaded());
        if (!codes && !sheet.isText(column, isHeaded())) {
            return Optional.empty();
        }
        return Optional.of(Categories.of(
                cellsOf(column, false)
                        .orElseThrow(
                                () -> Messages.error(
                                        sheet.file(),
                                        sheet.describe(column, isHeaded())
                                                + " differs between the rows of one id, but a category needs one value for each vertex.")),
                options.missing()));
    }

    /** Passes on every row, be it data or not. */
    abstract <C> void copy(ValueStore values, Suffixes suffixes, RowWriter<C> writer) throws IOException;

    /** Passes on a row that gets no values, and keeps it in line with the columns that do. */
    final <C> void copyOther(Row row, int[] columns, Suffixes suffixes, RowWriter<C> writer) throws IOException {
        if (!suffixes.changeNothing()
                && isHeaded()
                && row.line() == sheet.preview().firstLine()) {
            int shift = sheet.preview().hasShortHeader() ? 1 : 0;
            int[] cells = IntStream.of(columns)
                    .map(column -> column - shift)
                    .filter(cell -> cell >= 0)
                    .toArray();
            writer.writeHeader(
                    row,
                    cells,
                    IntStream.of(cells)
                            .mapToObj(cell -> endings(row.text(cell), suffixes))
                            .toList());
        } else if (suffixes.count() > 1 && !row.isComment() && !row.isBlank() && row.size() >= sheet.width()) {
            writer.writePadded(row, columns);
        } else {
            writer.writeRow(row, new int[0], new double[0]);
        }
    }

    /** A header of vertices keeps its ids. */
    private List<String> endings(String name, Suffixes suffixes) {
        List<String> endings = new ArrayList<>(suffixes.after(name));
        if (shape() == Shape.COLUMNS) {
            endings.set(0, "");
        }
        return endings;
    }

    /** Returns whether the table is text that a file with this delimiter can hold as it is. Semicolons are CSV too. */
    public boolean isDelimitedBy(char wanted) {
        char own = sheet.preview().delimiter();
        return isText() && (sheet.width() == 1 || own == wanted || (own == ';' && wanted == ','));
    }

    /** Returns whether the table is delimited text. */
    public boolean isText() {
        return sheet.preview().grid() instanceof DelimitedText;
    }

    /** Writes {@linkplain #isText text} again, byte for byte but for the values. */
    public void writeText(ValueStore values, Suffixes suffixes, boolean guardFormulas, OutputStream stream)
            throws IOException {
        TextOutput out = new TextOutput(stream);
        out.write(sheet.preview().grid() instanceof DelimitedText text && text.isMarked() ? "\ufeff" : "");
        copy(values, suffixes, new TextCopy(this, suffixes.count(), guardFormulas, out));
        out.flush();
    }

    /** Returns the table as cells. Unless they are to be typed, those of delimited text keep their spelling. */
    public Table cells(ValueStore values, Suffixes suffixes, boolean typed) {
        return visitor -> copy(values, suffixes, new CellCopy(this, suffixes.count(), typed, visitor));
    }

    @Override
    public void close() {
        sheet.close();
    }
}
