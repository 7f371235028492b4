package io.graphsure.io.internal.text;

import static io.graphsure.io.internal.text.Messages.remedy;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphsure.core.exception.Message;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.repair.Repair;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file, and keeps track of the decimal mark that they show. A number that reads both ways,
 * such as 1,234, is read with a decimal mark; {@link #finish} says whether the rest of the file bears that out.
 */
public final class NumberParser {

    private final DecimalMark given;
    private final Sightings points = new Sightings();
    private final Sightings commas = new Sightings();

    private DecimalMark expected = DecimalMark.AUTO;
    private DecimalMark shownByLast = DecimalMark.AUTO;
    private boolean pointShownElsewhere;
    private long flagged;

    /** Starts a file. */
    public NumberParser(DecimalMark given) {
        this.given = given;
    }

    /** Says that numbers to come, such as 1,234.5, show this decimal mark by grouping with the other. */
    public void expect(DecimalMark mark) {
        expected = mark;
    }

    /** Takes note of what a parser of the whole table saw, also in columns that this one will not read. */
    public void learnFrom(NumberParser whole) {
        pointShownElsewhere = whole.points.proof != null && whole.commas.proof == null;
    }

    /** Returns the decimal mark that the last number showed by grouping with the other, or else AUTO. */
    public DecimalMark shownByLast() {
        return shownByLast;
    }

    /** Returns the number in a cell, or NaN if it holds anything but a finite number. */
    public double parse(Row row, int cell) {
        shownByLast = DecimalMark.AUTO;
        if (!Double.isNaN(row.number(cell))) {
            return row.number(cell);
        }
        int to = ValueFlags.valueEnd(row, cell);
        double value = parse(row, cell, to);
        flagged += to < row.end(cell) && !Double.isNaN(value) ? 1 : 0;
        return value;
    }

    private double parse(Row row, int cell, int to) {
        byte[] bytes = row.bytes();
        int from = row.start(cell);
        if (expected != DecimalMark.AUTO && given == DecimalMark.AUTO && GroupedNumbers.mayBe(bytes, from, to)) {
            double grouped =
                    GroupedNumbers.parse(ValueFlags.strip(row.text(cell)), expected == DecimalMark.POINT ? '.' : ',');
            if (!Double.isNaN(grouped)) {
                (expected == DecimalMark.POINT ? points : commas).proveBy(row, cell);
                return grouped;
            }
        }
        double value = PlainNumbers.parse(bytes, from, to, given == DecimalMark.COMMA ? ',' : '.');
        if (given == DecimalMark.AUTO) {
            if (!Double.isNaN(value)) {
                points.see(row, cell, to, '.');
                return value;
            }
            value = PlainNumbers.parse(bytes, from, to, ',');
            if (!Double.isNaN(value)) {
                commas.see(row, cell, to, ',');
            }
        }
        return Double.isNaN(value) && GroupedNumbers.mayBe(bytes, from, to) ? parseGrouped(row, cell) : value;
    }

    private double parseGrouped(Row row, int cell) {
        String text = ValueFlags.strip(row.text(cell));
        double withPoint = given == DecimalMark.COMMA ? Double.NaN : GroupedNumbers.parse(text, '.');
        double withComma = given == DecimalMark.POINT ? Double.NaN : GroupedNumbers.parse(text, ',');
        if (Double.isNaN(withPoint) != Double.isNaN(withComma)) {
            boolean point = Double.isNaN(withComma);
            (point ? points : commas).proveBy(row, cell);
            shownByLast = shownBy(text);
        } else if (!Double.isNaN(withPoint) && withPoint != withComma) {
            boolean point = Math.abs(withPoint) < Math.abs(withComma);
            (point ? points : commas).doubtBy(row, cell);
            return point ? withPoint : withComma;
        }
        return Double.isNaN(withPoint) ? withComma : withPoint;
    }

    /** Returns the decimal mark that a text shows by grouping with the other, or else AUTO. */
    static DecimalMark shownBy(String text) {
        boolean point = !Double.isNaN(GroupedNumbers.parse(text, '.'));
        boolean comma = !Double.isNaN(GroupedNumbers.parse(text, ','));
        if (point == comma || text.indexOf(point ? ',' : '.') < 0) {
            return DecimalMark.AUTO;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** Returns whether a text is a number with either mark. */
    public static boolean isNumber(String cell) {
        String text = ValueFlags.strip(cell);
        byte[] bytes = text.getBytes(UTF_8);
        return !Double.isNaN(PlainNumbers.parse(bytes, 0, bytes.length, '.'))
                || !Double.isNaN(PlainNumbers.parse(bytes, 0, bytes.length, ','))
                || (GroupedNumbers.mayBe(bytes, 0, bytes.length)
                        && !(Double.isNaN(GroupedNumbers.parse(text, '.'))
                                && Double.isNaN(GroupedNumbers.parse(text, ','))));
    }

    /** Returns a number written as programs write it, or NaN. */
    public static double plain(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return plain(bytes, 0, bytes.length);
    }

    /** Returns a number written as programs write it, or NaN. */
    public static double plain(byte[] bytes, int from, int to) {
        return PlainNumbers.parse(bytes, from, to, '.');
    }

    /** Returns a number as a program writes it in any locale, or NaN. One such as 1,234 reads two ways, and is NaN. */
    public static double localized(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        double value = plain(bytes, 0, bytes.length);
        if (!Double.isNaN(value)) {
            return value;
        }
        value = withComma(bytes, 0, bytes.length);
        return Double.isNaN(GroupedNumbers.parse(text, '.')) ? value : Double.NaN;
    }

    /** Returns a number with a decimal comma and no grouping, or NaN. */
    public static double withComma(byte[] bytes, int from, int to) {
        return PlainNumbers.parse(bytes, from, to, ',');
    }

    /** Finishes a file that has spaces between its numbers. */
    public void finish(Repairs repairs) {
        finish(DelimitedRow.WHITESPACE, 1, repairs);
    }

    /** Returns the mark that a table's numbers had. Refuses one that mixes the marks or leaves them in doubt. */
    public DecimalMark finish(Preview table, Repairs repairs) {
        return finish(table.delimiter(), table.width(), repairs);
    }

    private DecimalMark finish(char delimiter, int width, Repairs repairs) {
        repairs.add(
                Repair.Kind.ASSUMPTION,
                flagged,
                "number",
                "read {} without the flag that follows, such as p for provisional.");
        if (given != DecimalMark.AUTO) {
            return given;
        }
        Message choose = remedy(
                "Use {} or {}; the other mark then groups thousands.",
                IoSettings.DECIMAL.with(DecimalMark.POINT),
                IoSettings.DECIMAL.with(DecimalMark.COMMA));
        Sighting point = points.best();
        Sighting comma = commas.best();
        if (point != null && comma != null) {
            throw Messages.error(
                    comma.place(),
                    comma.text() + " has a comma, but " + point.text() + " on line " + point.line() + " has a point.",
                    points.proof != null && commas.proof != null ? remedy("Use one decimal mark.") : choose);
        }
        if (comma != null && commas.proof == null && delimiter != ';') {
            throw Messages.error(comma.place(), "the comma in " + comma.text() + " can be read in two ways.", choose);
        }
        if (point != null && points.proof == null && delimiter == ';') {
            // Semicolons go with decimal commas, so the point may well group thousands. A lone column has no true
            // delimiter.
            if (width > 1 && !pointShownElsewhere) {
                throw Messages.error(
                        point.place(), "the point in " + point.text() + " can be read in two ways.", choose);
            }
            repairs.assume(
                    "took the point in " + point.text() + " on line " + point.line() + " as a decimal mark.",
                    remedy("If it groups thousands, use {}.", IoSettings.DECIMAL.with(DecimalMark.COMMA)));
        }
        return comma == null ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    private record Sighting(String place, long line, String text) {}

    /** The first number that proves a decimal mark, and the first in which it could also group thousands. */
    private static final class Sightings {
        private @Nullable Sighting proof;
        private @Nullable Sighting doubt;

        void see(Row row, int cell, int end, char mark) {
            if (proof != null) {
                return;
            }
            byte[] bytes = row.bytes();
            int first = row.start(cell) + (Row.startsFormula(bytes[row.start(cell)]) ? 1 : 0);
            for (int at = first; at < end; at++) {
                if (bytes[at] == mark) {
                    if (end - at == 4 && at > first && at - first <= 3 && bytes[first] != '0') {
                        doubtBy(row, cell);
                    } else {
                        proveBy(row, cell);
                    }
                }
            }
        }

        void proveBy(Row row, int cell) {
            proof = proof != null ? proof : new Sighting(row.place(), row.line(), Messages.quote(row.text(cell)));
        }

        void doubtBy(Row row, int cell) {
            doubt = doubt != null ? doubt : new Sighting(row.place(), row.line(), Messages.quote(row.text(cell)));
        }

        @Nullable
        Sighting best() {
            return proof != null ? proof : doubt;
        }
    }
}
