package io.graphsure.io.internal.mesh;

import com.carrotsearch.hppc.IntArrayList;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Row;

/** Reads the vertices, normals, faces and lines of Wavefront OBJ. */
final class ObjParser {
    private final MeshBytes mesh;

    private final Row row;
    private final StoredVectors normals;

    /** Each corner's normal, counted from 1, up to the last corner that names one. */
    private final IntArrayList normalOfCorner = new IntArrayList();

    ObjParser(MeshBytes mesh) {
        this.mesh = mesh;

        row = mesh.row;
        normals = mesh.addNormals((face, corner) -> normalOf(corner), false);
    }

    Mesh read() {
        while (row.next()) {
            int length = row.end(0) - row.start(0);
            int keyword = length == 1 ? mesh.bytes[row.start(0)] : 0;
            if (keyword == 'v') {
                mesh.addPoint();
                for (int axis = 0, cell = 0; axis < 3; axis++) {
                    cell = cellAfter(cell);
                    mesh.setCoordinate(axis, row, cell);
                }
            } else if (keyword == 'f' || keyword == 'l') {
                readOutline(keyword == 'f');
            } else if (length == 2 && row.text(0).equals("vn")) {
                normals.add();
                for (int axis = 0, cell = 0; axis < 3; axis++) {
                    cell = cellAfter(cell);
                    normals.set(axis, row, cell);
                }
            }
        }
        return mesh.toMesh("OBJ", Vertices.numbered(mesh.file, 1, mesh.points.count()));
    }

    /** Scanners often write one normal for each vertex, and no corner names it. */
    private int normalOf(int corner) {
        if (normalOfCorner.isEmpty() && normals.count() == mesh.points.count()) {
            return mesh.faces.vertex(corner);
        }
        return corner < normalOfCorner.size() ? normalOfCorner.get(corner) - 1 : -1;
    }

    /** Returns the next cell of a statement, which goes on in the next line after a backslash. */
    private int cellAfter(int cell) {
        int next = cell + 1;
        while (mesh.bytes[row.end(row.size() - 1) - 1] == '\\'
                && (next == row.size() || (next == row.size() - 1 && row.end(next) - row.start(next) == 1))) {
            if (!row.next()) {
                throw row.error("the last line ends in a backslash, so the file may be cut short.");
            }
            next = 0;
        }
        return next;
    }

    private void readOutline(boolean closed) {
        for (int cell = cellAfter(0); cell < row.size() && mesh.bytes[row.start(cell)] != '#'; cell = cellAfter(cell)) {
            int end = row.end(cell);
            readCorner(row.start(cell), mesh.bytes[end - 1] == '\\' ? end - 1 : end, closed);
        }
        mesh.faces.end(closed, row.line());
    }

    /** A corner is its vertex, its texture point and its normal, with slashes between. */
    private void readCorner(int start, int end, boolean ofFace) {
        int firstSlash = slash(start, end);
        int secondSlash = slash(firstSlash + 1, end);
        if (ofFace && secondSlash < end) {
            normalOfCorner.resize(mesh.faces.cornerCount());
            normalOfCorner.add((int) (index(secondSlash + 1, end, normals.count()) + 1));
        }
        mesh.faces.addCorner(index(start, firstSlash, mesh.points.count()), row.line());
    }

    private int slash(int from, int end) {
        int at = Math.min(from, end);
        while (at < end && mesh.bytes[at] != '/') {
            at++;
        }
        return at;
    }

    /** A negative number counts back from the last item so far. */
    private double index(int start, int end, int count) {
        double number = NumberParser.plain(mesh.bytes, start, end);
        return number < 0 ? count + number : number - 1;
    }
}
