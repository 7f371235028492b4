package io.graphsure.io.internal.text;

import io.graphsure.core.exception.InvalidInputException;
import java.util.BitSet;
import java.util.regex.Pattern;

/**
 * Splits delimited text into rows and cells, with quotes as in RFC 4180. A CSV library would make a string of every
 * cell and lose its place in the file, which is needed to write the file back with only its values changed.
 */
public final class DelimitedRow extends Row {
    /** The delimiter that stands for any run of spaces and tabs. */
    public static final char WHITESPACE = ' ';

    private static final int MOST_LINES_IN_CELL = 1000;

    /** No quotation mark closes the cell. */
    private static final int UNCLOSED = -1;

    /** Text follows the closing quotation mark, so both marks are part of the text. */
    private static final int STRAY = -2;

    private static final int LONGEST_TUPLE = 200;

    /** After the hash comes neither a space nor a coordinate that was commented out. */
    private static final Pattern HASHED_ID = Pattern.compile("#(?![-+]|\\d*[.,]\\d)[^\\s#].*");

    private final Lines lines;
    private final char delimiter;
    private final boolean hashStartsComment;
    private final BitSet quoted = new BitSet();
    private boolean comment;
    private boolean plain;
    private boolean takesHashedRows;
    private int rowsSeen;
    private int lastSize;

    /** Reads words between spaces. Lines that start with {@code #} or {@code %} are comments. */
    public DelimitedRow(Lines lines) {
        this(lines, WHITESPACE, true);
    }

    /** Reads words in a format that has no quoting, so that a name or a comment may hold any character. */
    public static DelimitedRow ofPlainWords(Lines lines) {
        DelimitedRow row = new DelimitedRow(lines);
        row.plain = true;
        return row;
    }

    DelimitedRow(Lines lines, char delimiter, boolean hashStartsComment) {
        super(lines.file());
        this.lines = lines;
        this.delimiter = delimiter;
        this.hashStartsComment = hashStartsComment;
    }

    static boolean isCommentMark(byte b) {
        return b == '#' || b == '%';
    }

    @Override
    public boolean nextLine() {
        if (!lines.next()) {
            begin(line(), lines.end());
            return false;
        }
        long first = lines.number();
        comment = startsComment();
        while (!split(first)) {
            if (lines.number() - first >= MOST_LINES_IN_CELL || !lines.extend()) {
                throw unclosedQuote();
            }
        }
        if (takesHashedRows) {
            comment = comment && !isHashedRow();
            if (!comment && !isBlank()) {
                rowsSeen++;
                lastSize = size();
            }
        }
        return true;
    }

    /** Takes a line that starts with {@code #} for data if it is shaped like the rows around it. */
    DelimitedRow takingHashedRows(boolean takes) {
        takesHashedRows = takes;
        return this;
    }

    private boolean isHashedRow() {
        if (size() < 2 || !HASHED_ID.matcher(text(0)).matches()) {
            return false;
        }
        boolean endsInNumber = NumberParser.isNumber(text(size() - 1));
        // Nothing, or a header that is one cell short, may be all that came before.
        boolean opens = rowsSeen < 2 && delimiter != WHITESPACE && endsInNumber && size() > lastSize;
        return (size() == lastSize || opens)
                && (size() > 2 || !endsInNumber)
                && texts(size()).stream().skip(1).flatMapToInt(String::chars).anyMatch(Character::isDigit);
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
            return hashStartsComment ? spaced || !text().startsWith("#N/A") : spaced;
        }
        return bytes[at] == '%' || (bytes[at] == '`' && text().startsWith("```"));
    }

    private InvalidInputException unclosedQuote() {
        return error("a quotation mark opens a cell and never closes it. Close it or remove it.");
    }

    /** Returns false if a quoted cell runs on past what has been read. */
    private boolean split(long firstLine) {
        byte[] bytes = lines.buffer();
        int end = lines.end();
        begin(firstLine, end);
        quoted.clear();
        for (int at = lines.start(); ; at++) {
            at = skipPadding(bytes, at, end);
            if (delimiter == WHITESPACE && (at == end || (!comment && startsRemark(bytes, at, end)))) {
                return true;
            }
            if (size() == FileLimits.COLUMNS) {
                throw Messages.overLimit(place(), FileLimits.COLUMNS, "columns");
            }
            int after = !plain && at < end && bytes[at] == '"' ? addQuoted(bytes, at, end) : addPlain(bytes, at, end);
            if (after == UNCLOSED && !comment) {
                return false;
            }
            if (after == STRAY && lines.number() > firstLine) {
                throw unclosedQuote();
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
        while (at < end && isSpace(bytes[at]) && (bytes[at] != delimiter || delimiter == WHITESPACE)) {
            at++;
        }
        return at;
    }

    private int addPlain(byte[] bytes, int from, int end) {
        int at = from < end && bytes[from] == '(' ? skipTuple(bytes, from, end) : from;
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
        addText(bytes, from, at);
        return at;
    }

    /**
     * Python writes a tuple such as (0, 1) or ('a', 1) without quotes. Returns where it ends, or its start if it is
     * none.
     */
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
        int after = delimiter == WHITESPACE ? close + 1 : skipPadding(bytes, close + 1, end);
        if (after == end || (delimiter == WHITESPACE ? isSpace(bytes[after]) : bytes[after] == delimiter)) {
            quoted.set(size());
            addText(bytes, open + 1, close);
            return after;
        }
        return STRAY;
    }

    /** Returns the lines underneath. */
    public Lines lines() {
        return lines;
    }

    /** Returns whether a cell stands in quotes. */
    public boolean isQuoted(int cell) {
        return quoted.get(cell);
    }

    @Override
    public boolean isComment() {
        return comment;
    }

    @Override
    public byte[] bytes() {
        return lines.buffer();
    }

    @Override
    public String text(int cell) {
        String text = lines.text(start(cell), end(cell));
        return isQuoted(cell) ? text.replace("\"\"", "\"") : text;
    }

    @Override
    public String text() {
        return lines.text();
    }
}
