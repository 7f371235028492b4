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
import java.util.Arrays;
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
    private final int parts;
    private final Table.Visitor visitor;

    /** @param typed whether the cells of delimited text become numbers and dates, or else keep their spelling */
    CellCopy(TableSignals signals, int parts, boolean typed, Table.Visitor visitor) {
        this.parts = parts;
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
        copyRow(row, columns, (index, part) -> {
            int cell = columns[index];
            double value = values[index * parts + part];
            double read = parser.parse(row, cell);
            boolean kept = part == 0 && (Double.isNaN(value) ? markers.matches(row, cell, read) : value == read);
            return kept ? cellOf(row, cell) : cellOf(value);
        });
    }

    @Override
    public void writeHeader(Row row, int[] columns, List<List<String>> endings) throws IOException {
        copyRow(row, columns, (index, part) -> {
            String ending = endings.get(index).get(part);
            return ending.isEmpty() ? cellOf(row, columns[index]) : row.text(columns[index]) + ending;
        });
    }

    @Override
    public void writePadded(Row row, int[] columns) throws IOException {
        copyRow(row, columns, (index, part) -> part == 0 ? cellOf(row, columns[index]) : null);
    }

    private interface NewCells {
        /** Returns one of the cells for a chosen column, which is given by its place among them. */
        @Nullable
        Object at(int index, int part);
    }

    private void copyRow(Row row, int[] columns, NewCells replacements) throws IOException {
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
            if (next < columns.length && columns[next] == cell) {
                for (int part = 0; part < parts; part++) {
                    cells.add(replacements.at(next, part));
                }
                next++;
            } else {
                cells.add(cellOf(row, cell));
            }
        }
        visitor.visit(cells);
    }

    @Override
    public Object copyOf(Row row, int cell) {
        return Objects.requireNonNull(cellOf(row, cell));
    }

    @Override
    public void addRow(Map<Integer, Object> cells, int column, double[] values) throws IOException {
        List<@Nullable Object> row = new ArrayList<>();
        for (int cell = 0; cell < sheet.preview().width(); cell++) {
            if (cell == column) {
                Arrays.stream(values).forEach(value -> row.add(cellOf(value)));
            } else {
                row.add(cells.get(cell));
            }
        }
        visitor.visit(row);
    }

    private @Nullable Object cellOf(double value) {
        return Double.isNaN(value)
                ? null
                : decimalComma ? TextOutput.spell(value).replace('.', ',') : (Object) value;
    }

    /**
     * Returns a cell as an attribute, in which a marker among numbers is no value, and a whole number has no fraction.
     */
    @Nullable
    Object attributeOf(Row row, int column, boolean headed) {
        Object cell = cellOf(row, column);
        if (typed && cell instanceof String text && !sheet.isText(column, headed) && markers.matches(text)) {
            return null;
        }
        return cell instanceof Double number && number % 1 == 0 && Math.abs(number) < 0x1p53
                ? (Object) number.longValue()
                : cell;
    }

    private @Nullable Object cellOf(Row row, int cell) {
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
