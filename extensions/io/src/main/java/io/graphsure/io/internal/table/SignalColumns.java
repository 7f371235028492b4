package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.label.Totals;
import io.graphsure.io.internal.label.VertexFinder;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.TableSettings;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts a table's columns into those that hold values and those that pass through. */
final class SignalColumns {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private SignalColumns() {}

    /** Returns the signal columns of a table with a row for each vertex, in ascending order. */
    static int[] signals(ScannedTable sheet, WideLayout layout, List<String> wanted) {
        List<String> names = sheet.names(layout.headed());
        BitSet chosen = wanted.isEmpty() ? numeric(sheet, layout) : ColumnNames.chosen(sheet.file(), names, wanted);
        if (layout.labelColumn() >= 0 && chosen.get(layout.labelColumn())) {
            throw Messages.error(
                    sheet.file(),
                    sheet.describe(layout.labelColumn(), layout.headed()) + " holds the ids, so it cannot be a signal.",
                    remedy("Leave it out of {}.", IoSettings.COLUMNS),
                    TableSettings.OF_SIGNALS.otherIds("If the ids are elsewhere"));
        }
        if (wanted.isEmpty()) {
            BitSet places = places(names);
            chosen.stream()
                    .filter(column -> sheet.holdsCodes(column, layout.headed()))
                    .forEach(places::set);
            places.and(chosen);
            if (places.cardinality() < chosen.cardinality()) {
                chosen.andNot(places);
            }
        }
        return chosen.stream().toArray();
    }

    /** Returns the columns of numbers that are not ids by their name. */
    static BitSet numeric(ScannedTable sheet, WideLayout layout) {
        List<String> names = sheet.names(layout.headed());
        BitSet numeric = new BitSet();
        for (int column = 0; column < sheet.width(); column++) {
            Census.Kind kind = sheet.kind(column, layout.headed());
            String name = names.get(column);
            boolean label = kind == Census.Kind.WHOLE_NUMBERS
                    && !name.isEmpty()
                    && (ColumnNames.ID.matches(name)
                            || ColumnNames.INDEX.matches(name)
                            || ColumnNames.NAME.matches(name));
            boolean index = kind == Census.Kind.WHOLE_NUMBERS && name.isEmpty() && layout.headed() && column == 0;
            numeric.set(
                    column,
                    kind.isNumeric()
                            && !label
                            && !index
                            && column >= sheet.preview().labelNames().size()
                            && column != layout.labelColumn());
        }
        return withEmptyTimes(numeric, sheet, layout);
    }

    /**
     * Adds the empty columns that are named as those of numbers are, apart from their digits: times at which nothing
     * was read.
     */
    private static BitSet withEmptyTimes(BitSet numeric, ScannedTable sheet, WideLayout layout) {
        List<String> forms = sheet.names(layout.headed()).stream()
                .map(name -> DIGITS.matcher(name).replaceAll("0"))
                .toList();
        Set<String> known = numeric.stream()
                .mapToObj(forms::get)
                .filter(form -> form.contains("0"))
                .collect(Collectors.toSet());
        IntStream.range(0, sheet.width())
                .filter(column ->
                        sheet.kind(column, layout.headed()) == Census.Kind.EMPTY && known.contains(forms.get(column)))
                .forEach(numeric::set);
        return numeric;
    }

    /** Returns the columns that place a vertex in space or time. */
    static BitSet places(List<String> names) {
        BitSet places = new BitSet();
        boolean planar = false;
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            planar |= name.equalsIgnoreCase("x") && (names.contains("y") || names.contains("Y"));
            boolean time = name.length() > 1 && ColumnNames.TIME.matches(name);
            boolean projected = name.equalsIgnoreCase("easting") || name.equalsIgnoreCase("northing");
            places.set(
                    column,
                    time || projected || ColumnNames.LATITUDE.matches(name) || ColumnNames.LONGITUDE.matches(name));
        }
        for (int column = 0; planar && column < names.size(); column++) {
            if (names.get(column).equalsIgnoreCase("x") || names.get(column).equalsIgnoreCase("y")) {
                places.set(column);
            }
        }
        return places;
    }

    /** Returns the vertex columns of a table with a row for each signal. */
    static int[] vertices(ScannedTable sheet, WideLayout layout, VertexFinder finder) {
        return IntStream.range(0, sheet.width())
                .filter(column ->
                        column != layout.labelColumn() && !describesSignals(sheet, column, layout.headed(), finder))
                .toArray();
    }

    /** Returns whether a column holds names or times, in a table with a row for each signal. */
    static boolean describesSignals(ScannedTable sheet, int column, boolean headed, VertexFinder finder) {
        boolean text = sheet.isText(column, headed)
                || column < sheet.preview().labelNames().size();
        if (!sheet.hasNames(headed)) {
            return text;
        }
        String name = sheet.names(headed).get(column);
        boolean atAnEnd = column < 4 || column == sheet.width() - 1;
        boolean named = atAnEnd && (ColumnNames.TIME.matches(name) || ColumnNames.INDEX.matches(name));
        boolean total = finder.isLabelled() && Totals.isName(name);
        return name.isEmpty() || ((text || named || total) && !finder.isVertex(name));
    }
}
