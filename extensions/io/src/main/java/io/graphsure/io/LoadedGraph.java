package io.graphsure.io;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.io.graph.ParsedGraph;
import io.graphsure.io.label.Labels;
import io.graphsure.io.label.Vertices;
import io.graphsure.io.mesh.Mesh;
import io.graphsure.io.model.Coordinates;
import io.graphsure.io.model.Repair;
import io.graphsure.io.text.Failures;
import io.graphsure.io.text.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A graph with all that its file said about it: labels, coordinates, and the repairs that were made. Immutable. */
public final class LoadedGraph {
    private final ParsedGraph parsed;
    private final List<Repair> repairs;
    private final @Nullable Mesh mesh;

    LoadedGraph(ParsedGraph parsed, List<Repair> repairs, @Nullable Mesh mesh) {
        this.parsed = parsed;
        this.repairs = List.copyOf(repairs);
        this.mesh = mesh;
    }

    /**
     * Labels a graph that was built in code, so that tables can be joined to it.
     *
     * @throws InvalidInputException unless there is one label for each vertex, and all differ
     */
    public static LoadedGraph of(Graph graph, List<String> labels) {
        graph.requireOnePerVertex("The list of labels", labels.size());
        Labels ids = new Labels();
        for (String label : labels) {
            if (!ids.addNew(label)) {
                throw new InvalidInputException(
                        "Two vertices have the label " + Messages.quote(label) + ". Each needs its own.");
            }
        }
        return new LoadedGraph(
                new ParsedGraph(graph, Vertices.listed("the graph", ids), null, "graph built in code"),
                List.of(),
                null);
    }

    /** Returns the graph. */
    public Graph graph() {
        return parsed.graph();
    }

    /** Returns each vertex's id. A file without any has its positions: from 0 in OFF and PLY, and otherwise from 1. */
    public List<String> labels() {
        return vertices().labels().asList();
    }

    /** Returns the vertices' places, if a file gave them. */
    public Optional<Coordinates> coordinates() {
        return Optional.ofNullable(parsed.coordinates());
    }

    /** Returns whether the vertices are those of a mesh, so that {@link SignalTable#ofMesh} applies. */
    public boolean isMesh() {
        return mesh != null;
    }

    /** Returns what was read, for people: for instance "edge list with weights in column 3". */
    public String description() {
        return parsed.description();
    }

    /** Returns the repairs that were made to the graph and its coordinates. */
    public List<Repair> repairs() {
        return repairs;
    }

    Vertices vertices() {
        return parsed.vertices();
    }

    @Nullable
    Mesh mesh() {
        return mesh;
    }

    /** Returns this graph with the places in a table, whose rows belong to the given vertices or to none. */
    LoadedGraph withCoordinates(Coordinates rows, int[] vertexOfRow, List<Repair> more) {
        int[] rowOfVertex = new int[graph().vertexCount()];
        Arrays.fill(rowOfVertex, -1);
        for (int row = 0; row < vertexOfRow.length; row++) {
            if (vertexOfRow[row] >= 0) {
                rowOfVertex[vertexOfRow[row]] = row;
            }
        }
        List<Repair> all = new ArrayList<>(repairs);
        all.addAll(more);
        return new LoadedGraph(
                new ParsedGraph(graph(), vertices(), gather(rows, rowOfVertex), description()), all, mesh);
    }

    /**
     * Returns this graph with a table's entries as its first vertices, and the other vertices after them.
     *
     * @param ids the entries' ids, which replace the labels and which this takes over
     * @param vertexOfEntry each entry's vertex, or -1 for a new one
     */
    LoadedGraph inOrderOf(@Nullable Labels ids, int[] vertexOfEntry) {
        int oldCount = graph().vertexCount();
        int[] renumbered = new int[oldCount];
        Arrays.fill(renumbered, -1);
        int[] oldOfNew = Arrays.copyOf(vertexOfEntry, vertexOfEntry.length + oldCount);
        boolean unchanged = vertexOfEntry.length == oldCount;
        Labels labels = ids != null ? ids : new Labels();
        for (int entry = 0; entry < vertexOfEntry.length; entry++) {
            unchanged &= vertexOfEntry[entry] == entry;
            if (vertexOfEntry[entry] >= 0) {
                renumbered[vertexOfEntry[entry]] = entry;
            }
            if (ids == null) {
                labels.add(vertices().labels(), vertexOfEntry[entry]);
            }
        }
        int count = vertexOfEntry.length;
        for (int old = 0; old < oldCount; old++) {
            if (renumbered[old] < 0) {
                oldOfNew[count] = old;
                renumbered[old] = count++;
                appendLabel(labels, old);
            }
        }
        boolean numbered = ids == null && !vertices().isLabelled();
        Vertices joined = new Vertices(
                vertices().source(), labels, null, numbered ? Vertices.Naming.NUMBERED : Vertices.Naming.LISTED);
        if (unchanged) {
            return new LoadedGraph(
                    new ParsedGraph(graph(), joined, parsed.coordinates(), description()), repairs, mesh);
        }
        Coordinates places =
                parsed.coordinates() == null ? null : gather(parsed.coordinates(), Arrays.copyOf(oldOfNew, count));
        return new LoadedGraph(
                new ParsedGraph(renumber(renumbered, count), joined, places, description()), repairs, null);
    }

    /** A table that was joined on other ids than the labels may use this label for another vertex. */
    private void appendLabel(Labels labels, int old) {
        if (labels.size() != labels.add(vertices().labels(), old)) {
            StringBuilder label = new StringBuilder(vertices().labels().get(old));
            do {
                label.append('*');
            } while (!labels.addNew(label.toString()));
        }
    }

    private Graph renumber(int[] renumbered, int count) {
        Failures.checkInterrupt();
        GraphBuilder builder = Graph.builder(count);
        graph().forEachEdge(
                        (source, target, weight) -> builder.addEdge(renumbered[source], renumbered[target], weight));
        Failures.checkInterrupt();
        return builder.build();
    }

    private static Coordinates gather(Coordinates from, int[] sources) {
        double[][] axes = new double[from.dimension()][sources.length];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int point = 0; point < sources.length; point++) {
                axes[axis][point] = sources[point] < 0 ? Double.NaN : from.get(sources[point], axis);
            }
        }
        return from.isGeographic() ? Coordinates.geographic(axes[0], axes[1]) : Coordinates.cartesian(axes);
    }

    @Override
    public String toString() {
        return vertices().source() + ": " + description() + "; " + Messages.count(graph().vertexCount(), "vertex")
                + ", " + Messages.count(graph().edgeCount(), "edge");
    }
}
