package io.graphsure.io.internal.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.graphsure.io.internal.text.DelimitedRow;
import io.graphsure.io.internal.text.Lines;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TextOutput;
import io.graphsure.io.internal.text.ValueFlags;
import io.graphsure.io.option.DecimalMark;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Copies delimited text byte for byte, but for the cells that hold signals. */
final class TextCopy implements RowWriter<byte[]> {
    private final ScannedTable sheet;
    private final MissingMarkers markers;
    private final NumberParser parser;
    private final NumberParser asRead;
    private final int parts;
    private final char mark;
    private final boolean guardFormulas;
    private final TextOutput out;
    private int copied;
    private String lineEnd = "\n";
    private boolean lineIsEnded;

    TextCopy(TableSignals signals, int parts, boolean guardFormulas, TextOutput out) {
        TableOptions options = signals.options;
        DecimalMark decimal = signals.decimalMark();
        sheet = signals.sheet;
        asRead = new NumberParser(decimal);
        this.parts = parts;
        this.guardFormulas = guardFormulas;
        this.out = out;
        markers = options.missing();
        parser = new NumberParser(options.decimal());
        mark = decimal == DecimalMark.COMMA ? ',' : '.';
    }

    /** The copy keeps the cell's encoding, its quotes and the apostrophe that guards a formula. */
    @Override
    public byte[] copyOf(Row row, int cell) {
        return copyOf((DelimitedRow) row, cell, "");
    }

    private byte[] copyOf(DelimitedRow row, int cell, String ending) {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        byte[] quote = row.isQuoted(cell) ? new byte[] {'"'} : new byte[0];
        copy.writeBytes(quote);
        boolean guarded = row.start(cell) > row.lines().start() && row.bytes()[row.start(cell) - 1] == '\'';
        if (guarded || needsGuard(row, cell)) {
            copy.write('\'');
        }
        copy.write(row.bytes(), row.start(cell), row.end(cell) - row.start(cell));
        copy.writeBytes(ending.getBytes(US_ASCII));
        copy.writeBytes(quote);
        return copy.toByteArray();
    }

    @Override
    public void addRow(Map<Integer, byte[]> cells, int column, double[] values) throws IOException {
        char delimiter = sheet.preview().delimiter();
        // Spaces cannot set off an empty cell.
        byte[] empty = (delimiter == DelimitedRow.WHITESPACE ? "NA" : "").getBytes(US_ASCII);
        out.write(lineIsEnded ? "" : lineEnd);
        for (int cell = 0; cell < sheet.preview().width(); cell++) {
            out.write(cell > 0 ? String.valueOf(delimiter) : "");
            if (cell == column) {
                writeNumber(values[0], false);
                writeFurther(values, 0);
            } else {
                byte[] bytes = cells.getOrDefault(cell, empty);
                out.write(bytes, 0, bytes.length);
            }
        }
        out.write(lineIsEnded ? lineEnd : "");
    }

    @Override
    public void writeRow(Row source, int[] columns, double[] values) throws IOException {
        DelimitedRow row = (DelimitedRow) source;
        copyRow(row, columns, index -> {
            replace(row, columns[index], values[index * parts]);
            if (parts > 1) {
                finishCell(row, columns[index]);
                writeFurther(values, index * parts);
            }
        });
    }

    @Override
    public void writeHeader(Row source, int[] columns, List<List<String>> endings) throws IOException {
        DelimitedRow row = (DelimitedRow) source;
        copyRow(row, columns, index -> {
            guard(row, columns[index]);
            copyUpTo(row, row.end(columns[index]));
            out.write(endings.get(index).get(0));
            finishCell(row, columns[index]);
            for (String ending : endings.get(index).subList(1, parts)) {
                byte[] name = copyOf(row, columns[index], ending);
                out.write(sheet.preview().delimiter());
                out.write(name, 0, name.length);
            }
        });
    }

    @Override
    public void writePadded(Row source, int[] columns) throws IOException {
        DelimitedRow row = (DelimitedRow) source;
        double[] gaps = new double[parts];
        Arrays.fill(gaps, Double.NaN);
        copyRow(row, columns, index -> {
            guard(row, columns[index]);
            finishCell(row, columns[index]);
            writeFurther(gaps, 0);
        });
    }

    /** Copies what is left of a cell, with its closing quotation mark. */
    private void finishCell(DelimitedRow row, int cell) throws IOException {
        int end = row.end(cell);
        while (row.isQuoted(cell) && row.bytes()[end] != '"') {
            end++;
        }
        copyUpTo(row, row.isQuoted(cell) ? end + 1 : end);
    }

    /** Writes the cells that follow a column's first value. */
    private void writeFurther(double[] values, int first) throws IOException {
        char delimiter = sheet.preview().delimiter();
        for (int at = first + 1; at < first + parts; at++) {
            out.write(delimiter);
            if (Double.isNaN(values[at])) {
                out.write(delimiter == DelimitedRow.WHITESPACE ? "NaN" : "");
            } else {
                writeNumber(values[at], false);
            }
        }
    }

    private interface Edit {
        /** Writes the cell in one of the chosen columns, which is given by its place among them. */
        void write(int index) throws IOException;
    }

    private void copyRow(DelimitedRow row, int[] columns, Edit edit) throws IOException {
        Lines lines = row.lines();
        lineIsEnded = lines.end() < lines.terminatorEnd();
        if (lineIsEnded && row.line() == sheet.preview().firstLine()) {
            lineEnd = lines.text(lines.end(), lines.terminatorEnd());
        }
        copied = lines.start();
        int size = Math.max(row.size(), columns.length == 0 ? 0 : columns[columns.length - 1] + 1);
        int next = 0;
        for (int cell = 0; cell < size; cell++) {
            if (cell > 0 && cell >= row.size()) {
                copyUpTo(row, row.lines().end());
                out.write(sheet.preview().delimiter());
            }
            if (next < columns.length && columns[next] == cell) {
                edit.write(next++);
            } else {
                guard(row, cell);
            }
        }
        copyUpTo(row, row.lines().terminatorEnd());
    }

    private void replace(DelimitedRow row, int cell, double value) throws IOException {
        if (Double.isNaN(value)
                ? markers.matches(row, cell, parser.parse(row, cell))
                : value == asRead.parse(row, cell)) {
            guard(row, cell);
            return;
        }
        copyUpTo(row, row.start(cell) - (isGuarded(row, cell) ? 1 : 0));
        boolean keepsFlag = !Double.isNaN(value)
                && ValueFlags.valueEnd(row, cell) < row.end(cell)
                && !Double.isNaN(parser.parse(row, cell));
        copied = keepsFlag ? ValueFlags.valueEnd(row, cell) : row.end(cell);
        char delimiter = sheet.preview().delimiter();
        if (Double.isNaN(value)) {
            out.write(delimiter == DelimitedRow.WHITESPACE || sheet.width() == 1 ? "NaN" : "");
        } else {
            writeNumber(value, row.isQuoted(cell));
        }
    }

    private void writeNumber(double value, boolean inQuotes) throws IOException {
        if (mark == sheet.preview().delimiter()
                && !inQuotes
                && (value != Math.rint(value) || Math.abs(value) >= 1e15)) {
            out.write('"');
            out.writeNumber(value, mark);
            out.write('"');
        } else {
            out.writeNumber(value, mark);
        }
    }

    private void guard(Row row, int cell) throws IOException {
        if (needsGuard(row, cell) && !isGuarded(row, cell)) {
            copyUpTo(row, row.start(cell));
            out.write('\'');
        }
    }

    private boolean needsGuard(Row row, int cell) {
        return guardFormulas
                && !row.isEmpty(cell)
                && Row.startsFormula(row.bytes()[row.start(cell)])
                && !NumberParser.isNumber(row.text(cell));
    }

    private boolean isGuarded(Row row, int cell) {
        return !row.isEmpty(cell) && row.start(cell) > copied && row.bytes()[row.start(cell) - 1] == '\'';
    }

    private void copyUpTo(Row row, int end) throws IOException {
        out.write(row.bytes(), copied, end);
        copied = end;
    }
}
