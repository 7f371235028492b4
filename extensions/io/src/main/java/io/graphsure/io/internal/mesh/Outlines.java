package io.graphsure.io.internal.mesh;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.core.graph.Graph;
import io.graphsure.io.internal.graph.EdgeOptions;
import io.graphsure.io.internal.graph.Edges;
import io.graphsure.io.internal.graph.ParsedGraph;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.option.GraphFormat;
import io.graphsure.io.repair.Repair;

/** Turns the corners of faces and lines into edges, and keeps the faces. */
final class Outlines {
    private final String file;
    private final GraphFormat format;
    private final Repairs repairs;
    private final Edges edges;
    private final Faces faces;
    private int first;
    private int previous;
    private int corners;
    private long lineOfHighest;

    Outlines(String file, GraphFormat format, Faces faces, EdgeOptions options, Repairs repairs) {
        this.file = file;
        this.format = format;
        this.faces = faces;
        this.repairs = repairs;
        edges = new Edges(file, options, repairs);
    }

    /** Adds a corner, counted from 0. The line is 0 in a binary file. */
    void addCorner(double index, long line) {
        if (!(index >= 0 && index < FileLimits.VERTICES && index == Math.rint(index))) {
            throw error(line, "a corner is not the number of a vertex.");
        }
        int vertex = (int) index;
        if (vertex > faces.highestVertex()) {
            lineOfHighest = line;
        }
        faces.addCorner(vertex);
        if (corners++ == 0) {
            first = vertex;
        } else {
            edges.add(previous, vertex, 1);
        }
        previous = vertex;
    }

    /** Ends a face, or an open line. */
    void end(boolean closed, long line) {
        if (corners < (closed ? 3 : 2)) {
            throw error(line, (closed ? "a face needs 3" : "a line needs 2") + " corners, but has " + corners + ".");
        }
        if (closed) {
            edges.add(previous, first, 1);
            faces.end();
        } else {
            faces.discard();
        }
        corners = 0;
    }

    /** Ends an entry in a list of faces, which is a point if it has one corner and a line if it has two. */
    void endAny(long line) {
        if (corners == 1) {
            faces.discard();
            corners = 0;
        } else {
            end(corners != 2, line);
        }
    }

    ParsedGraph build(Mesh mesh) {
        int highest = faces.highestVertex();
        if (highest < 0) {
            throw Messages.error(
                    file,
                    Message.of("the mesh has no faces, and so no edges.")
                            .then("To join nearby points, read it with ", IoSettings.POINTS.with(), "."));
        }
        if (highest >= mesh.entries()) {
            throw error(
                    lineOfHighest,
                    "a corner is vertex " + (highest + (format == GraphFormat.OBJ ? 1 : 0)) + ", but the mesh has "
                            + Messages.count(mesh.entries(), "vertex") + ".");
        }
        Graph graph = edges.build(mesh.entries(), Edges.Listing.SIDES);
        int unused = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            unused += graph.neighborCount(v) == 0 ? 1 : 0;
        }
        repairs.add(Repair.Kind.UNUSED_VERTICES, unused, "vertex", "kept {} that no face uses.");
        return new ParsedGraph(
                graph,
                mesh.vertices(),
                mesh.coordinates(),
                format + " mesh with " + Messages.count(faces.count(), "face"));
    }

    private InvalidInputException error(long line, String problem) {
        return line == 0 ? Messages.error(file, problem) : Messages.error(file, line, problem);
    }
}
