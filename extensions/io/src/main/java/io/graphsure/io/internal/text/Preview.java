package io.graphsure.io.internal.text;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.option.DecimalMark;
import java.util.ArrayList;
import java.util.List;

/** What the head of a delimited file shows: its delimiter, where its table starts, and whether that has a header. */
public final class Preview {
    private static final int ROWS = 200;
    static final int COLUMNS = 64;

    private final boolean hashStartsComment;
    private final char delimiter;
    private final List<Sample> samples = new ArrayList<>();
    private final HeaderFinder finder;
    private final int width;
    private final int titles;
    private final boolean whole;
    private List<String> comment = List.of();

    /** Looks at a file's head without using it up. */
    public Preview(TextFile file, DecimalMark decimal, MissingMarkers missing) {
        file.requireText();

        hashStartsComment = !idsAreHashtags(file.head());
        delimiter = Delimiters.find(file, decimal, hashStartsComment);
        whole = readSamples(rows(file.head())) && file.headIsWhole();
        if (samples.isEmpty()) {
            rows(file.lines()).next(); // Names the line, if a broken one hid the rest.
            throw Messages.error(file.name(), "the file is empty but for comments and blank rows.");
        }
        List<Integer> sizes = new ArrayList<>();
        for (Sample sample : samples) {
            sizes.add(sample.size());
        }
        width = Delimiters.commonest(sizes);
        finder = new HeaderFinder(samples, width, missing);
        titles = finder.countTitles();
    }

    /** Moves on, but leaves a broken row for the full reading to report. */
    static boolean advance(Row row) {
        try {
            return row.nextLine();
        } catch (InvalidInputException broken) {
            return false;
        }
    }

    private static boolean idsAreHashtags(Lines lines) {
        int tagged = 0;
        int others = 0;
        while (tagged + others < ROWS && lines.next()) {
            int at = lines.start();
            if (at + 1 < lines.end() && lines.buffer()[at] == '#') {
                tagged += Character.isLetterOrDigit(lines.buffer()[at + 1]) ? 1 : 0;
            } else if (at < lines.end()) {
                others++;
            }
        }
        return tagged > 1 && others <= 1 && !endsUntagged(lines, others);
    }

    private static boolean endsUntagged(Lines lines, int others) {
        return others == 1 && lines.end() > lines.start() && lines.buffer()[lines.start()] != '#';
    }

    private boolean readSamples(Row row) {
        boolean afterBlank = false;
        while (samples.size() < ROWS && advance(row)) {
            if (row.isComment()) {
                comment = samples.isEmpty() ? uncomment(row) : comment;
            } else if (row.isBlank()) {
                afterBlank = true;
            } else if (row.line() > 1
                    || row.size() > 2
                    || !Delimiters.isDeclaration(row.lines().text())) {
                List<String> cells = row.texts(Math.min(row.size(), COLUMNS));
                samples.add(new Sample(row.line(), row.size(), row.filledSize(), cells, afterBlank));
                afterBlank = false;
            }
        }
        return samples.size() < ROWS;
    }

    private List<String> uncomment(Row row) {
        List<String> cells = row.texts(row.size());
        cells.set(0, cells.get(0).substring(1).trim());
        boolean markStandsAlone = delimiter == Row.WHITESPACE && cells.get(0).isEmpty();
        return cells.get(0).startsWith("`") ? List.of() : cells.subList(markStandsAlone ? 1 : 0, cells.size());
    }

    /** Returns all rows of the file in its dialect. */
    public Row rows(Lines lines) {
        return new Row(lines, delimiter, hashStartsComment);
    }

    /** Returns the delimiter. */
    public char delimiter() {
        return delimiter;
    }

    /** Returns the usual number of cells in a row. */
    public int width() {
        return width;
    }

    /** Returns the line of the table's first row, be it the header or data. */
    public long firstLine() {
        return samples.get(titles).line();
    }

    /** Returns the line of a row of units below the header, or -1. */
    public long unitsLine() {
        boolean found =
                titles + 1 < samples.size() && finder.hasNumericColumn() && finder.isUnits(samples.get(titles + 1));
        return found && looksHeaded() ? samples.get(titles + 1).line() : -1;
    }

    /** Returns the number of title rows above the table. */
    public int titles() {
        return titles;
    }

    /** Returns whether the first row has no cell above the row labels, as R writes it. */
    public boolean hasShortHeader() {
        Sample first = samples.get(titles);
        if (first.size() != width - 1) {
            return false;
        }
        for (Sample sample : samples.subList(titles + 1, samples.size())) {
            if (sample.filled() == width) {
                return finder.isWord(first.cell(0)) || !finder.isNumeric(0);
            }
        }
        return false;
    }

    /** Returns whether the first row reads as names, whatever the file is joined to. */
    public boolean looksHeaded() {
        return hasShortHeader() || finder.hasNames(samples.get(titles));
    }

    /** Returns the names in a comment above the table, as NumPy and SNAP write them, or an empty list. */
    public List<String> commentedHeader() {
        return comment.size() == width && titles == 0 ? comment : List.of();
    }

    /** Returns whether one of the first columns mostly holds numbers. */
    public boolean isNumeric(int column) {
        return finder.isNumeric(column);
    }

    /** Returns whether one of the first columns holds a number in any row of the head. */
    public boolean hasNumber(int column) {
        for (Sample sample : samples) {
            if (NumberParser.isNumber(sample.cell(column))) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether {@link #table} has every row of the file. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns the first cells of the table's first rows. A short header is padded at its start. */
    public List<List<String>> table() {
        List<List<String>> table = new ArrayList<>();
        for (Sample sample : samples.subList(titles, samples.size())) {
            List<String> cells = new ArrayList<>();
            int shift = table.isEmpty() && hasShortHeader() ? 1 : 0;
            for (int column = 0; column < Math.min(width, COLUMNS); column++) {
                cells.add(column < shift ? "" : sample.cell(column - shift));
            }
            table.add(cells);
        }
        return table;
    }
}
