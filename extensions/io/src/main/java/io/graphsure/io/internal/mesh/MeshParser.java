package io.graphsure.io.internal.mesh;

import io.graphsure.io.internal.graph.EdgeOptions;
import io.graphsure.io.internal.graph.ParsedGraph;
import io.graphsure.io.internal.text.Limits;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.GraphFormat;
import org.jspecify.annotations.Nullable;

/** Reads OBJ, OFF and PLY. Each side of a face is an edge of weight 1. */
public final class MeshParser {
    private final Mesh mesh;
    private final Outlines outlines;

    /** Reads a mesh. */
    public MeshParser(TextFile file, GraphFormat format, EdgeOptions options, Repairs repairs) {
        mesh = new Mesh(file, format);
        outlines = new Outlines(file.name(), format, options, repairs);
        switch (format) {
            case OBJ -> readObj();
            case OFF -> readOff();
            default -> new PlyParser(mesh, outlines).read();
        }
        if (mesh.entries() == 0) {
            throw Messages.error(file.name(), "the mesh has no vertices.");
        }
    }

    /** Returns whether a format is one of these. */
    public static boolean reads(@Nullable GraphFormat format) {
        return format == GraphFormat.OBJ || format == GraphFormat.OFF || format == GraphFormat.PLY;
    }

    /** Returns the vertices, and the means to write them back. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the graph of the faces' sides. Call it once. */
    public ParsedGraph graph() {
        return outlines.build(mesh);
    }

    private void readObj() {
        Row row = mesh.rows();
        while (row.next()) {
            int keyword = row.end(0) - row.start(0) == 1 ? row.bytes()[row.start(0)] : 0;
            if (keyword == 'v') {
                mesh.addVertex();
                for (int axis = 0; axis < 3; axis++) {
                    mesh.set(axis, row, axis + 1);
                }
            } else if (keyword == 'f' || keyword == 'l') {
                readObjOutline(row, keyword == 'f');
            }
        }
    }

    private void readObjOutline(Row row, boolean closed) {
        for (int cell = 1; cell < row.size() && row.bytes()[row.start(cell)] != '#'; cell++) {
            if (cell == row.size() - 1 && row.bytes()[row.start(cell)] == '\\' && row.next()) {
                cell = 0;
            }
            int end = row.start(cell);
            while (end < row.end(cell) && row.bytes()[end] != '/') {
                end++;
            }
            double index = NumberParser.plain(row.bytes(), row.start(cell), end);
            outlines.addCorner(index < 0 ? mesh.entries() + index : index - 1, row.line());
        }
        outlines.end(closed, row.line());
    }

    private void readOff() {
        Row row = mesh.rows();
        int first = row.next() && row.text(0).endsWith("OFF") ? 1 : 0;
        if ((first == 1 && !row.text(0).matches("(ST)?C?N?OFF")) || row.text(1).equals("BINARY")) {
            throw row.error("only three-dimensional OFF as text is read. Export the mesh as that, or as PLY.");
        }
        if (first == 1 && row.size() == 1 && row.next()) {
            first = 0;
        }
        int vertices;
        if (row.text(0).matches("OFF\\d{1,8}")) { // ModelNet's files lack the line break.
            vertices = Integer.parseInt(row.text(0).substring(3));
        } else {
            vertices = row.claimedCount(first, Limits.VERTICES, "vertices");
        }
        int faces = row.claimedCount(first + 1, Limits.EDGES, "faces");
        for (int line = 0; line < vertices + faces; line++) {
            if (!row.next()) {
                throw row.error("the header counts " + Messages.count(vertices, "vertex") + " and "
                        + Messages.count(faces, "face") + ", but the file ends before them, so it may be cut short.");
            }
            if (line < vertices) {
                mesh.addVertex();
                for (int axis = 0; axis < 3; axis++) {
                    mesh.set(axis, row, axis);
                }
            } else {
                readOffFace(row);
            }
        }
        if (row.next()) {
            throw row.error("the file goes on after the faces that its header counts. Mend the counts.");
        }
    }

    private void readOffFace(Row row) {
        int corners = row.claimedCount(0, Limits.COLUMNS, "corners");
        for (int cell = 1; cell <= corners; cell++) {
            outlines.addCorner((double) row.wholeNumber(cell, "a corner"), row.line());
        }
        outlines.end(corners != 2, row.line());
    }
}
