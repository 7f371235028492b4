package io.graphsure.io.internal.text;

import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;

/** Writes cells as delimited text. */
public final class CsvWriter {
    private static final Pattern SPECIAL = Pattern.compile("[,;|\t\"\r\n#%{`]");

    private CsvWriter() {}

    /** A line that is no row, and is never put in quotes. */
    public record Verbatim(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** Writes a table to a stream, which is flushed and left open. */
    public static void write(Table table, char delimiter, boolean guardFormulas, OutputStream stream)
            throws IOException {
        TextOutput out = new TextOutput(stream);
        table.forEach(cells -> {
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                if (column > 0) {
                    out.write(delimiter);
                }
                if (cell instanceof Double number && Double.isFinite(number)) {
                    out.writeNumber(number, '.');
                } else if (cell == null && cells.size() == 1) {
                    out.write("NaN"); // A blank line would be skipped.
                } else {
                    out.write(
                            cell instanceof Verbatim line
                                    ? line.text()
                                    : quoted(TextOutput.spell(cell), guardFormulas));
                }
            }
            out.write('\n');
        });
        out.flush();
    }

    private static String quoted(String text, boolean guardFormulas) {
        String trimmed = text.trim();
        boolean formula = !trimmed.isEmpty() && Row.startsFormula(trimmed.charAt(0)) && !NumberParser.isNumber(trimmed);
        String guarded = guardFormulas && formula ? "'" + trimmed : text;
        return SPECIAL.matcher(guarded).find() ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }
}
