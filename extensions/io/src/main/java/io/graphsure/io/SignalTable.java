package io.graphsure.io;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.io.internal.convert.Subject;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.MatrixSignals;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.mesh.Mesh;
import io.graphsure.io.internal.mesh.Welding;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.storage.LazyList;
import io.graphsure.io.internal.storage.Scratch;
import io.graphsure.io.internal.table.SignalSource;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.repair.Repair;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Signals that were read from a file, with the graph whose vertex order they follow. A large table lies in temporary
 * files, which {@link #close} removes. Safe for many threads.
 */
public final class SignalTable implements AutoCloseable {
    private final SignalSource source;
    private final FormatFile file;
    private final @Nullable Labels ids;
    private final LabeledGraph graph;

    /** Absent when the entries are the first vertices, in order. */
    private final int @Nullable [] vertexOfEntry;

    private final List<Repair> repairs;
    private final long memoryBudget;

    SignalTable(
            FormatFile file,
            SignalSource source,
            @Nullable Labels ids,
            LabeledGraph graph,
            int @Nullable [] vertexOfEntry,
            List<Repair> repairs,
            long memoryBudget) {
        this.file = file;
        this.source = source;
        this.ids = ids;
        this.graph = graph;
        this.vertexOfEntry = vertexOfEntry;
        this.repairs = repairs;
        this.memoryBudget = memoryBudget;
    }

    /**
     * Returns a mesh's coordinates as the signals x, y and z. Its writer writes the mesh.
     *
     * @throws InvalidInputException unless the graph {@linkplain LabeledGraph#isMesh() is a mesh}
     */
    public static SignalTable ofMesh(LabeledGraph graph) {
        FormatFile mesh = graph.mesh();
        if (mesh == null) {
            throw Messages.error(
                    graph.vertices().source(),
                    "this is not a mesh, so it has no signal of its own.",
                    remedy("Give it signals with {}.", IoSettings.SIGNAL));
        }
        SignalSource axes = SignalFile.axesOf(mesh);
        return new SignalTable(mesh, axes, graph.vertices().labels(), graph, null, List.of(), Scratch.memoryBudget());
    }

    /**
     * Returns a mesh's coordinates as {@link #ofMesh} does, but vertices at exactly the same place become one, with the
     * id of the first. So they move together, and the surface cannot tear. Use the table's own {@link #graph()}.
     *
     * @throws InvalidInputException unless the graph {@linkplain LabeledGraph#isMesh() is a mesh}
     */
    public static SignalTable ofWeldedMesh(LabeledGraph graph) {
        SignalTable table = ofMesh(graph);
        Welding welding = new Welding((Mesh) table.file.dataset());
        if (welding.changesNothing()) {
            return table;
        }
        LabeledGraph welded = new LabeledGraph(welding.join(graph.graph(), graph.description()), graph.repairs(), null);
        return new SignalTable(
                table.file,
                table.source,
                table.ids,
                welded,
                welding.placeOfVertex(),
                welding.repairs(),
                table.memoryBudget);
    }

    /** Returns the graph whose vertex order the signals follow. After a join it differs from the one that was given. */
    public Graph graph() {
        return graph.graph();
    }

    /** Returns {@link #graph} with its labels and coordinates, which further files are matched to. */
    public LabeledGraph labeledGraph() {
        return graph;
    }

    /** Returns the name of each signal. One without a name is called after its place, such as "row 3". */
    public List<String> names() {
        return source.names();
    }

    /**
     * Returns the time of each signal, strictly ascending, as a new array. Numbers stay as they are, and dates become
     * seconds since 1970, in UTC if they have no offset. A {@linkplain SignalReader#longColumns long table} always has
     * times. A wide one has them if its signals' names all read as ascending times in just one way, which each call
     * works out anew.
     */
    public Optional<double[]> times() {
        return source.times();
    }

    /** Returns the number of signals, which is at least 1. */
    public int signalCount() {
        return names().size();
    }

    /** Returns whether the table has a row for each vertex and time. */
    public boolean isLong() {
        return source.shape() == SignalSource.Shape.LONG;
    }

    /** Returns whether the signals are the three coordinates of a mesh. */
    public boolean isMesh() {
        return file.dataset() instanceof Mesh;
    }

    /** Returns the vertices at the corners of each face of a {@linkplain #isMesh() mesh}, as new arrays, or else none. */
    public int[][] faces() {
        return file.dataset() instanceof Mesh mesh ? mesh.faces(this::vertexOf) : new int[0][];
    }

    /** Returns one signal in vertex order, as a new array with NaN where a value is missing. */
    public double[] signal(int index) {
        IoFailures.checkInterrupt();
        double[] entries = source.values(Objects.checkIndex(index, signalCount()));
        int size = graph().vertexCount();
        if (vertexOfEntry == null && entries.length == size) {
            return entries;
        }
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        for (int entry = 0; entry < entries.length; entry++) {
            if (vertexOf(entry) >= 0) {
                values[vertexOf(entry)] = entries[entry];
            }
        }
        return values;
    }

    /**
     * Returns an unmodifiable view of all signals, which holds none of them: each {@code get} calls {@link #signal}.
     * The table must stay open while the view is used.
     */
    public List<double[]> signals() {
        return new LazyList<>(signalCount(), this::signal);
    }

    /** Returns a writer of this file with other values in place of its signals. The table must stay open meanwhile. */
    public TableWriter writer() {
        Subject subject = new Subject(file, source, "id", entryIds(), names(), this::vertexOf);
        return new TableWriter(subject, graph().vertexCount(), memoryBudget).placesFrom(graph);
    }

    private List<String> entryIds() {
        if (source instanceof MatrixSignals matrix && !matrix.spelledIds().isEmpty()) {
            return matrix.spelledIds();
        }

        if (ids == null && vertexOfEntry != null) {
            return Arrays.stream(vertexOfEntry).mapToObj(graph.labels()::get).toList();
        }
        return (ids == null ? graph.labels() : ids.asList()).subList(0, source.entries());
    }

    /** Returns what was read, for people: for instance "288 signals on 207 vertices in columns, without ids". */
    public String description() {
        return isMesh()
                ? "the 3 coordinates of " + Messages.count(source.entries(), "mesh vertex")
                : source.description();
    }

    /** Returns the repairs that were made to the table and in matching it. The graph has its own. */
    public List<Repair> repairs() {
        return repairs;
    }

    /** Removes any temporary files. The graph, the names and the repairs remain usable. */
    @Override
    public void close() {
        source.close();
    }

    private int vertexOf(int entry) {
        return vertexOfEntry == null ? entry : vertexOfEntry[entry];
    }
}
