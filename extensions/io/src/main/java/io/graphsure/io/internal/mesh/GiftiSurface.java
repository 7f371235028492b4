package io.graphsure.io.internal.mesh;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The points and triangles of a GIFTI file. Its coordinates are taken as stored, without their transform. */
final class GiftiSurface implements Mesh.Form {
    private final GiftiFile file;
    private final GiftiArray points;
    private final Faces faces;
    private final double[][] original;
    private final List<StoredNormals> normals = new ArrayList<>();

    private record StoredNormals(GiftiArray array, StoredVectors vectors) {}

    GiftiSurface(GiftiFile file) {
        this.file = file;
        faces = new Faces(file.name);
        points = file.only("POINTSET")
                .orElseThrow(() -> Messages.error(
                        file.name,
                        "this GIFTI file has no POINTSET array, so it is not a surface.",
                        remedy("Give its surface as the graph, and read this with {}.", IoSettings.SIGNAL)));
        original = triples(points);
        for (int v = 0; v < points.rows; v++) {
            if (!Double.isFinite(original[0][v] + original[1][v] + original[2][v])) {
                throw points.error("vertex " + v
                        + " needs finite coordinates, but has NaN or infinity. Remove it from the surface.");
            }
        }
        file.arrays.stream()
                .filter(array -> array.is("VECTOR") && array.rows == points.rows && array.columns == 3)
                .forEach(this::addIfNormals);
    }

    private static double[][] triples(GiftiArray array) {
        if (array.columns != 3) {
            throw array.error(
                    "points and triangles need 3 columns, but Dim1 is " + array.columns + ". Export the file again.");
        }
        return array.read();
    }

    /** GIFTI has no intent for normals, which are vectors of length 1. */
    private void addIfNormals(GiftiArray array) {
        double[][] axes = array.read();
        if (IntStream.range(0, array.rows)
                .allMatch(v -> Math.abs(Math.hypot(Math.hypot(axes[0][v], axes[1][v]), axes[2][v]) - 1) < 1e-3)) {
            StoredVectors vectors = new StoredVectors();
            for (int v = 0; v < array.rows; v++) {
                vectors.add();
                for (int axis = 0; axis < 3; axis++) {
                    vectors.set(axis, axes[axis][v], 0, 0);
                }
            }
            normals.add(new StoredNormals(array, vectors));
        }
    }

    Mesh read(Repairs repairs) {
        file.only("TRIANGLE").map(GiftiSurface::triples).ifPresent(corners -> {
            for (int triangle = 0; triangle < corners[0].length; triangle++) {
                for (double[] corner : corners) {
                    faces.addCorner(corner[triangle], 0);
                }
                faces.end(true, 0);
            }
        });
        return new Mesh("GIFTI", Vertices.numbered(file.name, 0, points.rows), original, faces, this, repairs);
    }

    @Override
    public synchronized void write(double[][] axes, BitSet moved, OutputStream out) throws IOException {
        points.replace(axes);
        for (StoredNormals stored : faces.highestVertex() < points.rows ? normals : List.<StoredNormals>of()) {
            double[] fresh =
                    Normals.of(faces, axes, moved, stored.vectors(), (face, corner) -> faces.vertex(corner), false);
            double[][] table = new double[3][points.rows];
            for (int slot = 0; slot < fresh.length; slot++) {
                table[slot % 3][slot / 3] =
                        Double.isNaN(fresh[slot]) ? stored.vectors().value(slot) : fresh[slot];
            }
            stored.array().replace(table);
        }
        file.write(out);
    }
}
