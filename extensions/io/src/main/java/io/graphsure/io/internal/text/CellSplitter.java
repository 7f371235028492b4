package io.graphsure.io.internal.text;

import io.graphsure.core.exception.InvalidInputException;
import java.util.Arrays;

/**
 * Splits a row into cells. A cell is a range of bytes, without its padding, its quotes or the apostrophe that guards it
 * from a spreadsheet. Quoting follows RFC 4180.
 */
final class CellSplitter {
    /** No quotation mark closes the cell. */
    private static final int UNCLOSED = -1;

    /** Text follows the closing quotation mark, so both marks are part of the text. */
    private static final int STRAY = -2;

    private static final int LONGEST_TUPLE = 200;

    private final char delimiter;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private boolean[] quoted = new boolean[16];
    private int size;

    CellSplitter(char delimiter) {
        this.delimiter = delimiter;
    }

    static InvalidInputException unclosedQuote(Lines lines, long line) {
        return Messages.error(
                lines.file(), line, "a quotation mark opens a cell and never closes it. Close it or remove it.");
    }

    int size() {
        return size;
    }

    int start(int cell) {
        return starts[cell];
    }

    int end(int cell) {
        return ends[cell];
    }

    boolean isQuoted(int cell) {
        return quoted[cell];
    }

    void clear() {
        size = 0;
    }

    /** Splits the row that starts on a line, and returns false if a quoted cell runs on past what has been read. */
    boolean split(Lines lines, long line, boolean comment) {
        byte[] bytes = lines.buffer();
        int end = lines.end();
        size = 0;
        for (int at = lines.start(); ; at++) {
            at = skipPadding(bytes, at, end);
            if (delimiter == Row.WHITESPACE && (at == end || (!comment && startsRemark(bytes, at, end)))) {
                return true;
            }
            if (size == FileLimits.COLUMNS) {
                throw Messages.overLimit(lines.file() + ", line " + line, FileLimits.COLUMNS, "columns");
            }
            int after = at < end && bytes[at] == '"' ? addQuoted(bytes, at, end) : addPlain(bytes, at, end);
            if (after == UNCLOSED && !comment) {
                return false;
            }
            if (after == STRAY && lines.number() > line) {
                throw unclosedQuote(lines, line);
            }
            if (after == UNCLOSED || after == STRAY) {
                after = addPlain(bytes, at, end);
            }
            if (after == end) {
                return true;
            }
            at = after;
        }
    }

    private static boolean startsRemark(byte[] bytes, int at, int end) {
        return bytes[at] == '#' && (at + 1 == end || isSpace(bytes[at + 1]));
    }

    private int skipPadding(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && isSpace(bytes[at]) && (bytes[at] != delimiter || delimiter == Row.WHITESPACE)) {
            at++;
        }
        return at;
    }

    private int addPlain(byte[] bytes, int from, int end) {
        int at = from < end && bytes[from] == '(' ? skipTuple(bytes, from, end) : from;
        if (from + 1 < end && bytes[from] == '{' && bytes[from + 1] == '\'' && bytes[end - 1] == '}') {
            at = end; // NetworkX ends a line with an unquoted Python dictionary.
        } else if (delimiter == Row.WHITESPACE) {
            while (at < end && !isSpace(bytes[at])) {
                at++;
            }
        } else {
            while (at < end && bytes[at] != delimiter) {
                at++;
            }
        }
        add(bytes, from, at, false);
        return at;
    }

    /** Python writes a tuple such as (0, 1) or ('a', 1) without quotes. Returns where it ends, or its start if it is none. */
    private static int skipTuple(byte[] bytes, int from, int end) {
        boolean hasItems = false;
        int depth = 0;
        for (int at = from; at < Math.min(end, from + LONGEST_TUPLE) && bytes[at] != '\t'; at++) {
            hasItems |= bytes[at] == ',' && at + 1 < end && bytes[at + 1] == ' ';
            depth += bytes[at] == '(' ? 1 : bytes[at] == ')' ? -1 : 0;
            if (depth == 0) {
                return hasItems ? at + 1 : from;
            }
        }
        return from;
    }

    /** Returns where the cell ends, or why the quotes make none. */
    private int addQuoted(byte[] bytes, int open, int end) {
        int close = open + 1;
        while (close < end && (bytes[close] != '"' || (close + 1 < end && bytes[close + 1] == '"'))) {
            close += bytes[close] == '"' ? 2 : 1;
        }
        if (close == end) {
            return UNCLOSED;
        }
        int after = delimiter == Row.WHITESPACE ? close + 1 : skipPadding(bytes, close + 1, end);
        if (after == end || (delimiter == Row.WHITESPACE ? isSpace(bytes[after]) : bytes[after] == delimiter)) {
            add(bytes, open + 1, close, true);
            return after;
        }
        return STRAY;
    }

    private void add(byte[] bytes, int from, int to, boolean inQuotes) {
        if (size == starts.length) {
            grow();
        }
        int start = from;
        int end = to;
        while (start < end && isSpace(bytes[start])) {
            start++;
        }
        while (start < end && isSpace(bytes[end - 1])) {
            end--;
        }
        boolean guarded = start + 1 < end && bytes[start] == '\'' && Row.startsFormula(bytes[start + 1]);
        starts[size] = guarded ? start + 1 : start;
        ends[size] = end;
        quoted[size++] = inQuotes;
    }

    private void grow() {
        int capacity = Math.min(FileLimits.COLUMNS, 2 * size);
        starts = Arrays.copyOf(starts, capacity);
        ends = Arrays.copyOf(ends, capacity);
        quoted = Arrays.copyOf(quoted, capacity);
    }

    static boolean isSpace(byte b) {
        return (b & 0xFF) <= ' ';
    }
}
