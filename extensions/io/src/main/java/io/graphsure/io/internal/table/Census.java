package io.graphsure.io.internal.table;

import io.graphsure.io.internal.label.Totals;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.option.DecimalMark;
import java.util.stream.IntStream;

/** Counts the numbers and words in each column. */
final class Census {
    private static final byte FILLED = 1;
    private static final byte FRACTIONAL = 2;
    private static final byte VARIED = 4;
    private static final byte SHOWS_POINT = 8;
    private static final byte SHOWS_COMMA = 16;
    private static final byte ZERO_PADDED = 32;
    private static final byte STORED_AS_NUMBER = 64;

    private final TableOptions options;
    private final NumberParser parser;
    private final int[] numbers;
    private final int[] words;
    private final int[] firstWordHashes;
    private final byte[] flags;
    private boolean mayHaveTotals;

    /** What a column holds. A few words among numbers, or one word many times, do not make it text. */
    enum Kind {
        EMPTY,
        TEXT,
        WHOLE_NUMBERS,
        NUMBERS;

        boolean isNumeric() {
            return this == WHOLE_NUMBERS || this == NUMBERS;
        }
    }

    Census(int width, TableOptions options) {
        this.options = options;
        parser = new NumberParser(options.decimal());
        numbers = new int[width];
        words = new int[width];
        firstWordHashes = new int[width];
        flags = new byte[width];
    }

    /** Returns a copy that has counted one more row. */
    Census with(Row row) {
        Census copy = new Census(flags.length, options);
        System.arraycopy(numbers, 0, copy.numbers, 0, flags.length);
        System.arraycopy(words, 0, copy.words, 0, flags.length);
        System.arraycopy(firstWordHashes, 0, copy.firstWordHashes, 0, flags.length);
        System.arraycopy(flags, 0, copy.flags, 0, flags.length);
        copy.count(row);
        return copy;
    }

    void count(Row row) {
        for (int column = 0; column < flags.length; column++) {
            if (row.isEmpty(column)) {
                continue;
            }
            flags[column] |= FILLED;
            double value = parser.parse(row, column);
            if (!Double.isNaN(value)) {
                numbers[column]++;
                flags[column] |= value == Math.rint(value) ? FILLED : FRACTIONAL;
                flags[column] |= !Double.isNaN(row.number(column))
                        ? STORED_AS_NUMBER
                        : isZeroPadded(row, column) ? ZERO_PADDED : FILLED;
                if (parser.shownByLast() != DecimalMark.AUTO) {
                    flags[column] |= parser.shownByLast() == DecimalMark.POINT ? SHOWS_POINT : SHOWS_COMMA;
                }
            } else if (!options.missing().matches(row, column, value)) {
                countWord(row, column);
            }
        }
    }

    private static boolean isZeroPadded(Row row, int column) {
        int start = row.start(column);
        return start + 1 < row.end(column) && row.bytes()[start] == '0' && Character.isDigit(row.bytes()[start + 1]);
    }

    private void countWord(Row row, int column) {
        mayHaveTotals = mayHaveTotals || Totals.mayBeNamedIn(row, column);
        if ((flags[column] & VARIED) == 0) {
            int hash = 0;
            for (int at = row.start(column); at < row.end(column); at++) {
                hash = 131 * hash + row.bytes()[at];
            }
            if (words[column] == 0) {
                firstWordHashes[column] = hash;
            } else if (hash != firstWordHashes[column]) {
                flags[column] |= VARIED;
            }
        }
        words[column]++;
    }

    /** Returns the decimal mark that some columns show by grouping with the other, or else AUTO. */
    DecimalMark markShownBy(int[] columns) {
        int shown = 0;
        for (int column : columns) {
            shown |= flags[column] & (SHOWS_POINT | SHOWS_COMMA);
        }
        return shown == SHOWS_POINT ? DecimalMark.POINT : shown == SHOWS_COMMA ? DecimalMark.COMMA : DecimalMark.AUTO;
    }

    /** Returns the parser that has seen every cell. */
    NumberParser parser() {
        return parser;
    }

    boolean mayHaveTotals() {
        return mayHaveTotals;
    }

    /**
     * Returns whether a column's whole numbers are spelled as codes: with leading zeros, or as text in a file that has
     * a type for numbers and uses it.
     */
    boolean holdsCodes(int column, boolean typed) {
        return kind(column) == Kind.WHOLE_NUMBERS
                && ((flags[column] & ZERO_PADDED) != 0
                        || (typed
                                && (flags[column] & STORED_AS_NUMBER) == 0
                                && IntStream.range(0, flags.length)
                                        .anyMatch(other -> (flags[other] & STORED_AS_NUMBER) != 0)));
    }

    boolean isBlank(int column) {
        return flags[column] == 0;
    }

    Kind kind(int column) {
        if (numbers[column] == 0) {
            return words[column] == 0 ? Kind.EMPTY : Kind.TEXT;
        }
        if ((flags[column] & VARIED) != 0 && words[column] > numbers[column]) {
            return Kind.TEXT;
        }
        return (flags[column] & FRACTIONAL) == 0 ? Kind.WHOLE_NUMBERS : Kind.NUMBERS;
    }
}
