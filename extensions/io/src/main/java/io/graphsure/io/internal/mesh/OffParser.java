package io.graphsure.io.internal.mesh;

import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Row;

/** Reads three-dimensional OFF as text. */
final class OffParser {
    /** The prefixes for texture, colour and normal come in any order. A normal always follows the place. */
    static final String KEYWORD = "(ST|C|N){0,3}OFF";

    private final MeshBytes mesh;

    private final Row row;
    private final StoredVectors normals;

    OffParser(MeshBytes mesh) {
        this.mesh = mesh;

        row = mesh.row;
        normals = mesh.addNormals((face, corner) -> mesh.faces.vertex(corner), false);
    }

    Mesh read() {
        String keyword = row.next() ? row.text(0).replaceFirst("#.*", "") : "";
        int first = keyword.endsWith("OFF") ? 1 : 0;
        if ((first == 1 && !keyword.matches(KEYWORD)) || row.text(1).equals("BINARY")) {
            throw row.error("only three-dimensional OFF as text is read. Export the mesh as that, or as PLY.");
        }
        boolean alone =
                row.size() == 1 || row.text(0).contains("#") || row.text(1).startsWith("#");
        if (first == 1 && alone && row.next()) {
            first = 0;
        }
        int vertices;
        if (row.text(0).matches("OFF\\d{1,8}")) { // ModelNet's files lack the line break.
            vertices = Integer.parseInt(row.text(0).substring(3));
        } else {
            vertices = row.claimedCount(first, FileLimits.VERTICES, "vertices");
        }
        int faces = row.claimedCount(first + 1, FileLimits.EDGES, "faces");
        for (int line = 0; line < vertices + faces; line++) {
            if (!row.next()) {
                throw row.error("the header counts " + Messages.count(vertices, "vertex") + " and "
                        + Messages.count(faces, "face") + ", but the file ends before them, so it may be cut short.");
            }
            if (line < vertices) {
                readVertex(keyword.endsWith("OFF") && keyword.contains("N"));
            } else {
                readFace();
            }
        }
        if (row.next()) {
            throw row.error("the file goes on after the faces that its header counts. Mend the counts.");
        }
        return mesh.toMesh("OFF", Vertices.numbered(mesh.file, 0, vertices));
    }

    private void readVertex(boolean hasNormal) {
        mesh.addPoint(row, 0);
        if (hasNormal) {
            normals.add();
            for (int axis = 0; axis < 3; axis++) {
                normals.set(axis, row, 3 + axis);
            }
        }
    }

    private void readFace() {
        int corners = row.claimedCount(0, FileLimits.COLUMNS, "corners");
        for (int cell = 1; cell <= corners; cell++) {
            mesh.faces.addCorner((double) row.wholeNumber(cell, "a corner"), row.line());
        }
        mesh.faces.endAny(row.line());
    }
}
