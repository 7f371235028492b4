package io.graphsure.io.internal.text;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Steps through the rows of a table. A cell is a range of {@link #bytes}, without its padding or the apostrophe that
 * guards it from a spreadsheet, unless the file stores it as a {@link #number}.
 */
public abstract sealed class Row permits DelimitedRow, StoredRow {
    private final String file;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private int size;
    private int limit;
    private long line;

    Row(String file) {
        this.file = file;
    }

    /** Begins a row whose bytes end at {@code limit}. */
    final void begin(long line, int limit) {
        this.line = line;
        this.limit = limit;
        size = 0;
    }

    /** Adds a cell of text. */
    final void addText(byte[] bytes, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isSpace(bytes[start])) {
            start++;
        }
        while (start < end && isSpace(bytes[end - 1])) {
            end--;
        }
        boolean guarded = start + 1 < end && bytes[start] == '\'' && startsFormula(bytes[start + 1]);

        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            ends = Arrays.copyOf(ends, 2 * size);
        }
        starts[size] = guarded ? start + 1 : start;
        ends[size++] = end;
    }

    static boolean isSpace(byte b) {
        return (b & 0xFF) <= ' ';
    }

    /** Returns whether a spreadsheet would take a cell that starts with this character for a formula. */
    public static boolean startsFormula(int first) {
        return first == '=' || first == '+' || first == '-' || first == '@';
    }

    /** Moves to the next row that is neither blank nor a comment. */
    public boolean next() {
        for (int idle = 0; nextLine(); idle++) {
            if (!isComment() && !isBlank()) {
                return true;
            }
            requireFewIdleLines(idle);
        }
        return false;
    }

    /** Refuses an endless run of lines with nothing to read. */
    public void requireFewIdleLines(int idle) {
        if (idle > FileLimits.IDLE_LINES) {
            throw Messages.overLimit(place(), FileLimits.IDLE_LINES, "blank or comment lines in a row");
        }
    }

    /** Moves to the next row of any kind. */
    public abstract boolean nextLine();

    /** Returns the file's name. */
    public String file() {
        return file;
    }

    /** Returns the number of the line on which the row starts. */
    public long line() {
        return line;
    }

    /** Returns whether the row is a comment. */
    public boolean isComment() {
        return false;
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
        int filled = size();
        while (filled > 0 && isEmpty(filled - 1)) {
            filled--;
        }
        return filled;
    }

    /** Returns the bytes that the cells lie in. */
    public abstract byte[] bytes();

    /** Returns where a cell starts. Past the last cell there are empty ones. */
    public int start(int cell) {
        return cell < size ? starts[cell] : limit;
    }

    /** Returns where a cell ends. */
    public int end(int cell) {
        return cell < size ? ends[cell] : limit;
    }

    /** Returns whether a cell is empty. */
    public boolean isEmpty(int cell) {
        return start(cell) == end(cell);
    }

    /** Returns the number that the file stores in a cell, or NaN if the cell has to be parsed. */
    public double number(int cell) {
        return Double.NaN;
    }

    /** Returns a cell's text. */
    public abstract String text(int cell);

    /** Returns the whole row, for a message. */
    public abstract String text();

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
        return file + ", line " + line;
    }

    /** Returns an error about this row. */
    public InvalidInputException error(String problem, Message... remedies) {
        return Messages.error(place(), problem, remedies);
    }
}
