package io.graphsure.io;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.io.internal.convert.Subject;
import io.graphsure.io.internal.format.AttributeCategories;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.MatrixSignals;
import io.graphsure.io.internal.format.Origin;
import io.graphsure.io.internal.graph.TableOrder;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.mesh.Mesh;
import io.graphsure.io.internal.mesh.Welding;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.storage.LazyList;
import io.graphsure.io.internal.storage.Scratch;
import io.graphsure.io.internal.table.LongSignals;
import io.graphsure.io.internal.table.SignalSource;
import io.graphsure.io.internal.table.Suffixes;
import io.graphsure.io.internal.table.SummedGroups;
import io.graphsure.io.internal.table.TableSignals;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.repair.Repair;
import io.graphsure.io.spi.Dataset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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

    /**
     * Returns the vertices at the corners of each face of a {@linkplain #isMesh() mesh}, as new arrays, or else none.
     */
    public int[][] faces() {
        return file.dataset() instanceof Mesh mesh ? mesh.faces(this::vertexOf) : new int[0][];
    }

    /** Returns one signal in vertex order, as a new array with NaN where a value is missing. */
    public double[] signal(int index) {
        IoFailures.checkInterrupt();
        return inVertexOrder(source.values(Objects.checkIndex(index, signalCount())));
    }

    private double[] inVertexOrder(double[] entries) {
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

    /**
     * Returns the most that each {@linkplain SignalReader#countRanges suppressed count} can be, with NaN for the other
     * cells, if there are any such counts. It is a view like {@link #signals}, for {@code Readings.Layer.MOST}.
     */
    public Optional<List<double[]>> most() {
        List<double[]> most = source.most();
        return most.isEmpty()
                ? Optional.empty()
                : Optional.of(new LazyList<>(most.size(), signal -> inVertexOrder(most.get(signal))));
    }

    /**
     * Returns each vertex's text in a column of this table, or else in an attribute of the map, for {@code
     * Readings.withCategories}. It is empty where it is not known. A column that is absent or holds numbers gives
     * nothing.
     *
     * @throws InvalidInputException if the rows of one vertex differ in the column
     */
    public Optional<List<String>> categories(String column) {
        TableSignals table = source.shape() == SignalSource.Shape.COLUMNS ? null : table();
        int own = table == null ? -1 : ColumnNames.indexOf(table.header(), column);
        int[] entries = TableOrder.invert(
                IntStream.range(0, source.entries()).map(this::vertexOf).toArray(), graph().vertexCount());
        if (table != null && own >= 0) {
            return table.categories(own).map(texts -> pick(texts, entries));
        }
        Origin origin = graph.origin();
        return (source instanceof MatrixSignals ? AttributeCategories.of(file, column) : Optional.<List<String>>empty())
                .map(texts -> pick(texts, entries))
                .or(() -> origin == null
                        ? Optional.empty()
                        : AttributeCategories.of(origin.file(), column).map(texts -> pick(texts, origin.rows())));
    }

    private static List<String> pick(List<String> texts, int[] places) {
        return Arrays.stream(places)
                .mapToObj(place -> place < 0 ? "" : texts.get(place))
                .toList();
    }

    private @Nullable TableSignals table() {
        return source instanceof SummedGroups summed
                ? summed.groups()
                : source instanceof TableSignals table ? table : null;
    }

    /**
     * Returns a table with a row for each vertex in the place of this table of {@linkplain SignalReader#strata groups}.
     * It keeps the columns in which each vertex's rows agree. Closing either table closes both.
     *
     * @param sums its one signal, in vertex order, which takes the name of the counts
     * @throws InvalidInputException unless this is a table of groups, and there is a sum for each vertex
     */
    public SignalTable summed(double[] sums) {
        if (!(source instanceof LongSignals groups && groups.hasGroups())) {
            throw Messages.error(
                    file.name(), "only groups can be summed.", remedy("Read it with {}.", IoSettings.STRATA));
        }
        graph().requireOnePerVertex("The list of sums", sums.length);
        double[] entries = IntStream.range(0, source.entries())
                .map(this::vertexOf)
                .mapToDouble(vertex -> vertex < 0 ? Double.NaN : sums[vertex])
                .toArray();
        return new SignalTable(
                file, new SummedGroups(groups, entries), ids, graph, vertexOfEntry, repairs, memoryBudget);
    }

    /** Returns a writer of this file with other values in place of its signals. The table must stay open meanwhile. */
    public TableWriter writer() {
        return writer(List.of(""));
    }

    /**
     * Returns a writer in which each signal becomes a column for each suffix, as in "_rate", "_rate_lower" and
     * "_rate_upper". With n suffixes, signal s is {@linkplain TableWriter#put put} as n s to n s + n - 1. In a table
     * the columns take the signal's place, and a map keeps a renamed signal beside them. A name that the input has
     * already gets a number. With one suffix, arrays and cells keep their names.
     *
     * @throws InvalidInputException if there are several suffixes, and the table has no header to name them in
     */
    public TableWriter writer(List<String> suffixes) {
        TableSignals table = table();
        if (suffixes.size() > 1
                && source instanceof TableSignals own
                && own.header().isEmpty()) {
            throw Messages.error(
                    file.name(),
                    "it has no header that could name intervals or probabilities beside the values. Give them files of their own, or add a header.");
        }
        Set<String> taken = new HashSet<>();
        boolean plain = suffixes.equals(Suffixes.NONE.endings()) || (suffixes.size() == 1 && table == null);
        if (!plain) {
            taken.addAll(table == null ? names() : table.header());
            Optional.ofNullable(graph.origin())
                    .flatMap(origin -> origin.file().read(Dataset::table))
                    .ifPresent(attributes -> taken.addAll(attributes.header()));
        }
        Suffixes columns = plain ? Suffixes.NONE : new Suffixes(List.copyOf(suffixes), taken);
        Subject subject = source instanceof SummedGroups summed
                ? new Subject(
                        null, source, summed.idName(), entryIds(), columns.names(names()), columns, this::vertexOf)
                : new Subject(file, source, "id", entryIds(), columns.names(names()), columns, this::vertexOf);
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
