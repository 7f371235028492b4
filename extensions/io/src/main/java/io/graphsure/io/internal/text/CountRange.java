package io.graphsure.io.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A count that an agency has suppressed.
 *
 * @param isBound whether the cell gives only the most, as {@code <5} does
 */
public record CountRange(int least, int most, boolean isBound) {
    private static final Pattern BOUND = Pattern.compile("(<=?|\u2264) *([1-9]\\d{0,5})");

    /** Longer numbers with a dash are years or codes. */
    private static final Pattern BETWEEN = Pattern.compile("(0|[1-9]\\d{0,2}) *(?:[-\u2013]|to) *([1-9]\\d{0,2})");

    /** Returns the range that a cell spells, or null. */
    public static @Nullable CountRange of(String cell) {
        Matcher bound = BOUND.matcher(cell);
        if (bound.matches()) {
            return new CountRange(
                    0, Integer.parseInt(bound.group(2)) - (bound.group(1).equals("<") ? 1 : 0), true);
        }
        Matcher ends = BETWEEN.matcher(cell);
        return ends.matches() && Integer.parseInt(ends.group(1)) < Integer.parseInt(ends.group(2))
                ? new CountRange(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2)), false)
                : null;
    }
}
