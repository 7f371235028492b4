package io.graphsure.io.internal.text;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import java.util.ArrayList;
import java.util.List;

/**
 * Steps through the rows of delimited text, and gives their {@linkplain CellSplitter cells}. A CSV library would make a string
 * of every cell and lose its place in the file, which is needed to write the file back with only its values changed.
 */
public final class Row {
    /** The delimiter that stands for any run of spaces and tabs. */
    public static final char WHITESPACE = ' ';

    private static final int MOST_LINES_IN_CELL = 1000;

    private final Lines lines;
    private final char delimiter;
    private final boolean hashStartsComment;
    private final CellSplitter cells;
    private long line;
    private boolean comment;

    /** Reads rows in which {@code #} and {@code %} start comment lines. */
    public Row(Lines lines, char delimiter) {
        this(lines, delimiter, true);
    }

    Row(Lines lines, char delimiter, boolean hashStartsComment) {
        this.lines = lines;
        this.delimiter = delimiter;
        cells = new CellSplitter(delimiter);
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
        if (idle > FileLimits.IDLE_LINES) {
            throw Messages.overLimit(place(), FileLimits.IDLE_LINES, "blank or comment lines in a row");
        }
    }

    /** Moves to the next row of any kind. */
    public boolean nextLine() {
        if (!lines.next()) {
            cells.clear();
            return false;
        }
        line = lines.number();
        comment = startsComment();
        while (!cells.split(lines, line, comment)) {
            if (lines.number() - line >= MOST_LINES_IN_CELL || !lines.extend()) {
                throw CellSplitter.unclosedQuote(lines, line);
            }
        }
        return true;
    }

    private boolean startsComment() {
        byte[] bytes = lines.buffer();
        int at = lines.start();
        while (at < lines.end() && CellSplitter.isSpace(bytes[at]) && (bytes[at] != '\t' || delimiter != '\t')) {
            at++;
        }
        if (at == lines.end() || (bytes[at] > '%' && bytes[at] != '`')) {
            return false;
        }
        if (bytes[at] == '#') {
            boolean spaced = at + 1 == lines.end() || CellSplitter.isSpace(bytes[at + 1]);
            return hashStartsComment ? spaced || !lines.text().startsWith("#N/A") : spaced;
        }
        return bytes[at] == '%' || (bytes[at] == '`' && lines.text().startsWith("```"));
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
        return cells.size();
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
    public byte[] bytes() {
        return lines.buffer();
    }

    /** Returns where a cell starts. Past the last cell there are empty ones. */
    public int start(int cell) {
        return cell < size() ? cells.start(cell) : lines.end();
    }

    /** Returns where a cell ends. */
    public int end(int cell) {
        return cell < size() ? cells.end(cell) : lines.end();
    }

    /** Returns whether a cell is empty. */
    public boolean isEmpty(int cell) {
        return start(cell) == end(cell);
    }

    /** Returns whether a cell stands in quotes. */
    public boolean isQuoted(int cell) {
        return cell < size() && cells.isQuoted(cell);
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

    /** Returns an error about this row, with remedies. */
    public InvalidInputException error(Message problem) {
        return Messages.error(place(), problem);
    }

    /** Returns an error about this row. */
    public InvalidInputException error(String problem) {
        return Messages.error(place(), problem);
    }
}
