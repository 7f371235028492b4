package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.label.Spelling;
import io.graphsure.io.internal.label.VertexFinder;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Match;
import io.graphsure.io.option.Orientation;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides a table's orientation, header and id column: from the settings, or else from which cells match the
 * graph's ids, or else from the numbers of rows and columns. */
final class LayoutFinder {
    /** A year, or digits such as 202401 and 20240131. */
    private static final Pattern YEAR = Pattern.compile("(1[5-9]|2[01])\\d\\d((0[1-9]|1[0-2])([0-3]\\d)?)?");

    private final ScannedTable sheet;
    private final TableOptions options;
    private final VertexFinder finder;
    private final @Nullable Vertices vertices;
    private final Repairs repairs;
    private final boolean looksHeaded;

    LayoutFinder(ScannedTable sheet, @Nullable Vertices vertices, TableOptions options, Repairs repairs) {
        this.sheet = sheet;
        this.vertices = vertices;
        this.options = options;
        this.repairs = repairs;
        finder = new VertexFinder(vertices);
        looksHeaded = options.header() != Header.AUTO
                ? options.header() == Header.YES
                : sheet.preview().looksHeaded();
    }

    /** Finds the layout of a table of signals. */
    WideLayout ofSignals() {
        if (options.orientation() == Orientation.COLUMNS) {
            return across(true);
        }
        IdColumn id = IdColumn.find(sheet, looksHeaded, options, finder, true);
        boolean inRows = options.orientation() == Orientation.ROWS || vertices == null || fitsRows(id, vertices);
        return inRows ? down(id) : across(true);
    }

    /** Finds the layout of a table that has a row for each vertex and may hold nothing but text. */
    WideLayout ofRows() {
        return down(IdColumn.find(sheet, looksHeaded, options, finder, false));
    }

    private boolean fitsRows(IdColumn id, Vertices graph) {
        int size = graph.size();
        if (finder.isLabelled() && options.match() != Match.POSITION) {
            List<String> header = sheet.firstRowOrComment();
            int across =
                    options.header() == Header.AUTO || sheet.hasNames(looksHeaded) ? verticesIn(header, id, size) : 0;
            boolean acrossFits = across > 1 && 2 * across > header.size();
            double down = Math.min(size, id.share() * sheet.rowCount(looksHeaded));
            boolean downFits = 2 * down > sheet.rowCount(looksHeaded);
            if (acrossFits && 2 * across > size) {
                boolean namesVertices = looksHeaded || !downFits || (across == size && size > 2);
                if (downFits && 2 * down > size && namesVertices && id.rank() != IdColumn.Rank.TIME) {
                    throw ambiguous("its first row and its " + sheet.describe(id.index(), looksHeaded)
                            + " both hold ids of vertices");
                }
                return !namesVertices;
            }
            if (id.share() > 0 || (acrossFits && looksHeaded && sheet.rowCount(true) != size)) {
                return id.share() > 0;
            }
        }
        WideLayout across = across(false);
        boolean rowsFit =
                sheet.rowCount(looksHeaded) == size || (sheet.rowCount(true) == size && mayBeNumberedHeader(id));
        boolean columnsFit =
                SignalColumns.vertices(sheet, across, finder).length == size && id.rank() != IdColumn.Rank.NAMED;
        if (rowsFit && columnsFit && size > 1) {
            throw ambiguous("it has as many rows as columns, one for each vertex");
        }
        return rowsFit || !columnsFit;
    }

    /** R also calls unnamed signals X1, X2 and so on. So rewritten names are vertices only where the rows are not. */
    private int verticesIn(List<String> header, IdColumn id, int size) {
        int retyped = finder.distinct(header, Spelling.RETYPED);
        if (2 * header.size() <= size || 2 * retyped > header.size() || sheet.rowCount(looksHeaded) == size) {
            return retyped;
        }
        int rewritten = finder.distinct(header, Spelling.REWRITTEN);
        return id.share() == 0 || rewritten == size ? rewritten : retyped;
    }

    private InvalidInputException ambiguous(String reason) {
        return Messages.error(
                sheet.file(), "the table fits the graph both ways: " + reason + ".", TableSettings.ORIENT);
    }

    /** Finds the header of a table that has a row for each vertex. */
    private WideLayout down(IdColumn id) {
        if (id.rival() >= 0 && id.isPreferred()) {
            repairs.assume(
                    "took " + sheet.describe(id.index(), looksHeaded) + " as ids, though it only counts the rows and "
                            + sheet.describe(id.rival(), looksHeaded) + " fits the vertices too.",
                    remedy("If the ids are there, use {}.", options.settings().idColumn()));
        } else if (id.rival() >= 0) {
            throw Messages.error(
                    sheet.file(),
                    sheet.describe(id.index(), looksHeaded) + " and " + sheet.describe(id.rival(), looksHeaded)
                            + " both hold ids of vertices.",
                    remedy("Choose one with {}.", options.settings().idColumn()));
        }
        boolean headed = options.header() != Header.AUTO ? looksHeaded : hasHeader(id);
        if (!id.exists() && vertices != null) {
            sheet.keepBlankRowsToReach(vertices.size(), headed);
        }
        sheet.requireRows(headed);
        if (id.exists()
                && id.share() == 0
                && id.rank() == IdColumn.Rank.FIRST
                && options.idColumn() == null
                && !headed) {
            repairs.assume(
                    "took column 1 as ids.",
                    remedy(
                            "If it holds values, use {}.",
                            options.settings().idColumn().with(TableOptions.NONE)));
        }
        return new WideLayout(true, headed, id.index());
    }

    private boolean hasHeader(IdColumn id) {
        String corner = id.exists() ? sheet.firstRow().get(id.index()) : "";
        boolean byId = id.share() > 0 && options.match() != Match.POSITION;
        if (byId && finder.isVertex(corner) && !sheet.preview().hasShortHeader()) {
            return false;
        }
        if (looksHeaded) {
            return true;
        }
        boolean oneRowOver = vertices != null && sheet.rowCount(true) == vertices.size();
        boolean guess = (byId || vertices == null)
                ? id.exists()
                        && !NumberParser.isNumber(corner)
                        && (countsUp(id.index(), 2) || isAllText() || namesYears(id.index(), byId))
                : oneRowOver && mayBeNumberedHeader(id);
        if (guess) {
            assumeHeader();
        }
        return guess;
    }

    private boolean mayBeNumberedHeader(IdColumn id) {
        return options.header() == Header.AUTO
                && (countsUp(id.index(), 2)
                        || isAllText()
                        || namesYears(id.index(), false)
                        || sheet.firstRow().equals(List.of("0")));
    }

    /**
     * Returns whether the numbers of the first row are distinct years, in any order and any steps.
     *
     * @param isNoVertex whether the row is known to be no vertex, so that the rows below may have such numbers too
     */
    private boolean namesYears(int skipped, boolean isNoVertex) {
        int[] columns = IntStream.range(0, sheet.width())
                .filter(column -> column != skipped && !sheet.isText(column, true))
                .toArray();
        Predicate<List<String>> areYears = row -> Arrays.stream(columns)
                .allMatch(column ->
                        column >= row.size() || YEAR.matcher(row.get(column)).matches());
        List<List<String>> head = sheet.preview().table();
        return columns.length > 0
                && areYears.test(sheet.firstRow())
                && Arrays.stream(columns)
                                .mapToObj(sheet.firstRow()::get)
                                .distinct()
                                .count()
                        == columns.length
                && (isNoVertex || 2 * head.stream().filter(areYears).count() <= head.size());
    }

    private boolean isAllText() {
        return sheet.count(Census.Kind::isNumeric, false) == 0;
    }

    /** Returns whether the numbers of the first row go up in equal whole steps, as years and column numbers do. */
    private boolean countsUp(int skipped, int fewest) {
        double previous = Double.NaN;
        double step = Double.NaN;
        int count = 0;
        for (int column = 0; column < sheet.width(); column++) {
            if (column != skipped && !sheet.isText(column, true)) {
                double value = NumberParser.plain(sheet.firstRow().get(column));
                step = count == 1 ? value - previous : step;
                if (value != Math.rint(value) || (count > 0 && !(step > 0 && value - previous == step))) {
                    return false;
                }
                previous = value;
                count++;
            }
        }
        return count >= fewest;
    }

    private void assumeHeader() {
        repairs.assume(
                "took line " + sheet.preview().firstLine() + " as the header.",
                remedy("If it is data, use {}.", options.settings().header().with(Header.NO)));
    }

    /**
     * Finds the layout of a table that has a column for each vertex.
     *
     * @param chosen false while this orientation is only being tried, when nothing may be refused or reported
     */
    private WideLayout across(boolean chosen) {
        boolean headed = looksHeaded;
        if (options.header() == Header.AUTO && !headed && sheet.rowCount(true) > 0) {
            boolean areIds = 2 * finder.distinct(sheet.firstRow(), Spelling.RETYPED) > sheet.width();
            headed = areIds || firstRowStandsApart();
            if (headed && chosen && !areIds && !hasFractions()) {
                assumeHeader();
            }
        }
        if (chosen) {
            sheet.requireRows(headed);
        }
        String given = options.idColumn();
        boolean known = headed;
        return new WideLayout(
                false,
                headed,
                given != null
                        ? sheet.idColumn(given, options.settings())
                        : IntStream.range(0, sheet.width())
                                .filter(column -> SignalColumns.describesSignals(sheet, column, known, finder))
                                .findFirst()
                                .orElse(-1));
    }

    /** Returns whether the first row looks like numeric ids: distinct whole numbers, unlike the values below them. */
    private boolean firstRowStandsApart() {
        Set<String> seen = new HashSet<>();
        double least = Double.POSITIVE_INFINITY;
        for (int column = 0; column < sheet.width(); column++) {
            String cell = sheet.firstRow().get(column);
            if (!sheet.isText(column, true)) {
                if (cell.isEmpty() || !cell.chars().allMatch(Character::isDigit) || !seen.add(cell)) {
                    return false;
                }
                least = Math.min(least, NumberParser.plain(cell));
            }
        }
        return hasFractions() || countsUp(-1, 3) || least > 10 * largestPreviewedValue();
    }

    private double largestPreviewedValue() {
        return sheet.preview().table().stream()
                .skip(1)
                .flatMap(List::stream)
                .mapToDouble(NumberParser::plain)
                .filter(value -> value > 0)
                .max()
                .orElse(0);
    }

    private boolean hasFractions() {
        return 2 * sheet.count(Census.Kind.NUMBERS::equals, true) > sheet.width();
    }
}
