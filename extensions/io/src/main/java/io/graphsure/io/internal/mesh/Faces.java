package io.graphsure.io.internal.mesh;

import com.carrotsearch.hppc.IntArrayList;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.graph.Edges;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The faces and lines of a mesh. The corners of all faces are in one list. */
final class Faces {
    private final String file;
    private final IntArrayList corners = new IntArrayList();
    private final IntArrayList starts = IntArrayList.from(0);

    /** The two ends of each stretch of a line. */
    private final IntArrayList stretches = new IntArrayList();

    private int highest = -1;
    private long lineOfHighest;

    Faces(String file) {
        this.file = file;
    }

    /** Adds a corner, counted from 0. The line is 0 in a binary file. */
    void addCorner(double index, long line) {
        if (!(index >= 0 && index < FileLimits.VERTICES && index == Math.rint(index))) {
            throw error(line, "a corner is not the number of a vertex.");
        }
        if (index > highest) {
            highest = (int) index;
            lineOfHighest = line;
        }
        corners.add((int) index);
    }

    /** Makes a face, or an open line, of the corners since the last one. */
    void end(boolean closed, long line) {
        int added = corners.size() - start(count());
        if (added < (closed ? 3 : 2)) {
            throw error(line, (closed ? "a face needs 3" : "a line needs 2") + " corners, but has " + added + ".");
        }
        close(closed);
    }

    /** Ends an entry in a list of faces, which is a point if it has one corner and a line if it has two. */
    void endAny(long line) {
        int added = corners.size() - start(count());
        if (added == 1) {
            close(false);
        } else {
            end(added != 2, line);
        }
    }

    private void close(boolean closed) {
        if (closed) {
            starts.add(corners.size());
            return;
        }
        for (int corner = start(count()) + 1; corner < corners.size(); corner++) {
            stretches.add(vertex(corner - 1), vertex(corner));
        }
        corners.resize(start(count()));
    }

    int count() {
        return starts.size() - 1;
    }

    /** Returns the highest vertex that a face, line or point has named, or -1. */
    int highestVertex() {
        return highest;
    }

    int cornerCount() {
        return corners.size();
    }

    /** Returns a face's first corner, which is also the end of the face before it. */
    int start(int face) {
        return starts.get(face);
    }

    int vertex(int corner) {
        return corners.get(corner);
    }

    /** Refuses a corner that is none of the vertices. */
    void requireWithin(Vertices vertices) {
        if (highest >= vertices.size()) {
            int number = highest + (vertices.labels().indexOf(0) < 0 ? 1 : 0);
            throw error(
                    lineOfHighest,
                    "a corner is vertex " + number + ", but the mesh has " + Messages.count(vertices.size(), "vertex")
                            + ".");
        }
    }

    /** Adds an edge of weight 1 for each side of a face and each stretch of a line. */
    void addSidesTo(Edges edges) {
        for (int face = 0; face < count(); face++) {
            for (int corner = start(face), before = start(face + 1) - 1; corner < start(face + 1); before = corner++) {
                edges.add(vertex(before), vertex(corner), 1);
            }
        }
        for (int end = 0; end < stretches.size(); end += 2) {
            edges.add(stretches.get(end), stretches.get(end + 1), 1);
        }
    }

    /** Returns the faces with their vertices renumbered, but for those with a vertex that becomes -1. */
    int[][] toArrays(IntUnaryOperator renumbering) {
        List<int[]> faces = new ArrayList<>(count());
        for (int face = 0; face < count(); face++) {
            int[] vertices = new int[start(face + 1) - start(face)];
            boolean whole = true;
            for (int k = 0; k < vertices.length; k++) {
                vertices[k] = renumbering.applyAsInt(vertex(start(face) + k));
                whole &= vertices[k] >= 0;
            }
            if (whole) {
                faces.add(vertices);
            }
        }
        return faces.toArray(int[][]::new);
    }

    private InvalidInputException error(long line, String problem) {
        return line == 0 ? Messages.error(file, problem) : Messages.error(file, line, problem);
    }
}
