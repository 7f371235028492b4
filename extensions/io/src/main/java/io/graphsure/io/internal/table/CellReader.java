package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.text.CountRange;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.option.DecimalMark;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the cells that must hold a number or be missing. */
final class CellReader {
    private static final Pattern HEMISPHERE = Pattern.compile("(?i)^(n.?s|e.?w|)$|hem|(lat|lon).*(dir|ref|ns|ew)");

    private final ScannedTable sheet;
    private final boolean headed;
    private final MissingMarkers markers;
    private final boolean takesMarkers;
    private final NumberParser parser;
    private final boolean takesRanges;
    private long missing;

    CellReader(ScannedTable sheet, boolean headed, int[] columns, TableOptions options, boolean takesMarkers) {
        this.takesMarkers = takesMarkers;
        this.sheet = sheet;
        this.headed = headed;
        markers = options.missing();
        takesRanges = options.countRanges();
        parser = sheet.numbers(columns, headed, options.decimal());
    }

    /** Returns a cell's number, or NaN if it is missing. */
    double read(Row row, int column) {
        return checked(row, column, parser.parse(row, column));
    }

    /** Returns a cell's number likewise, or the least of a suppressed count, which is noted under a key. */
    double read(Row row, int column, SuppressedCells suppressed, long key) {
        double value = parser.parse(row, column);
        CountRange range = takesRanges && Double.isNaN(value) && !markers.matches(row, column, value)
                ? CountRange.of(row.text(column))
                : null;
        return range == null ? suppressed.shown(checked(row, column, value)) : suppressed.add(key, range);
    }

    private double checked(Row row, int column, double value) {
        if (markers.matches(row, column, value)) {
            missing++;
            return Double.NaN;
        }
        if (Double.isNaN(value)) {
            String text = row.text(column);
            Message marker =
                    Messages.isShowable(text) ? IoSettings.MISSING.with(List.of(text)) : IoSettings.MISSING.with();
            // A cell with digits holds a real value, which calling it missing would discard.
            Message advice = text.chars().anyMatch(Character::isDigit)
                    ? remedy("Write the number alone, without a unit, a flag, brackets or a sign such as <.")
                    : takesMarkers ? remedy("If it marks a missing value, use {}.", marker) : remedy("Mend it.");
            throw Messages.error(
                    row.place() + ", " + sheet.describe(column, headed),
                    Messages.quote(text) + " is not a finite number.",
                    advice);
        }
        return value;
    }

    /**
     * Returns a longitude or latitude, which may have minutes and seconds, and a hemisphere in its own cell or the
     * next.
     *
     * @param hemispheres the letters of the positive and the negative one
     */
    double readDegrees(Row row, int column, String hemispheres) {
        double angle = Double.isNaN(parser.parse(row, column))
                ? PlaceCells.degrees(row.text(column), hemispheres)
                : Double.NaN;
        angle = Double.isNaN(angle) ? read(row, column) : angle;
        boolean negative = row.end(column + 1) - row.start(column + 1) == 1
                && row.text(column + 1).equals(hemispheres.substring(1))
                && HEMISPHERE.matcher(sheet.names(headed).get(column + 1)).find();
        return negative ? -Math.abs(angle) : angle;
    }

    /** Returns a time that is a number. The markers of missing values do not apply, as 0 is a common time. */
    double readTime(Row row, int column) {
        double time = parser.parse(row, column);
        if (Double.isNaN(time)) {
            throw Messages.error(
                    row.place() + ", " + sheet.describe(column, headed),
                    Messages.quote(row.text(column)) + " is not a number, as other times are. Write all times alike.");
        }
        return time == 0 ? 0 : time; // -0 is the same time as 0.
    }

    long missing() {
        return missing;
    }

    DecimalMark finish(Repairs repairs) {
        return parser.finish(sheet.preview(), repairs);
    }
}
