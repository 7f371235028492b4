package io.graphsure.io.internal.table;

import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.internal.text.TextOutput;
import io.graphsure.io.option.DecimalMark;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;

/** Copies a table byte for byte, but for the cells that hold signals. */
final class TextCopy {
    private final ScannedTable sheet;
    private final MissingMarkers markers;
    private final NumberParser parser;
    private final char mark;
    private final boolean guardFormulas;
    private final TextOutput out;
    private int copied;

    TextCopy(ScannedTable sheet, TableOptions options, DecimalMark decimal, boolean guardFormulas, OutputStream out) {
        this.sheet = sheet;
        this.guardFormulas = guardFormulas;
        this.out = new TextOutput(out);
        markers = options.missing();
        parser = new NumberParser(options.decimal());
        mark = decimal == DecimalMark.COMMA ? ',' : '.';
    }

    void write(WideLayout layout, int[] columns, BitSet signalRows, ValueStore store) throws IOException {
        TableRows cursor = start(layout.headed());
        Row row = cursor.row();
        ValueStore.Window window = layout.inRows() ? store.window() : null;
        double[] values = new double[columns.length];
        int[] none = {};
        int index = 0;
        int signal = 0;
        while (row.nextLine()) {
            boolean holdsValues = cursor.isData() && (window != null || signalRows.get(index));
            if (holdsValues && window == null) {
                values = store.get(signal++);
            }
            for (int i = 0; holdsValues && window != null && i < columns.length; i++) {
                values[i] = window.get(i, index);
            }
            index += cursor.isData() ? 1 : 0;
            writeRow(row, holdsValues ? columns : none, values);
        }
        finish();
    }

    /** Begins the file, and returns a pass over the rows to copy. */
    TableRows start(boolean headed) throws IOException {
        if (sheet.isMarked()) {
            out.write("\ufeff");
        }
        return sheet.rows(headed);
    }

    void finish() throws IOException {
        out.flush();
    }

    void writeText(String text) throws IOException {
        out.write(text);
    }

    /** Returns a cell as {@link #writeRow} copies it: with its quotes, and with the apostrophe that guards a formula. */
    byte[] copyOf(Row row, int cell) {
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

    /** Writes a row that the table did not have, without its line end. One column gets the value in place of its cell. */
    void writeNewRow(byte[][] cells, int column, double value) throws IOException {
        for (int cell = 0; cell < cells.length; cell++) {
            if (cell > 0) {
                out.write(sheet.preview().delimiter());
            }
            if (cell == column) {
                writeNumber(value, false);
            } else {
                out.write(cells[cell], 0, cells[cell].length);
            }
        }
    }

    /** Copies a row, with the values in the columns, which ascend. */
    void writeRow(Row row, int[] columns, double[] values) throws IOException {
        copied = row.lines().start();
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

    private void replace(Row row, int cell, double value) throws IOException {
        if (Double.isNaN(value) && markers.matches(row, cell, parser.parse(row, cell))) {
            guard(row, cell);
            return;
        }
        copyUpTo(row, row.start(cell) - (isGuarded(row, cell) ? 1 : 0));
        copied = row.end(cell);
        char delimiter = sheet.preview().delimiter();
        if (Double.isNaN(value)) {
            out.write(delimiter == Row.WHITESPACE || sheet.width() == 1 ? "NaN" : "");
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
