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
import java.util.Map;

/** Copies delimited text byte for byte, but for the cells that hold signals. */
final class TextCopy implements RowWriter<byte[]> {
    private final ScannedTable sheet;
    private final MissingMarkers markers;
    private final NumberParser parser;
    private final char mark;
    private final boolean guardFormulas;
    private final TextOutput out;
    private int copied;
    private String lineEnd = "\n";
    private boolean lineIsEnded;

    TextCopy(ScannedTable sheet, TableOptions options, DecimalMark decimal, boolean guardFormulas, TextOutput out) {
        this.sheet = sheet;
        this.guardFormulas = guardFormulas;
        this.out = out;
        markers = options.missing();
        parser = new NumberParser(options.decimal());
        mark = decimal == DecimalMark.COMMA ? ',' : '.';
    }

    /** The copy keeps the cell's encoding, its quotes and the apostrophe that guards a formula. */
    @Override
    public byte[] copyOf(Row source, int cell) {
        DelimitedRow row = (DelimitedRow) source;
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        byte[] quote = row.isQuoted(cell) ? new byte[] {'"'} : new byte[0];
        copy.writeBytes(quote);
        boolean guarded = row.start(cell) > row.lines().start() && row.bytes()[row.start(cell) - 1] == '\'';
        if (guarded || needsGuard(row, cell)) {
            copy.write('\'');
        }
        copy.write(row.bytes(), row.start(cell), row.end(cell) - row.start(cell));
        copy.writeBytes(quote);
        return copy.toByteArray();
    }

    @Override
    public void addRow(Map<Integer, byte[]> cells, int column, double value) throws IOException {
        char delimiter = sheet.preview().delimiter();
        // Spaces cannot set off an empty cell.
        byte[] empty = (delimiter == DelimitedRow.WHITESPACE ? "NA" : "").getBytes(US_ASCII);
        out.write(lineIsEnded ? "" : lineEnd);
        for (int cell = 0; cell < sheet.preview().width(); cell++) {
            out.write(cell > 0 ? String.valueOf(delimiter) : "");
            if (cell == column) {
                writeNumber(value, false);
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
                replace(row, cell, values[next++]);
            } else {
                guard(row, cell);
            }
        }
        copyUpTo(row, row.lines().terminatorEnd());
    }

    private void replace(DelimitedRow row, int cell, double value) throws IOException {
        if (Double.isNaN(value) && markers.matches(row, cell, parser.parse(row, cell))) {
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
