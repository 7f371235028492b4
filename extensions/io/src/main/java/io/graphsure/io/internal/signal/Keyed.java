package io.graphsure.io.internal.signal;

import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.Origin;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.option.Match;
import org.jspecify.annotations.Nullable;

/** The vertices that signals are read for, if there is a graph, and the file that knows their other ids. */
public record Keyed(@Nullable Vertices vertices, @Nullable Origin origin) {
    /** No graph. */
    public static final Keyed NONE = new Keyed(null, null);

    /** Returns the vertices under the ids that a table uses. */
    public @Nullable Vertices verticesFor(ScannedTable sheet, TableOptions options, Repairs repairs) {
        return vertices == null || origin == null || options.match() == Match.POSITION
                ? vertices
                : origin.keys().verticesFor(sheet, options.idColumn(), vertices, repairs);
    }

    /** Returns whether the vertices came from this very file, whose rows then need no ids to be matched. */
    public boolean cameFrom(@Nullable FormatFile file) {
        return origin != null && file != null && origin.file() == file;
    }
}
