package io.graphsure.io;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.NameAttribute;
import io.graphsure.io.internal.format.Origin;
import io.graphsure.io.internal.graph.ParsedGraph;
import io.graphsure.io.internal.graph.TableOrder;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.repair.Repair;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A graph with a label for each vertex, and what else its file said: coordinates, and the repairs made. Immutable. */
public final class LabeledGraph {
    private final ParsedGraph parsed;
    private final List<Repair> repairs;
    private final @Nullable FormatFile mesh;
    private final @Nullable Origin origin;

    /** Present for the spots of a slide: how to join those of them that turn out to be measured. */
    private final @Nullable UnaryOperator<LabeledGraph> rejoin;

    /** Present for points from several slides or samples: the one that each belongs to. */
    private final int @Nullable [] groups;

    LabeledGraph(ParsedGraph parsed, List<Repair> repairs, @Nullable FormatFile mesh) {
        this(parsed, repairs, mesh, null, null, null);
    }

    private LabeledGraph(
            ParsedGraph parsed,
            List<Repair> repairs,
            @Nullable FormatFile mesh,
            @Nullable Origin origin,
            @Nullable UnaryOperator<LabeledGraph> rejoin,
            int @Nullable [] groups) {
        this.groups = groups;
        this.origin = origin;
        this.rejoin = rejoin;
        this.parsed = parsed;
        this.repairs = List.copyOf(repairs);
        this.mesh = mesh;
    }

    /**
     * Labels a graph that was built in code, so that tables can be joined to it. The labels are copied.
     *
     * @throws InvalidInputException unless there is one label for each vertex, and all differ
     */
    public static LabeledGraph of(Graph graph, List<String> labels) {
        graph.requireOnePerVertex("The list of labels", labels.size());
        return new LabeledGraph(
                new ParsedGraph(graph, Vertices.named("the graph", labels), null, "graph built in code"),
                List.of(),
                null);
    }

    /** Returns the graph, whose vertices are numbered as the labels are. */
    public Graph graph() {
        return parsed.graph();
    }

    /**
     * Returns each vertex's id, as an unmodifiable view. A file without any has its positions: from 0 in OFF, PLY and
     * GIFTI, and otherwise from 1.
     */
    public List<String> labels() {
        return vertices().labels().asList();
    }

    /**
     * Returns each vertex's name, if a map has an attribute that names its areas and the {@link #labels} are something
     * else. Names may repeat, and are empty for a vertex that the map lacks.
     */
    public Optional<List<String>> names() {
        return origin == null ? Optional.empty() : NameAttribute.of(origin, labels());
    }

    /** Returns the vertices' places, if a file gave them. */
    public Optional<Coordinates> coordinates() {
        return Optional.ofNullable(parsed.coordinates());
    }

    /**
     * Returns each vertex's outline, if a map of polygons placed them. An outline is its rings, holes included, and a
     * ring is x and y in turn, in the units of the {@link #coordinates}. A vertex that is no region has no rings. The
     * arrays are new.
     */
    public Optional<List<double[][]>> outlines() {
        return origin == null ? Optional.empty() : origin.outlines();
    }

    /**
     * Returns whether the vertices' file holds signals too, as a map does in its attributes. {@link SignalReader#join}
     * reads them from it.
     */
    public boolean hasAttributes() {
        return origin != null
                && origin.file()
                        .read(file -> file.values().isPresent() || file.table().isPresent());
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
    FormatFile mesh() {
        return mesh;
    }

    /** Returns the same vertices with other edges or coordinates, and with the repairs that those took. */
    LabeledGraph with(ParsedGraph changed, List<Repair> more) {
        return new LabeledGraph(
                changed, Stream.concat(repairs.stream(), more.stream()).toList(), mesh, origin, rejoin, groups);
    }

    @Nullable
    Origin origin() {
        return origin;
    }

    LabeledGraph from(@Nullable Origin file) {
        return new LabeledGraph(parsed, repairs, mesh, file, rejoin, groups);
    }

    /** Returns whether the vertices came from this very file, whose rows then need no ids to be matched. */
    boolean cameFrom(FormatFile file) {
        return origin != null && origin.file() == file;
    }

    boolean isSlide() {
        return rejoin != null;
    }

    /** Returns these points as the spots of a slide, which are joined in this way. */
    LabeledGraph asSlide(UnaryOperator<LabeledGraph> join) {
        return new LabeledGraph(parsed, repairs, mesh, origin, join, groups);
    }

    int @Nullable [] groups() {
        return groups;
    }

    LabeledGraph inGroups(int @Nullable [] groupOfPoint) {
        return new LabeledGraph(parsed, repairs, mesh, origin, rejoin, groupOfPoint);
    }

    /** Returns a slide with only these spots, which are joined anew. */
    LabeledGraph withSpots(int[] spots) {
        Labels labels = new Labels();
        Arrays.stream(spots).forEach(spot -> labels.add(vertices().labels(), spot));
        ParsedGraph points = ParsedGraph.withoutEdges(
                Vertices.listed(vertices().source(), labels),
                coordinates().orElseThrow().select(spots),
                "measured spots");
        int[] all = groups;
        LabeledGraph joined = Objects.requireNonNull(rejoin)
                .apply(new LabeledGraph(points, List.of(), null)
                        .inGroups(
                                all == null
                                        ? null
                                        : Arrays.stream(spots)
                                                .map(spot -> all[spot])
                                                .toArray()));
        return new LabeledGraph(joined.parsed, repairs, null);
    }

    /** Returns this graph as a {@link TableOrder} has it. A mesh can be written back only in its own order. */
    LabeledGraph inOrderOf(@Nullable Labels ids, int[] vertexOfEntry) {
        TableOrder renumbering = new TableOrder(parsed, ids, vertexOfEntry);
        ParsedGraph result = renumbering.result();
        if (renumbering.changesNothing()) {
            return new LabeledGraph(result, repairs, mesh, origin, null, groups);
        }
        return new LabeledGraph(result, repairs, null)
                .from(
                        origin == null
                                ? null
                                : origin.scatter(
                                        renumbering.newOfOld(),
                                        result.vertices().size()));
    }

    /** Returns the source, the description and the counts, for people. */
    @Override
    public String toString() {
        return vertices().source() + ": " + description() + "; " + Messages.count(graph().vertexCount(), "vertex")
                + ", " + Messages.count(graph().edgeCount(), "edge");
    }
}
