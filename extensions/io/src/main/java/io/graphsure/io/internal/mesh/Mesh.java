package io.graphsure.io.internal.mesh;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.graph.Graph;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.graph.EdgeOptions;
import io.graphsure.io.internal.graph.EdgeSource;
import io.graphsure.io.internal.graph.Edges;
import io.graphsure.io.internal.graph.ParsedGraph;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.table.ComputedMatrix;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import io.graphsure.io.spi.Matrix;
import io.graphsure.io.spi.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The vertices and faces of a mesh file. Its signals are its coordinates, and each side of a face is an edge. */
public final class Mesh implements EdgeSource, Rewritable {
    static final List<String> AXES = List.of("x", "y", "z");

    private final String format;
    private final Vertices vertices;
    private final double[][] axes;
    private final Faces faces;
    private final Form form;
    private final Repairs repairs;

    /** The way to write a mesh's file again. */
    interface Form {
        /** Writes it with the vertices at the given x, y and z. Only those marked as moved differ from the file's. */
        void write(double[][] axes, BitSet moved, OutputStream out) throws IOException;
    }

    Mesh(String format, Vertices vertices, double[][] axes, Faces faces, Form form, Repairs repairs) {
        if (vertices.size() == 0) {
            throw Messages.error(vertices.source(), "the mesh has no vertices.");
        }
        this.format = format;
        this.vertices = vertices;
        this.axes = axes;
        this.faces = faces;
        this.form = form;
        this.repairs = repairs;
    }

    /** Returns the vertices, numbered as the format numbers them, with their places and no edges. */
    public ParsedGraph points() {
        return ParsedGraph.withoutEdges(vertices, Coordinates.cartesian(axes), "points of a mesh");
    }

    /** Returns the corners of each face, renumbered. A face is left out if one of its vertices becomes -1. */
    public int[][] faces(IntUnaryOperator renumbering) {
        faces.requireWithin(vertices);
        return faces.toArrays(renumbering);
    }

    @Override
    public ParsedGraph graph(EdgeOptions ignored) {
        if (faces.highestVertex() < 0) {
            throw Messages.error(
                    vertices.source(),
                    "the mesh has no faces, and so no edges.",
                    remedy("To join nearby points, read it with {}.", IoSettings.POINTS));
        }
        faces.requireWithin(vertices);
        Edges edges = new Edges(vertices.source(), EdgeOptions.DEFAULT, repairs);
        faces.addSidesTo(edges);
        Graph graph = edges.build(vertices.size(), Edges.Listing.SIDES);
        long unused = IntStream.range(0, vertices.size())
                .filter(v -> graph.neighborCount(v) == 0)
                .count();
        repairs.add(Repair.Kind.UNUSED_VERTICES, unused, "vertex", "kept {} that no face uses.");
        return new ParsedGraph(
                graph,
                vertices,
                Coordinates.cartesian(axes),
                format + " mesh with " + Messages.count(faces.count(), "face"));
    }

    @Override
    public String format() {
        return format;
    }

    @Override
    public List<String> names() {
        return AXES;
    }

    @Override
    public Optional<Matrix> values() {
        return Optional.of(new ComputedMatrix(vertices.size(), 3, (vertex, axis) -> axes[axis][vertex]));
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        double[][] places = {axes[0].clone(), axes[1].clone(), axes[2].clone()};
        BitSet moved = new BitSet();
        result.values().forEach((vertex, axis, value) -> {
            if (!Double.isNaN(value) && value != axes[axis][vertex]) {
                places[axis][vertex] = value;
                moved.set(vertex);
            }
        });
        form.write(places, moved, out);
    }
}
