package io.graphsure.io.internal.mesh;

import io.graphsure.core.execution.Heap;
import io.graphsure.io.internal.graph.TextSource;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.text.DelimitedRow;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Lines;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.internal.text.TextOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;

/**
 * A mesh file, with the place of each point and normal in its bytes, so that nothing else changes when it is written.
 */
final class MeshBytes implements Mesh.Form {
    /** A slot's number shares a long with its start and its list. */
    private static final int SLOT_BITS = 30;

    private static final int CHUNK = 1 << 18;

    /** The bytes are held twice while they are joined, and a collector needs room to work. */
    private static final double HEAP_PER_BYTE = 3;

    final String file;
    final Repairs repairs;
    final byte[] bytes;
    final DelimitedRow row;
    final StoredVectors points = new StoredVectors();
    final Faces faces;

    private final List<StoredNormals> normals = new ArrayList<>();
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private IntUnaryOperator vertexOfPoint = point -> point;

    private record StoredNormals(StoredVectors vectors, Normals.Owner owner, boolean followsWinding) {}

    private record Update(StoredVectors vectors, IntToDoubleFunction values) {}

    MeshBytes(TextSource source) {
        TextFile text = source.text();
        repairs = source.repairs();
        file = text.name();
        faces = new Faces(file);
        bytes = readAll(text);
        row = DelimitedRow.ofPlainWords(new Lines(text, bytes, bytes.length));
    }

    private static byte[] readAll(TextFile text) {
        try {
            List<byte[]> chunks = new ArrayList<>();
            int size = 0;
            for (byte[] chunk = text.readNBytes(CHUNK); chunk.length > 0; chunk = text.readNBytes(CHUNK)) {
                size += chunk.length;
                requireRoom(text.name(), size, 0);
                chunks.add(chunk);
            }
            ByteBuffer all = ByteBuffer.allocate(size);
            chunks.forEach(all::put);
            return all.array();
        } catch (IOException e) {
            throw IoFailures.of(text.name(), e);
        }
    }

    /** Refuses a mesh as soon as the part that has been read passes the limit, or with some more memory the heap. */
    static void requireRoom(String file, long bytesRead, long moreMemory) {
        FileLimits.require(file, bytesRead, FileLimits.MESH_BYTES, "bytes in the mesh");
        double needed = HEAP_PER_BYTE * bytesRead + moreMemory;
        if (!Heap.fits(needed)) {
            Heap.require(needed, file + ": reading just the first " + Messages.count(bytesRead, "byte"), "");
        }
    }

    void setOrder(ByteOrder order) {
        this.order = order;
    }

    /** Says that the file lists a point for each corner of each face, and not for each vertex. */
    void listPointsByCorner() {
        vertexOfPoint = faces::vertex;
    }

    /** Starts a list of normals, which are kept true when vertices move. */
    StoredVectors addNormals(Normals.Owner owner, boolean followsWinding) {
        StoredVectors vectors = new StoredVectors();
        normals.add(new StoredNormals(vectors, owner, followsWinding));
        return vectors;
    }

    void addPoint() {
        if (points.count() == FileLimits.VERTICES) {
            throw Messages.overLimit(file, FileLimits.VERTICES, "vertices");
        }
        points.add();
    }

    /** Adds a point from three cells in a row. */
    void addPoint(Row row, int firstCell) {
        addPoint();
        for (int axis = 0; axis < 3; axis++) {
            setCoordinate(axis, row, firstCell + axis);
        }
    }

    /** Sets a coordinate of the last point from a cell. */
    void setCoordinate(int axis, Row row, int cell) {
        if (Double.isNaN(points.set(axis, row, cell))) {
            throw row.error("a vertex needs three finite coordinates, but " + Mesh.AXES.get(axis) + " is "
                    + (row.isEmpty(cell) ? "missing" : Messages.quote(row.text(cell))) + ".");
        }
    }

    /** Returns the mesh, once it is parsed. */
    Mesh toMesh(String format, Vertices vertices) {
        double[][] axes = new double[3][vertices.size()];
        for (int slot = 0; slot < 3 * points.count(); slot++) {
            axes[slot % 3][vertexOfPoint.applyAsInt(slot / 3)] = points.value(slot);
        }
        return new Mesh(format, vertices, axes, faces, this, repairs);
    }

    @Override
    public void write(double[][] axes, BitSet moved, OutputStream stream) throws IOException {
        List<Update> updates = new ArrayList<>();
        updates.add(new Update(points, slot -> axes[slot % 3][vertexOfPoint.applyAsInt(slot / 3)]));
        for (StoredNormals stored : normals) {
            if (stored.vectors().count() > 0 && faces.highestVertex() < axes[0].length) {
                double[] values =
                        Normals.of(faces, axes, moved, stored.vectors(), stored.owner(), stored.followsWinding());
                updates.add(new Update(stored.vectors(), slot -> values[slot]));
            }
        }
        TextOutput out = new TextOutput(stream);
        byte[] encoded = new byte[Double.BYTES];
        ByteBuffer binary = ByteBuffer.wrap(encoded).order(order);
        int copied = 0;
        for (long change : changesInFileOrder(updates)) {
            Update update = updates.get((int) change >>> SLOT_BITS);
            int slot = (int) change & ((1 << SLOT_BITS) - 1);
            int length = update.vectors().length(slot);
            double value = update.values().applyAsDouble(slot);
            out.write(bytes, copied, update.vectors().start(slot));
            copied = update.vectors().start(slot) + Math.abs(length);
            if (length > 0) {
                out.writeNumber(update.vectors().equals(points) ? value : rounded(value), points.decimalMark());
            } else {
                if (length == StoredVectors.FLOAT) {
                    binary.putFloat(0, (float) value);
                } else {
                    binary.putDouble(0, value);
                }
                out.write(encoded, 0, -length);
            }
        }
        out.write(bytes, copied, bytes.length);
        out.flush();
    }

    /** As text a normal gets the usual six decimals, which hold its direction to a ten-thousandth of a degree. */
    private static double rounded(double component) {
        return Math.rint(1e6 * component) / 1e6 + 0.0;
    }

    private static long[] changesInFileOrder(List<Update> updates) {
        LongStream.Builder changes = LongStream.builder();
        for (int list = 0; list < updates.size(); list++) {
            StoredVectors vectors = updates.get(list).vectors();
            for (int slot = 0; slot < 3 * vectors.count(); slot++) {
                double value = updates.get(list).values().applyAsDouble(slot);
                if (Double.isFinite(value) && value != vectors.value(slot) && vectors.length(slot) != 0) {
                    changes.add((long) vectors.start(slot) << Integer.SIZE | (long) list << SLOT_BITS | slot);
                }
            }
        }
        return changes.build().sorted().toArray();
    }
}
