package io.graphsure.io.internal.table;

import io.graphsure.core.exception.Message;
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
    static LongLayout of(ScannedTable sheet, TableOptions options, List<String> wanted) {
        if (options.idColumn() != null
                || !options.columns().isEmpty()
                || options.orientation() == Orientation.COLUMNS) {
            IoSettings other = options.idColumn() != null
                    ? IoSettings.ID_COLUMN
                    : options.columns().isEmpty() ? IoSettings.ORIENTATION : IoSettings.COLUMNS;
            throw Messages.error(
                    sheet.file(),
                    Message.of("the three columns of a long table settle its layout.")
                            .then("Leave out ", other.with(), " or ", IoSettings.LONG.with(), "."));
        }
        boolean namedInFirstRow = wanted.stream()
                .anyMatch(name -> !NumberParser.isNumber(name)
                        && sheet.firstRow().stream().anyMatch(name.trim()::equalsIgnoreCase));
        boolean headed = options.header() == Header.AUTO
                ? namedInFirstRow || sheet.preview().looksHeaded()
                : options.header() == Header.YES;
        int[] columns = wanted.stream()
                .mapToInt(name -> ColumnNames.resolve(sheet.file(), sheet.names(headed), name, IoSettings.LONG))
                .toArray();
        if (Arrays.stream(columns).distinct().count() < columns.length) {
            throw Messages.error(
                    sheet.file(),
                    "the vertex, the time and the value need a column each, but were given " + Messages.examples(wanted)
                            + ".");
        }
        if (sheet.rowCount(headed) == 0) {
            throw Messages.error(sheet.file(), "the table has a header but no rows.");
        }
        return new LongLayout(headed, columns[0], columns[1], columns[2]);
    }
}
