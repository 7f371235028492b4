package io.graphsure.io.internal.signal;

import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.option.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * The form that signals came in, from which their output's form follows.
 *
 * @param file the name of their file, or empty if they were made in code
 * @param sheet their table as delimited text, if they were in one
 * @param decimal that text's decimal mark
 * @param decoded their file, if a format service read it
 */
public record Provenance(
        String file,
        Shape shape,
        @Nullable ScannedTable sheet,
        DecimalMark decimal,
        @Nullable FormatFile decoded) {
    /** Signals that come from no file. */
    public static final Provenance NONE = new Provenance("", Shape.ROWS, null, DecimalMark.POINT, null);

    /** Where a file has its vertices. */
    public enum Shape {
        /** One in each row. */
        ROWS,
        /** One in each column. */
        COLUMNS,
        /** In a row for each time. */
        LONG,
        /** In a format of meshes. */
        MESH
    }

    /** Returns that of signals in a mesh's file. */
    public static Provenance ofMesh(String file) {
        return new Provenance(file, Shape.MESH, null, DecimalMark.POINT, null);
    }

    /** Returns whether the signals were in a format of meshes. */
    public boolean onMesh() {
        return shape == Shape.MESH;
    }
}
