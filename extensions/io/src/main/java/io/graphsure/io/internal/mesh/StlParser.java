package io.graphsure.io.internal.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Row;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** Reads STL, as text or binary. It lists each triangle's corners anew, so those at one place become one vertex. */
final class StlParser {
    private static final int TITLE_BYTES = 80;
    private static final int HEADER_BYTES = TITLE_BYTES + Integer.BYTES;
    private static final int TRIANGLE_BYTES = 50;
    private static final int SNIFFED_BYTES = 512;

    /** CAD programs write one corner now with 0 and now with a residue such as 3e-16, which would open a seam. */
    private static final double RESIDUE = 1e-12;

    private final MeshBytes mesh;

    private final StoredVectors normals;
    private final Places places = new Places();
    private final Row row;
    private int cell;

    StlParser(MeshBytes mesh) {
        this.mesh = mesh;

        row = mesh.row;
        normals = mesh.addNormals((face, corner) -> face, true);
        mesh.listPointsByCorner();
    }

    Mesh read() {
        // Many binary files start with "solid" too, but zero bytes soon follow.
        String head = new String(mesh.bytes, 0, Math.min(mesh.bytes.length, SNIFFED_BYTES), ISO_8859_1);
        if (head.strip().toLowerCase(Locale.ROOT).startsWith("solid") && head.indexOf(0) < 0) {
            readText();
        } else {
            readBinary();
        }
        return mesh.toMesh("STL", Vertices.numbered(mesh.file, 1, places.count()));
    }

    private void readBinary() {
        if (mesh.bytes.length < HEADER_BYTES) {
            throw Messages.error(
                    mesh.file,
                    "an STL file starts with \"solid\" or with a binary header of 84 bytes, but this has only "
                            + Messages.count(mesh.bytes.length, "byte") + ". Export it again.");
        }
        ByteBuffer data = ByteBuffer.wrap(mesh.bytes).order(ByteOrder.LITTLE_ENDIAN);
        long count = Integer.toUnsignedLong(data.getInt(TITLE_BYTES));
        long size = HEADER_BYTES + TRIANGLE_BYTES * count;
        // Less than a triangle may follow, as some programs end the file with a line break.
        if (mesh.bytes.length < size || mesh.bytes.length >= size + TRIANGLE_BYTES) {
            throw Messages.error(
                    mesh.file,
                    "the header of this binary STL counts " + Messages.count(count, "triangle") + ", which take "
                            + Messages.count(size, "byte") + ", but the file has "
                            + Messages.count(mesh.bytes.length, "byte")
                            + ". It may be cut short or not be STL; export it again.");
        }
        for (int at = HEADER_BYTES; at < size; at += TRIANGLE_BYTES) {
            IoFailures.checkInterrupt();
            normals.add();
            readFloats(data, at, normals);
            for (int corner = 1; corner <= 3; corner++) {
                mesh.addPoint();
                if (!readFloats(data, at + 3 * Float.BYTES * corner, mesh.points)) {
                    throw Messages.error(
                            mesh.file,
                            "triangle " + normals.count()
                                    + " needs finite coordinates, but has NaN or infinity. Remove it from the mesh.");
                }
                addCorner(0);
            }
            mesh.faces.end(true, 0);
        }
    }

    /** Returns whether all three are finite. */
    private static boolean readFloats(ByteBuffer data, int start, StoredVectors vectors) {
        boolean finite = true;
        for (int axis = 0; axis < 3; axis++) {
            int at = start + Float.BYTES * axis;
            vectors.set(axis, data.getFloat(at), at, StoredVectors.FLOAT);
            finite &= Float.isFinite(data.getFloat(at));
        }
        return finite;
    }

    private void readText() {
        while (row.next()) {
            cell = 0;
            require("solid");
            // The rest of the line is the solid's name.
            cell = row.size();
            for (step(); !is("endsolid") && !is("end"); step()) {
                readFacet();
            }
        }
    }

    private void readFacet() {
        require("facet");
        expect("normal");
        normals.add();
        for (int axis = 0; axis < 3; axis++) {
            step();
            normals.set(axis, row, cell);
        }
        expect("outer");
        expect("loop");
        for (step(); is("vertex"); step()) {
            mesh.addPoint();
            for (int axis = 0; axis < 3; axis++) {
                step();
                mesh.setCoordinate(axis, row, cell);
            }
            addCorner(row.line());
        }
        require("endloop");
        mesh.faces.end(true, row.line());
        expect("endfacet");
    }

    private void addCorner(long line) {
        mesh.points.dropBelow(RESIDUE);
        int slot = 3 * (mesh.points.count() - 1);
        mesh.faces.addCorner(
                places.numberOf(mesh.points.value(slot), mesh.points.value(slot + 1), mesh.points.value(slot + 2)),
                line);
    }

    /** Moves to the next word, on this line or a later one. */
    private void step() {
        if (++cell >= row.size()) {
            if (!row.next()) {
                throw row.error("the STL file ends before \"endsolid\", so it may be cut short. Export it again.");
            }
            cell = 0;
        }
    }

    private boolean is(String keyword) {
        return row.text(cell).equalsIgnoreCase(keyword);
    }

    private void expect(String keyword) {
        step();
        require(keyword);
    }

    private void require(String keyword) {
        if (!is(keyword)) {
            throw row.error("STL needs \"" + keyword + "\" here, but has " + Messages.quote(row.text(cell))
                    + ". Mend the line, or export the mesh again.");
        }
    }
}
