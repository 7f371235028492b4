package io.graphsure.io.internal.mesh;

import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.table.SignalSource;
import io.graphsure.io.internal.table.ValueStore;
import io.graphsure.io.internal.text.Failures;
import io.graphsure.io.internal.text.Limits;
import io.graphsure.io.internal.text.Lines;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.internal.text.TextOutput;
import io.graphsure.io.option.GraphFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** A mesh file, with the place of each coordinate in its bytes, so that nothing else changes when it is written. */
public final class Mesh implements SignalSource {
    /** The lengths that stand for binary numbers. */
    static final int FLOAT = -4;

    static final int DOUBLE = -8;

    private final String file;
    private final GraphFormat format;
    private final byte[] bytes;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;

    /** These three have x, y and z of each vertex in turn. */
    private double[] values = new double[48];

    private int[] starts = new int[48];
    private int[] lengths = new int[48];
    private int vertices;

    Mesh(TextFile text, GraphFormat format) {
        this.format = format;
        file = text.name();
        try {
            bytes = text.readNBytes(Limits.MESH_BYTES);
        } catch (IOException e) {
            throw Failures.of(file, e);
        }
        if (text.read() >= 0) {
            throw Messages.overLimit(file, Limits.MESH_BYTES, "bytes in the mesh");
        }
    }

    byte[] bytes() {
        return bytes;
    }

    Row rows() {
        return new Row(new Lines(file, bytes, bytes.length), Row.WHITESPACE);
    }

    void setOrder(ByteOrder order) {
        this.order = order;
    }

    void addVertex() {
        if (vertices == Limits.VERTICES) {
            throw Messages.overLimit(file, Limits.VERTICES, "vertices");
        }
        if (3 * ++vertices > values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
            starts = Arrays.copyOf(starts, values.length);
            lengths = Arrays.copyOf(lengths, values.length);
        }
    }

    /** Sets a coordinate of the last vertex. */
    void set(int axis, double value, int start, int length) {
        int slot = 3 * (vertices - 1) + axis;
        values[slot] = value;
        starts[slot] = start;
        lengths[slot] = length;
    }

    /** Sets a coordinate of the last vertex from a cell. */
    void set(int axis, Row row, int cell) {
        double value = NumberParser.plain(bytes, row.start(cell), row.end(cell));
        if (Double.isNaN(value)) {
            throw row.error("a vertex needs three finite coordinates, but " + names().get(axis) + " is "
                    + (row.isEmpty(cell) ? "missing" : Messages.quote(row.text(cell))) + ".");
        }
        set(axis, value, row.start(cell), row.end(cell) - row.start(cell));
    }

    /** Returns the vertices, numbered as the format numbers them. */
    public Vertices vertices() {
        return Vertices.numbered(file, format == GraphFormat.OBJ ? 1 : 0, vertices);
    }

    /** Returns the vertices' places. */
    public Coordinates coordinates() {
        return Coordinates.cartesian(values(0), values(1), values(2));
    }

    @Override
    public List<String> names() {
        return List.of("x", "y", "z");
    }

    @Override
    public int entries() {
        return vertices;
    }

    @Override
    public double[] values(int axis) {
        double[] signal = new double[vertices];
        for (int v = 0; v < vertices; v++) {
            signal[v] = values[3 * v + axis];
        }
        return signal;
    }

    @Override
    public String description() {
        return "the 3 coordinates of " + Messages.count(vertices, "mesh vertex");
    }

    @Override
    public void write(ValueStore store, boolean guardFormulas, OutputStream stream) throws IOException {
        TextOutput out = new TextOutput(stream);
        double[][] moved = {store.get(0), store.get(1), store.get(2)};
        // PLY may list the axes in any order, but in the same one for all vertices.
        int[] axes = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            axes[(starts[axis] > starts[(axis + 1) % 3] ? 1 : 0) + (starts[axis] > starts[(axis + 2) % 3] ? 1 : 0)] =
                    axis;
        }
        byte[] encoded = new byte[Double.BYTES];
        ByteBuffer binary = ByteBuffer.wrap(encoded).order(order);
        int copied = 0;
        for (int v = 0; v < vertices; v++) {
            for (int axis : axes) {
                int slot = 3 * v + axis;
                double value = moved[axis][v];
                if (Double.isNaN(value) || value == values[slot]) {
                    continue;
                }
                out.write(bytes, copied, starts[slot]);
                copied = starts[slot] + Math.abs(lengths[slot]);
                if (lengths[slot] > 0) {
                    out.writeNumber(value, '.');
                } else {
                    if (lengths[slot] == FLOAT) {
                        binary.putFloat(0, (float) value);
                    } else {
                        binary.putDouble(0, value);
                    }
                    out.write(encoded, 0, -lengths[slot]);
                }
            }
        }
        out.write(bytes, copied, bytes.length);
        out.flush();
    }

    @Override
    public void close() {}
}
