package io.graphsure.io.internal.text;

import io.graphsure.io.spi.Table;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The cells of a {@link Table} as delimited text, and back. */
public final class CellText {
    private static final Pattern DATE =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,9})?)?)?");

    /** Digits that a number would not keep: after a leading zero, or more than a spreadsheet holds. */
    private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");

    private static final Pattern SPECIAL = Pattern.compile("[,;|\t\"\r\n#%{`]");

    private CellText() {}

    /** Returns a cell's text. A whole number has no decimal point, so that it serves as an id. */
    public static String of(@Nullable Object cell) {
        if (cell instanceof Number number && number.doubleValue() % 1 == 0 && Math.abs(number.doubleValue()) < 1e15) {
            return Long.toString((long) number.doubleValue());
        }
        return cell == null ? "" : cell.toString();
    }

    /** Returns a cell as it stands between delimiters. Text that reads as a number is in quotes, to tell it from one. */
    public static String delimited(@Nullable Object cell) {
        String text = of(cell);
        boolean quoted = !(cell instanceof Number) && (SPECIAL.matcher(text).find() || NumberParser.isNumber(text));
        return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /**
     * Returns a cell of a row with its type.
     *
     * @param quotesMeanText whether the row was written by {@link #delimited}
     */
    public static @Nullable Object typed(Row row, int cell, NumberParser parser, boolean quotesMeanText) {
        String text = row.text(cell);
        if (text.isEmpty() || (quotesMeanText && row.isQuoted(cell))) {
            return text.isEmpty() ? null : text;
        }
        double number = parser.parse(row, cell);
        if (!Double.isNaN(number)) {
            return CODE.matcher(text).matches() ? text : number;
        }
        if (quotesMeanText && (text.equals("true") || text.equals("false"))) {
            return Boolean.valueOf(text);
        }
        return DATE.matcher(text).matches() ? dateOrText(text) : text;
    }

    private static Object dateOrText(String text) {
        try {
            return text.indexOf('T') < 0 ? LocalDate.parse(text) : LocalDateTime.parse(text);
        } catch (DateTimeException noSuchDay) {
            return text;
        }
    }
}
