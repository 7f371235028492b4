package io.graphsure.io.internal.text;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.option.DecimalMark;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the head of a delimited file shows: its delimiter, where its table starts, and whether that has a header. */
public final class Preview {
    private static final int ROWS = 200;
    static final int COLUMNS = 64;

    private static final int MOST_SUBHEADINGS = 3;

    private final Grid grid;
    private final List<HeadRow> samples;
    private final HeaderFinder finder;
    private final @Nullable StackedHeader stacked;
    private final Footer footer;
    private final MissingMarkers missing;
    private final int width;
    private final int titles;
    private final boolean whole;

    private List<String> comment = List.of();

    /** Looks at a file's head without using it up. */
    public Preview(Grid grid, MissingMarkers missing) {
        this.grid = grid;
        this.missing = missing;
        boolean bare = grid.isBare();
        List<HeadRow> head = readSamples(grid.head());
        samples = bare ? head : Footer.above(head);
        whole = head.size() < ROWS && grid.headIsWhole();
        if (samples.isEmpty()) {
            grid.rows().next(); // Names the line, if a broken one hid the rest.
            throw Messages.error(grid.name(), "the file is empty but for comments and blank rows.");
        }
        width = Delimiters.commonest(samples.stream().map(HeadRow::size).toList());
        finder = new HeaderFinder(samples, width, missing);
        stacked = bare ? null : StackedHeader.find(samples, width);
        titles = stacked != null ? stacked.header() : bare ? 0 : finder.countTitles();
        footer = new Footer(samples.subList(titles, samples.size()), width, bare, finder, missing);
    }

    /** Moves on, but leaves a broken row for the full reading to report, unless it has too many cells to go on with. */
    static boolean advance(Row row) {
        try {
            return row.nextLine();
        } catch (InvalidInputException broken) {
            if (row.size() == FileLimits.COLUMNS) {
                throw broken;
            }
            return false;
        }
    }

    private List<HeadRow> readSamples(Row row) {
        List<HeadRow> head = new ArrayList<>();
        boolean afterBlank = false;
        while (head.size() < ROWS && advance(row)) {
            if (row.isComment()) {
                comment = head.isEmpty() ? uncomment(row) : comment;
            } else if (row.isBlank()) {
                afterBlank = true;
            } else if (row.line() > 1 || row.size() > 2 || !Delimiters.isDeclaration(row.text())) {
                head.add(HeadRow.of(row, afterBlank));
                afterBlank = false;
            }
        }
        return head;
    }

    private List<String> uncomment(Row row) {
        List<String> cells = row.texts(row.size());
        cells.set(0, cells.get(0).substring(1).trim());
        boolean markStandsAlone =
                delimiter() == DelimitedRow.WHITESPACE && cells.get(0).isEmpty();
        return cells.get(0).startsWith("`") ? List.of() : cells.subList(markStandsAlone ? 1 : 0, cells.size());
    }

    /** Returns the rows that this is the head of. */
    public Grid grid() {
        return grid;
    }

    /** Returns the delimiter. */
    public char delimiter() {
        return grid.delimiter();
    }

    /** Returns the usual number of cells in a row. */
    public int width() {
        return width;
    }

    /** Returns the line of the table's first row, be it the header or data. */
    public long firstLine() {
        return samples.get(titles).line();
    }

    /** Returns the lines between the header and the data: units, a rule, or the lower rows of a stacked header. */
    List<Long> linesUnderHeader() {
        int last = stacked != null ? stacked.last() : titles;
        if (!grid.isBare() && stacked == null && titles + 1 < samples.size() && looksHeaded()) {
            HeadRow next = samples.get(titles + 1);
            boolean rule = Footer.isRule(next)
                    && !missing.matches(next.cell(next.cell(0).isEmpty() ? 1 : 0));
            last += rule || (finder.hasNumericColumn() && finder.isUnits(next)) ? 1 : 0;
            while (finder.hasNumericColumn()
                    && last < Math.min(titles + MOST_SUBHEADINGS, samples.size() - 2)
                    && finder.isSubheading(samples.get(last + 1), samples.get(titles))) {
                last++;
            }
        }
        return samples.subList(titles + 1, last + 1).stream().map(HeadRow::line).toList();
    }

    /** Returns the names that a stacked header gives the first columns, in a row of their own. */
    public List<String> labelNames() {
        return stacked == null ? List.of() : stacked.labelNames();
    }

    boolean notesStartAt(Row row, boolean misfit, boolean afterBlank) {
        return !grid.isBare() && footer.startsAt(row, misfit, afterBlank);
    }

    Footer footer() {
        return footer;
    }

    /** Returns the decimal mark that one of the first columns shows by grouping with the other, or else AUTO. */
    public DecimalMark markShownBy(int column) {
        return samples.stream()
                .map(sample -> NumberParser.shownBy(sample.cell(column)))
                .filter(shown -> shown != DecimalMark.AUTO)
                .findFirst()
                .orElse(DecimalMark.AUTO);
    }

    /** Returns the number of title rows above the table. */
    public int titles() {
        return titles;
    }

    /** Returns whether the first row has no cell above the row labels, as R writes it. */
    public boolean hasShortHeader() {
        HeadRow first = samples.get(titles);
        return first.size() == width - 1
                && samples.stream().skip(titles + 1L).anyMatch(sample -> sample.filled() == width)
                && (finder.isWord(first.cell(0)) || !finder.isNumeric(0));
    }

    /** Returns whether the first row reads as names, whatever the file is joined to. */
    public boolean looksHeaded() {
        return stacked != null || hasShortHeader() || finder.hasNames(samples.get(titles));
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
        return samples.stream().anyMatch(sample -> NumberParser.isNumber(sample.cell(column)));
    }

    /** Returns whether {@link #table} has every row of the file. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns the first cells of the table's first rows. A short header is padded at its start. */
    public List<List<String>> table() {
        List<List<String>> table = new ArrayList<>();
        for (HeadRow sample : samples.subList(titles, samples.size())) {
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
