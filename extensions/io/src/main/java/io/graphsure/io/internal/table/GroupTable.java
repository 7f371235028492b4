package io.graphsure.io.internal.table;

import io.graphsure.io.internal.label.Join;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.LooseIndex;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableRows;
import java.util.Arrays;

/** A table that puts each vertex in a group, named by any text or number. */
public final class GroupTable {
    private GroupTable() {}

    /** Returns each vertex's group, numbered from 0 in the order of the file. */
    public static int[] read(ScannedTable sheet, Vertices graph, TableOptions options, Repairs repairs) {
        Vertices vertices = sheet.keyed(graph, options, repairs);
        WideLayout layout = new LayoutFinder(sheet, vertices, options, repairs).ofRows();
        int column = groupColumn(sheet, layout, options);
        int[] vertexOfRow = new Join(sheet.file(), vertices, false, options.settings(), repairs)
                .match(
                        WideSignals.idsOfRows(sheet, layout, options),
                        sheet.rowCount(layout.headed()),
                        "row",
                        options.match());
        int[] groups = new int[vertices.size()];
        Arrays.fill(groups, -1);
        Labels names = new Labels();
        TableRows cursor = sheet.rows(layout.headed());
        for (int row = 0; cursor.next(); row++) {
            if (vertexOfRow[row] >= 0 && !cursor.row().isEmpty(column)) {
                groups[vertexOfRow[row]] = names.add(names.code(cursor.row(), column));
            }
        }
        for (int vertex = 0; vertex < groups.length; vertex++) {
            if (groups[vertex] < 0) {
                throw Messages.error(
                        sheet.file(),
                        "the vertex " + Messages.quote(vertices.labels().get(vertex))
                                + " has no group. Every vertex needs one.");
            }
        }
        cursor.reportSkipped(repairs);
        new LooseIndex(names).reportLookAlikes("groups", repairs);
        return groups;
    }

    private static int groupColumn(ScannedTable sheet, WideLayout layout, TableOptions options) {
        if (options.columns().size() == 1) {
            return ColumnNames.resolve(
                    sheet.file(),
                    sheet.names(layout.headed()),
                    options.columns().get(0),
                    IoSettings.COLUMNS);
        }
        int others = sheet.width() - (layout.labelColumn() < 0 ? 0 : 1);
        if (others != 1) {
            throw Messages.error(
                    sheet.file(),
                    "a table of groups needs one column besides its ids, but this has " + others
                            + ". Remove the others.");
        }
        return layout.labelColumn() == 0 ? 1 : 0;
    }
}
