package io.graphsure.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The marks that statistical offices put after a value: Eurostat's letters, a letter in brackets, or asterisks. */
public final class ValueFlags {
    /** The letters leave out k, m and bn, which change a number's size. */
    private static final Pattern FLAGGED = Pattern.compile(
            "(.*[\\d:])(?: +(?!bn$)[bcdefinprsuz]{1,3}| *\\*{1,3}| *[(\\[](?![kKmM]|bn)(?:[A-Za-z]{1,2}|\\*)[)\\]])");

    private static final int LONGEST = 40;

    private ValueFlags() {}

    /** Returns where a cell's value ends, which is before its flag if it has one. */
    public static int valueEnd(Row row, int cell) {
        return valueEnd(row.bytes(), row.start(cell), row.end(cell));
    }

    static int valueEnd(byte[] bytes, int from, int to) {
        if (to - from < 2
                || to - from > LONGEST
                || bytes[from] > ':'
                || (bytes[to - 1] >= '0' && bytes[to - 1] <= 'Z')) {
            return to;
        }
        Matcher flagged = FLAGGED.matcher(new String(bytes, from, to - from, ISO_8859_1));
        return flagged.matches() ? from + flagged.end(1) : to;
    }

    /** Returns a text without its flag. */
    static String strip(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return new String(bytes, 0, valueEnd(bytes, 0, bytes.length), UTF_8);
    }
}
