package io.graphsure.io.internal.table;

import io.graphsure.io.internal.label.Totals;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.time.TimeColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The columns that together give a row of a long table its time: a date and a time of day, or a year, a month and so
 * on.
 *
 * @param parts in the order in which they spell an ISO date
 */
record TimeParts(List<Part> parts) {
    private static final int SAMPLE = 50;
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d\\d?:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[ap]m)?");

    /** What a column holds, with the names that say so and the text that goes before it in a date. */
    enum Unit {
        DATE("", ""),
        YEAR("year|yr|yyyy|jahr|ann[e\u00e9]e|a[n\u00f1]n?o", ""),
        MONTH("month|mon?|monat|mois|mes", "-"),
        WEEK("(iso.?)?week|wk|woche|semaine|semana", "-W"),
        QUARTER("quarter|qtr|quartal|trimestre", "-Q"),
        DAY("day|dy|dd|tag|jour|d[i\u00ed]a", "-"),
        CLOCK("", " "),
        HOUR("hour|hr|hh|stunde|heure|h?ora", " "),
        MINUTE("minute|minuto", ":"),
        GROUP("", "");

        private final Pattern names;
        private final String prefix;

        Unit(String names, String prefix) {
            this.names = Pattern.compile("(?iu)" + names);
            this.prefix = prefix;
        }
    }

    record Part(Unit unit, int column) {}

    /** Returns a time that is all in one column. */
    static TimeParts of(int column) {
        return new TimeParts(List.of(new Part(Unit.DATE, column)));
    }

    /** Returns the columns that give a row its group, which takes the place of a time. */
    static TimeParts ofGroups(int[] columns) {
        return new TimeParts(IntStream.of(columns)
                .mapToObj(column -> new Part(Unit.GROUP, column))
                .toList());
    }

    boolean areGroups() {
        return parts.get(0).unit() == Unit.GROUP;
    }

    /** Returns what messages call a row's time or group. */
    String noun() {
        return areGroups() ? "group" : "time";
    }

    /** Returns a column together with those that complete it, or alone if there are none. */
    static TimeParts around(ScannedTable sheet, boolean headed, int column) {
        Finder finder = new Finder(sheet, headed, column);
        List<Part> parts = new ArrayList<>();
        boolean dated = finder.add(Unit.DATE, parts);
        if (!dated && finder.add(Unit.YEAR, parts)) {
            if (finder.add(Unit.MONTH, parts)) {
                dated = finder.add(Unit.DAY, parts);
            } else if (!finder.add(Unit.WEEK, parts)) {
                finder.add(Unit.QUARTER, parts);
            }
        }
        if (dated && !finder.add(Unit.CLOCK, parts) && finder.add(Unit.HOUR, parts)) {
            finder.add(Unit.MINUTE, parts);
        }
        TimeParts found = new TimeParts(parts);
        return parts.size() > 1 && found.includes(column) ? found : of(column);
    }

    /** Looks for each part from a column onwards, since an export may have the date and time in two zones. */
    private record Finder(ScannedTable sheet, boolean headed, int start) {
        boolean add(Unit unit, List<Part> parts) {
            OptionalInt found = IntStream.range(start, start + sheet.width())
                    .map(column -> column % sheet.width())
                    .filter(column -> holds(unit, column))
                    .findFirst();
            found.ifPresent(column -> parts.add(new Part(unit, column)));
            return found.isPresent();
        }

        private boolean holds(Unit unit, int column) {
            String name = sheet.names(headed).get(column);
            if (unit != Unit.DATE && unit != Unit.CLOCK) {
                return unit.names.matcher(name).matches();
            }
            if (!sheet.isText(column, headed) && !name.equalsIgnoreCase("date")) {
                return false;
            }
            List<String> cells = sample(sheet, headed, column);
            return !cells.isEmpty()
                    && (unit == Unit.CLOCK
                            ? cells.stream().allMatch(CLOCK.asMatchPredicate())
                            : cells.stream().noneMatch(cell -> cell.contains(":")) && TimeColumn.areDates(cells));
        }
    }

    /** Returns a column's first cells, without those of rows that are totals. */
    static List<String> sample(ScannedTable sheet, boolean headed, int column) {
        return sheet.column(column, headed, SAMPLE).stream()
                .filter(cell -> !cell.isEmpty() && !Totals.isName(cell))
                .distinct()
                .toList();
    }

    int[] columns() {
        return parts.stream().mapToInt(Part::column).toArray();
    }

    int first() {
        return parts.get(0).column();
    }

    boolean includes(int column) {
        return parts.stream().anyMatch(part -> part.column() == column);
    }

    boolean isOneColumn() {
        return parts.size() == 1;
    }

    /** Returns a row's time as one text. */
    String text(Row row) {
        if (isOneColumn()) {
            return row.text(first());
        }
        if (areGroups()) {
            return parts.stream().map(part -> row.text(part.column())).collect(Collectors.joining(" / "));
        }
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            String cell = row.text(part.column());
            text.append(part.unit().prefix);
            switch (part.unit()) {
                case WEEK, QUARTER -> text.append(cell.replaceFirst("^\\D+", ""));
                // Loggers write the hour 9 as 900.
                case HOUR -> text.append(cell.length() % 2 == 1 ? "0" : "").append(cell);
                default -> text.append(cell.length() == 1 ? "0" : "").append(cell);
            }
        }
        return text.toString();
    }
}
