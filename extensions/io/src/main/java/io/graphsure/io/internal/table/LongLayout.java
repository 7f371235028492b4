package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.label.VertexFinder;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Orientation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where a long table, which has a row for each vertex and time, keeps those and the values. Columns count from 0.
 *
 * @param instrument the column that tells apart several readings of one vertex at one time, or -1
 */
record LongLayout(boolean headed, int vertex, TimeParts time, int value, int instrument) {
    private static final int SAMPLE = 100_000;

    /** Finds the columns that the user named. */
    static LongLayout of(ScannedTable sheet, VertexFinder finder, TableOptions options) {
        List<String> wanted = options.longColumns();
        if (options.idColumn() != null
                || !options.columns().isEmpty()
                || options.orientation() == Orientation.COLUMNS) {
            IoSettings other = options.idColumn() != null
                    ? IoSettings.ID_COLUMN
                    : options.columns().isEmpty() ? IoSettings.ORIENTATION : IoSettings.COLUMNS;
            throw Messages.error(
                    sheet.file(),
                    "the three columns of a long table settle its layout.",
                    remedy("Leave out {} or {}.", other, IoSettings.LONG));
        }
        boolean namedInFirstRow = wanted.stream()
                .anyMatch(name -> !NumberParser.isNumber(name)
                        && sheet.firstRow().stream().anyMatch(name.trim()::equalsIgnoreCase));
        boolean headed = options.header() == Header.AUTO
                ? namedInFirstRow || sheet.preview().looksHeaded()
                : options.header() == Header.YES;
        int[] columns = ColumnNames.resolve(sheet.file(), sheet.names(headed), wanted, IoSettings.LONG);
        if (Arrays.stream(columns).distinct().count() < columns.length) {
            throw Messages.error(
                    sheet.file(),
                    "the vertex, the time and the value need a column each, but were given " + Messages.examples(wanted)
                            + ".");
        }
        TimeParts whole = TimeParts.around(sheet, headed, columns[1]);
        sheet.passOverTotals(
                headed,
                finder,
                IntStream.concat(IntStream.of(columns[0]), IntStream.of(whole.columns()))
                        .toArray());
        sheet.requireRows(headed);
        int instrument = instrument(sheet, headed, columns);
        boolean completes = !whole.isOneColumn()
                && !whole.includes(columns[0])
                && !whole.includes(columns[2])
                && repeats(sheet, headed, columns[0], columns[1], instrument < 0 ? columns[0] : instrument);
        return new LongLayout(headed, columns[0], completes ? whole : TimeParts.of(columns[1]), columns[2], instrument);
    }

    /**
     * Returns whether two of the first rows agree in some columns. Otherwise a finer time would only scatter the rows.
     */
    private static boolean repeats(ScannedTable sheet, boolean headed, int... columns) {
        Set<List<String>> seen = new HashSet<>();
        for (TableRows cursor = sheet.rows(headed); seen.size() < SAMPLE && cursor.next(); ) {
            if (!seen.add(IntStream.of(columns).mapToObj(cursor.row()::text).toList())) {
                return true;
            }
        }
        return false;
    }

    /** Instruments that measure different things are no repeats of each other. */
    private static int instrument(ScannedTable sheet, boolean headed, int[] taken) {
        List<String> names = new ArrayList<>(sheet.names(headed));
        IntStream.of(taken).forEach(column -> names.set(column, "?"));
        int instrument = ColumnNames.INSTRUMENT.find(names);
        int[] quantities = IntStream.range(0, names.size())
                .filter(column -> ColumnNames.QUANTITY.matches(names.get(column)))
                .toArray();
        Set<List<String>> measured = new HashSet<>();
        for (TableRows cursor = sheet.rows(headed); instrument >= 0 && measured.size() < 2 && cursor.next(); ) {
            measured.add(IntStream.of(quantities).mapToObj(cursor.row()::text).toList());
        }
        return measured.size() > 1 ? -1 : instrument;
    }
}
