package io.graphsure.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Writes the tables that are not signals, and so do not go through a {@code TableWriter}. */
final class Csv {
    private static final Pattern FORMULA = Pattern.compile("^[=+\\-@\\t\\r]");

    private final CsvWriter rows;
    private final boolean guarded;

    /** Starts with the header. The caller flushes the writer. */
    Csv(Writer out, boolean guarded, String... header) throws IOException {
        this.guarded = guarded;
        rows = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
        row((Object[]) header);
    }

    /** Writes numbers as they are, and if guarded any other text so that a spreadsheet does not run it. */
    void row(Object... cells) throws IOException {
        try {
            rows.writeRecord(Arrays.stream(cells)
                    .map(cell ->
                            cell instanceof String text && guarded && isFormula(text) ? "'" + text : cell.toString())
                    .toList());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static boolean isFormula(String text) {
        return FORMULA.matcher(text).find() && Double.isNaN(FeedLines.numberIn(text));
    }
}
