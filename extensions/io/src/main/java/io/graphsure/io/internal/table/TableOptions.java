package io.graphsure.io.internal.table;

import io.graphsure.io.internal.storage.Scratch;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.option.DateOrder;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Match;
import io.graphsure.io.option.Orientation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a table. A null or an empty list leaves the choice to the reader.
 *
 * @param idColumn a name, a number from 1, or {@link #NONE}
 * @param longColumns the vertex, time and value of a long table
 * @param strata the columns that define the groups of a table with a row for each vertex and group
 * @param countRanges whether a cell such as {@code <5} is a suppressed count
 * @param settings where the user can say these things, for messages
 * @param memoryBudget the bytes beyond which the cells, the values and the results each go to a temporary file
 */
public record TableOptions(
        Match match,
        Orientation orientation,
        Header header,
        @Nullable String idColumn,
        List<String> columns,
        List<String> longColumns,
        List<String> strata,
        boolean countRanges,
        DateOrder dateOrder,
        MissingMarkers missing,
        DecimalMark decimal,
        TableSettings settings,
        long memoryBudget) {
    /** The id column of a table that has none. */
    public static final String NONE = "none";

    /** What applies to a table of the graph when the user said nothing. */
    public static final TableOptions DEFAULT = ofGraph(Match.AUTO, Header.AUTO, null, List.of(), DecimalMark.AUTO);

    /** Returns the options for a table of points, or for the graph's matrix. */
    public static TableOptions ofGraph(
            Match match, Header header, @Nullable String idColumn, List<String> columns, DecimalMark decimal) {
        return new TableOptions(
                match,
                Orientation.ROWS,
                header,
                idColumn,
                columns,
                List.of(),
                List.of(),
                false,
                DateOrder.AUTO,
                MissingMarkers.DEFAULT,
                decimal,
                TableSettings.OF_POINTS,
                Scratch.memoryBudget());
    }

    /**
     * Returns these options for a table that was found to be long, with its vertex, time and value in these columns.
     */
    public TableOptions asLong(List<String> found) {
        return new TableOptions(
                match,
                orientation,
                header,
                null,
                List.of(),
                found,
                strata,
                countRanges,
                dateOrder,
                missing,
                decimal,
                settings,
                memoryBudget);
    }

    /** Returns these options for a table whose layout is known. */
    public TableOptions with(Orientation known, Header headed, @Nullable String ids) {
        return new TableOptions(
                match,
                known,
                headed,
                ids,
                columns,
                longColumns,
                strata,
                countRanges,
                dateOrder,
                missing,
                decimal,
                settings,
                memoryBudget);
    }
}
