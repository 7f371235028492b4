package io.graphsure.io.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** The cells that mean "no value". Words match in any letter case, and numbers by their value. */
public final class MissingMarkers {
    private static final List<String> USUAL =
            List.of("", "na", "n/a", "nan", "-nan", "null", "none", "#n/a", "<na>", ":", "..");

    /** The usual markers alone. */
    public static final MissingMarkers DEFAULT = new MissingMarkers(List.of());

    private final List<String> words = new ArrayList<>(USUAL);
    private final double[] numbers;
    private final boolean ascii;

    /** Adds a user's markers to the usual ones. */
    public MissingMarkers(Collection<String> markers) {
        numbers = markers.stream()
                .mapToDouble(MissingMarkers::numberIn)
                .filter(Double::isFinite)
                .toArray();
        markers.stream().filter(marker -> Double.isNaN(numberIn(marker))).forEach(marker -> words.add(marker.trim()));
        ascii = US_ASCII.newEncoder().canEncode(String.join("", words));
    }

    /** Returns whether a cell is missing, given its number or NaN. */
    public boolean matches(Row row, int cell, double value) {
        if (!Double.isNaN(value)) {
            for (double number : numbers) {
                if (number == value) {
                    return true;
                }
            }
            return false;
        }
        int start = row.start(cell);
        int length = row.end(cell) - start;
        if (length > 1 && row.bytes()[start] == ':') {
            return matches(row.text(cell));
        }
        for (String word : words) {
            // Decoding is left to the few cells that could match.
            boolean mayMatch = length == word.length()
                    ? length == 0 || ((row.bytes()[start] ^ word.charAt(0)) & 0x1F) == 0
                    : length > word.length() && length <= 3 * word.length() && !ascii;
            if (mayMatch && word.equalsIgnoreCase(row.text(cell))) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a cell that is given as text is missing. */
    public boolean matchesCell(String cell) {
        double value = numberIn(cell);
        return Double.isNaN(value)
                ? matches(cell.trim())
                : Arrays.stream(numbers).anyMatch(number -> number == value);
    }

    private static double numberIn(String text) {
        return NumberParser.plain(text.trim().replace(',', '.'));
    }

    /** Returns whether a binary number is a marker, exactly or as a float holds it. */
    public boolean matchesFloat(double value) {
        for (double number : numbers) {
            if (value == number || value == (float) number) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a text is one of the words. Eurostat's colon may have a flag that gives the reason. */
    public boolean matches(String text) {
        return words.stream().anyMatch(text::equalsIgnoreCase)
                || (text.startsWith(":") && ValueFlags.strip(text).equals(":"));
    }
}
