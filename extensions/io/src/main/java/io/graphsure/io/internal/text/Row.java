package io.graphsure.io.internal.text;

import io.graphsure.core.exception.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Steps through the rows of delimited text. A cell is a range of bytes, without its padding, its quotes or the
 * apostrophe that guards it from a spreadsheet. Quoting follows RFC 4180.
 */
public final class Row {
    /** The delimiter that stands for any run of spaces and tabs. */
    public static final char WHITESPACE = ' ';

    private static final int MOST_LINES_IN_CELL = 1000;

    private final Lines lines;
    private final char delimiter;
    private final boolean hashStartsComment;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private boolean[] quoted = new boolean[16];
    private int size;
    private long line;
    private boolean comment;

    /** Reads rows in which {@code #} and {@code %} start comment lines. */
    public Row(Lines lines, char delimiter) {
        this(lines, delimiter, true);
    }

    Row(Lines lines, char delimiter, boolean hashStartsComment) {
        this.lines = lines;
        this.delimiter = delimiter;
        this.hashStartsComment = hashStartsComment;
    }

    static boolean isCommentMark(byte b) {
        return b == '#' || b == '%';
    }

    /** Returns whether a spreadsheet would take a cell that starts with this character for a formula. */
    public static boolean startsFormula(int first) {
        return first == '=' || first == '+' || first == '-' || first == '@';
    }

    /** Moves to the next row that is neither blank nor a comment. */
    public boolean next() {
        for (int idle = 0; nextLine(); idle++) {
            if (!comment && !isBlank()) {
                return true;
            }
            requireFewIdleLines(idle);
        }
        return false;
    }

    /** Refuses an endless run of lines with nothing to read. */
    public void requireFewIdleLines(int idle) {
        if (idle > Limits.IDLE_LINES) {
            throw Messages.overLimit(place(), Limits.IDLE_LINES, "blank or comment lines in a row");
        }
    }

    /** Moves to the next row of any kind. */
    public boolean nextLine() {
        if (!lines.next()) {
            size = 0;
            return false;
        }
        line = lines.number();
        comment = startsComment();
        while (!split()) {
            if (lines.number() - line >= MOST_LINES_IN_CELL || !lines.extend()) {
                throw unclosedQuote();
            }
        }
        return true;
    }

    private InvalidInputException unclosedQuote() {
        return error("a quotation mark opens a cell and never closes it. Close it or remove it.");
    }

    private boolean startsComment() {
        byte[] bytes = lines.buffer();
        int at = lines.start();
        while (at < lines.end() && isSpace(bytes[at]) && (bytes[at] != '\t' || delimiter != '\t')) {
            at++;
        }
        if (at == lines.end() || (bytes[at] > '%' && bytes[at] != '`')) {
            return false;
        }
        if (bytes[at] == '#') {
            boolean spaced = at + 1 == lines.end() || isSpace(bytes[at + 1]);
            return hashStartsComment ? spaced || !lines.text().startsWith("#N/A") : spaced;
        }
        return bytes[at] == '%' || (bytes[at] == '`' && lines.text().startsWith("```"));
    }

    /** Returns false if a quoted cell runs on past the line. */
    private boolean split() {
        byte[] bytes = lines.buffer();
        int end = lines.end();
        size = 0;
        for (int at = lines.start(); ; at++) {
            at = skipPadding(bytes, at, end);
            if (delimiter == WHITESPACE && (at == end || (!comment && startsRemark(bytes, at, end)))) {
                return true;
            }
            int after = at < end && bytes[at] == '"' ? addQuoted(bytes, at, end) : addPlain(bytes, at, end);
            if (after < 0 || after == end) {
                return after == end;
            }
            at = after;
        }
    }

    private static boolean startsRemark(byte[] bytes, int at, int end) {
        return bytes[at] == '#' && (at + 1 == end || isSpace(bytes[at + 1]));
    }

    private int skipPadding(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && isSpace(bytes[at]) && (bytes[at] != delimiter || delimiter == WHITESPACE)) {
            at++;
        }
        return at;
    }

    private int addPlain(byte[] bytes, int from, int end) {
        int at = from;
        if (from + 1 < end && bytes[from] == '{' && bytes[from + 1] == '\'' && bytes[end - 1] == '}') {
            at = end; // NetworkX ends a line with an unquoted Python dictionary.
        } else if (delimiter == WHITESPACE) {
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

    private int addQuoted(byte[] bytes, int open, int end) {
        int close = open + 1;
        while (close < end && (bytes[close] != '"' || (close + 1 < end && bytes[close + 1] == '"'))) {
            close += bytes[close] == '"' ? 2 : 1;
        }
        if (close == end) {
            return comment ? addPlain(bytes, open, end) : -1;
        }
        int after = delimiter == WHITESPACE ? close + 1 : skipPadding(bytes, close + 1, end);
        if (after == end || (delimiter == WHITESPACE ? isSpace(bytes[after]) : bytes[after] == delimiter)) {
            add(bytes, open + 1, close, true);
            return after;
        }
        if (lines.number() > line) {
            throw unclosedQuote();
        }
        return addPlain(bytes, open, end);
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
        boolean guarded = start + 1 < end && bytes[start] == '\'' && startsFormula(bytes[start + 1]);
        starts[size] = guarded ? start + 1 : start;
        ends[size] = end;
        quoted[size++] = inQuotes;
    }

    private void grow() {
        if (size == Limits.COLUMNS) {
            throw Messages.overLimit(place(), Limits.COLUMNS, "columns");
        }
        int capacity = Math.min(Limits.COLUMNS, 2 * size);
        starts = Arrays.copyOf(starts, capacity);
        ends = Arrays.copyOf(ends, capacity);
        quoted = Arrays.copyOf(quoted, capacity);
    }

    private static boolean isSpace(byte b) {
        return (b & 0xFF) <= ' ';
    }

    /** Returns the lines underneath. */
    public Lines lines() {
        return lines;
    }

    /** Returns the number of the line on which the row starts. */
    public long line() {
        return line;
    }

    /** Returns whether the row is a comment. */
    public boolean isComment() {
        return comment;
    }

    /** Returns whether every cell is empty. */
    public boolean isBlank() {
        return filledSize() == 0;
    }

    /** Returns the number of cells. */
    public int size() {
        return size;
    }

    /** Returns the number of cells, without empty ones at the end. */
    public int filledSize() {
        int filled = size;
        while (filled > 0 && starts[filled - 1] == ends[filled - 1]) {
            filled--;
        }
        return filled;
    }

    /** Returns the bytes that the cells lie in. */
    public byte[] bytes() {
        return lines.buffer();
    }

    /** Returns where a cell starts. Past the last cell there are empty ones. */
    public int start(int cell) {
        return cell < size ? starts[cell] : lines.end();
    }

    /** Returns where a cell ends. */
    public int end(int cell) {
        return cell < size ? ends[cell] : lines.end();
    }

    /** Returns whether a cell is empty. */
    public boolean isEmpty(int cell) {
        return start(cell) == end(cell);
    }

    /** Returns whether a cell stands in quotes. */
    public boolean isQuoted(int cell) {
        return cell < size && quoted[cell];
    }

    /** Returns a cell's text. */
    public String text(int cell) {
        String text = Encoding.decode(bytes(), start(cell), end(cell));
        return isQuoted(cell) ? text.replace("\"\"", "\"") : text;
    }

    /** Returns the text of the first cells. */
    public List<String> texts(int count) {
        List<String> texts = new ArrayList<>(count);
        for (int cell = 0; cell < count; cell++) {
            texts.add(text(cell));
        }
        return texts;
    }

    /** Returns a cell's whole number, or throws an error that says what the number should have been. */
    public long wholeNumber(int cell, String meaning) {
        double value = NumberParser.plain(bytes(), start(cell), end(cell));
        if (value != Math.rint(value) || Math.abs(value) > 0x1p62) {
            throw error(meaning + " must be a whole number, but was " + Messages.quote(text(cell)) + ".");
        }
        return (long) value;
    }

    /** Returns a count that the file claims, after checking it against a limit. */
    public int claimedCount(int cell, int limit, String things) {
        long count = wholeNumber(cell, "the number of " + things);
        if (count < 0) {
            throw error("the number of " + things + " must not be negative, but was " + count + ".");
        }
        if (count > limit) {
            throw Messages.overLimit(place(), limit, things);
        }
        return (int) count;
    }

    /** Returns the file and the line. */
    public String place() {
        return lines.file() + ", line " + line;
    }

    /** Returns an error about this row. */
    public InvalidInputException error(String problem) {
        return Messages.error(place(), problem);
    }
}
