package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Orientation;
import java.util.Arrays;
import java.util.List;

/** Where a long table, which has a row for each vertex and time, keeps those and the values. Columns count from 0. */
record LongLayout(boolean headed, int vertex, int time, int value) {
    /** Finds the columns that the user named. */
    static LongLayout of(ScannedTable sheet, TableOptions options) {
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
        sheet.requireRows(headed);
        return new LongLayout(headed, columns[0], columns[1], columns[2]);
    }
}
