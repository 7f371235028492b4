package io.graphsure.io.internal.mesh;

import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.table.SignalSource;
import io.graphsure.io.internal.text.Messages;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The vertices and faces of a mesh file, and the means to write it again. */
public final class Mesh implements SignalSource {
    static final List<String> AXES = List.of("x", "y", "z");

    private final Vertices vertices;
    private final double[][] axes;
    private final Faces faces;
    private final MeshForm form;

    Mesh(Vertices vertices, double[][] axes, Faces faces, MeshForm form) {
        this.vertices = vertices;
        this.axes = axes;
        this.faces = faces;
        this.form = form;
    }

    /** Returns the vertices, numbered as the format numbers them. */
    public Vertices vertices() {
        return vertices;
    }

    /** Returns the vertices' places. */
    public Coordinates coordinates() {
        return Coordinates.cartesian(axes);
    }

    /** Returns the corners of each face, renumbered. A face is left out if one of its vertices becomes -1. */
    public int[][] faces(IntUnaryOperator renumbering) {
        if (faces.highestVertex() >= entries()) {
            throw Messages.error(
                    vertices.source(),
                    "a face has a corner beyond the " + Messages.count(entries(), "vertex")
                            + " of the mesh. Export it again.");
        }
        return faces.toArrays(renumbering);
    }

    @Override
    public List<String> names() {
        return AXES;
    }

    @Override
    public int entries() {
        return vertices.size();
    }

    @Override
    public double[] values(int axis) {
        return axes[axis].clone();
    }

    @Override
    public String description() {
        return "the 3 coordinates of " + Messages.count(entries(), "mesh vertex");
    }

    @Override
    public void write(ValueStore store, boolean guardFormulas, OutputStream out) throws IOException {
        double[][] places = new double[3][];
        BitSet moved = new BitSet();
        for (int axis = 0; axis < 3; axis++) {
            places[axis] = store.get(axis).clone();
            for (int v = 0; v < entries(); v++) {
                if (Double.isNaN(places[axis][v])) {
                    places[axis][v] = axes[axis][v];
                } else if (places[axis][v] != axes[axis][v]) {
                    moved.set(v);
                }
            }
        }
        form.write(places, moved, out);
    }

    @Override
    public void close() {}
}
