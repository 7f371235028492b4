package io.graphsure.io.internal.table;

import io.graphsure.io.internal.text.CsvWriter;
import io.graphsure.io.internal.text.DelimitedText;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.StoredRow;
import io.graphsure.io.internal.text.TextOutput;
import io.graphsure.io.internal.text.ValueFlags;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Copies a table as cells, for a format other than its own text. */
final class CellCopy implements RowWriter<Object> {
    private static final Pattern DATE =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,9})?)?)?");

    /** Digits that a number would not keep: after a leading zero, or more than a spreadsheet holds. */
    private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");

    private final ScannedTable sheet;
    private final MissingMarkers markers;
    private final NumberParser parser;
    private final boolean typed;
    private final boolean decimalComma;
    private final int idColumn;
    private final Table.Visitor visitor;

    /** @param typed whether the cells of delimited text become numbers and dates, or else keep their spelling */
    CellCopy(TableSignals signals, boolean typed, Table.Visitor visitor) {
        this.typed = typed;
        this.visitor = visitor;
        sheet = signals.sheet;
        idColumn = signals.labelColumn();
        markers = signals.options.missing();
        DecimalMark decimal = signals.decimalMark();
        parser = new NumberParser(decimal);
        decimalComma = decimal == DecimalMark.COMMA && !typed && sheet.preview().grid() instanceof DelimitedText;
    }

    @Override
    public void writeRow(Row row, int[] columns, double[] values) throws IOException {
        if (row.isComment()) {
            visitor.visit(List.of(new CsvWriter.Verbatim(row.text())));
            return;
        }
        if (row.line() == 1
                && row.line() < sheet.preview().firstLine()
                && row.text().contains("sep=")) {
            return;
        }
        List<@Nullable Object> cells = new ArrayList<>();
        if (row.line() == sheet.preview().firstLine() && sheet.preview().hasShortHeader()) {
            cells.add(null);
        }
        for (int cell = 0, next = 0; cell < row.size() || next < columns.length; cell++) {
            boolean replaced = next < columns.length && columns[next] == cell;
            double value = replaced ? values[next++] : Double.NaN;
            boolean kept = !replaced || (Double.isNaN(value) && markers.matches(row, cell, parser.parse(row, cell)));
            cells.add(kept ? cellOf(row, cell) : cellOf(value));
        }
        visitor.visit(cells);
    }

    @Override
    public Object copyOf(Row row, int cell) {
        return Objects.requireNonNull(cellOf(row, cell));
    }

    @Override
    public void addRow(Map<Integer, Object> cells, int column, double value) throws IOException {
        List<@Nullable Object> row = new ArrayList<>();
        for (int cell = 0; cell < sheet.preview().width(); cell++) {
            row.add(cell == column ? cellOf(value) : cells.get(cell));
        }
        visitor.visit(row);
    }

    private @Nullable Object cellOf(double value) {
        return Double.isNaN(value)
                ? null
                : decimalComma ? TextOutput.spell(value).replace('.', ',') : (Object) value;
    }

    @Nullable
    Object cellOf(Row row, int cell) {
        if (row instanceof StoredRow stored) {
            return stored.value(cell);
        }
        String text = row.text(cell);
        if (text.isEmpty() || !typed) {
            return text.isEmpty() ? null : text;
        }
        double number = parser.parse(row, cell);
        if (!Double.isNaN(number) && ValueFlags.valueEnd(row, cell) == row.end(cell)) {
            // As a number the id 1.10 would become 1.1, and among words a cell such as 12E3 is a name.
            boolean label = (cell == idColumn || row.line() == sheet.preview().firstLine())
                    && !text.equals(TextOutput.spell(Math.rint(number)));
            return label || CODE.matcher(text).matches() || (cell < sheet.width() && sheet.isText(cell, true))
                    ? text
                    : (Object) number;
        }
        try {
            return !DATE.matcher(text).matches()
                    ? text
                    : text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text);
        } catch (DateTimeException noSuchDay) {
            return text;
        }
    }
}
