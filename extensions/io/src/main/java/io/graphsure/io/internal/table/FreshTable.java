package io.graphsure.io.internal.table;

import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TextOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a new comma-separated table: a column of ids, and a column for each signal. */
public final class FreshTable {
    private FreshTable() {}

    /** Writes the table. NaN becomes an empty cell. */
    public static void write(
            List<String> header, List<String> ids, ValueStore values, boolean guardFormulas, OutputStream stream)
            throws IOException {
        TextOutput out = new TextOutput(stream);
        for (int column = 0; column < header.size(); column++) {
            out.write((column == 0 ? "" : ",") + cell(header.get(column), guardFormulas));
        }
        out.write('\n');
        ValueStore.Window window = values.window();
        int row = 0;
        for (String id : ids) {
            out.write(cell(id, guardFormulas));
            for (int signal = 0; signal < header.size() - 1; signal++) {
                out.write(',');
                double value = window.get(signal, row);
                if (!Double.isNaN(value)) {
                    out.writeNumber(value, '.');
                }
            }
            out.write('\n');
            row++;
        }
        out.flush();
    }

    /** Writes the signals alone. NaN is spelled out, since a blank line would be skipped. */
    public static void writeWithoutIds(
            List<String> names, int rows, ValueStore values, boolean guardFormulas, OutputStream stream)
            throws IOException {
        TextOutput out = new TextOutput(stream);
        out.write(names.stream().map(name -> cell(name, guardFormulas)).collect(Collectors.joining(",", "", "\n")));
        ValueStore.Window window = values.window();
        for (int row = 0; row < rows; row++) {
            for (int signal = 0; signal < names.size(); signal++) {
                double value = window.get(signal, row);
                if (Double.isNaN(value)) {
                    out.write("NaN");
                } else {
                    out.writeNumber(value, '.');
                }
                out.write(signal + 1 < names.size() ? ',' : '\n');
            }
        }
        out.flush();
    }

    /** Returns text as it stands between delimiters. */
    public static String cell(String text, boolean guardFormulas) {
        String trimmed = text.trim();
        boolean formula = !trimmed.isEmpty() && Row.startsFormula(trimmed.charAt(0)) && !NumberParser.isNumber(trimmed);
        String guarded = guardFormulas && formula ? "'" + trimmed : text;
        for (int at = 0; at < guarded.length(); at++) {
            if (",;|\t\"\r\n#%{`".indexOf(guarded.charAt(at)) >= 0) {
                return '"' + guarded.replace("\"", "\"\"") + '"';
            }
        }
        return guarded;
    }
}
