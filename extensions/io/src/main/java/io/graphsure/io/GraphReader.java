package io.graphsure.io;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.io.graph.EdgeOptions;
import io.graphsure.io.graph.Edges;
import io.graphsure.io.graph.Formats;
import io.graphsure.io.graph.GraphParsers;
import io.graphsure.io.graph.ParsedGraph;
import io.graphsure.io.label.Join;
import io.graphsure.io.label.Labels;
import io.graphsure.io.label.Vertices;
import io.graphsure.io.mesh.Mesh;
import io.graphsure.io.mesh.MeshParser;
import io.graphsure.io.model.Coordinates;
import io.graphsure.io.model.DecimalMark;
import io.graphsure.io.model.GraphFormat;
import io.graphsure.io.model.Limits;
import io.graphsure.io.model.Match;
import io.graphsure.io.model.Metric;
import io.graphsure.io.model.Orientation;
import io.graphsure.io.model.Symmetrization;
import io.graphsure.io.spatial.NeighborGraphs;
import io.graphsure.io.table.PointTable;
import io.graphsure.io.table.Scratch;
import io.graphsure.io.table.Sheet;
import io.graphsure.io.table.TableOptions;
import io.graphsure.io.text.Messages;
import io.graphsure.io.text.MissingMarkers;
import io.graphsure.io.text.Repairs;
import io.graphsure.io.text.TextFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph from a file, or builds one from points. Every setting is optional, and a null restores its default.
 * Messages name each setting by its flag on the command line. Not thread-safe while it is being set up.
 *
 * <pre>{@code
 * LoadedGraph roads = new GraphReader().read(Path.of("roads.csv"));
 * LoadedGraph cells = new GraphReader().nearestNeighbors(Path.of("cells.tsv"), 8);
 * }</pre>
 *
 * <p>Files may be gzipped, and may be pipes. Reading throws {@link InvalidInputException} for a file that is absent,
 * malformed, ambiguous or beyond {@link Limits}; {@link UncheckedIOException} if the disk fails; and
 * {@link CancellationException} if the thread is interrupted.
 */
public final class GraphReader {
    private @Nullable GraphFormat format;
    private @Nullable Boolean header;
    private List<String> edgeColumns = List.of();
    private @Nullable String weightColumn;
    private boolean unweighted;
    private boolean distances;
    private double bandwidth = Double.NaN;
    private Symmetrization symmetrization = Symmetrization.MAX;
    private DecimalMark decimal = DecimalMark.AUTO;
    private @Nullable String idColumn;
    private List<String> coordinateColumns = List.of();
    private Metric metric = Metric.AUTO;

    /** Creates a reader that finds everything out from the file. */
    public GraphReader() {}

    /** Overrides the format that the name and content show: {@code --graph-format}. */
    public GraphReader format(@Nullable GraphFormat format) {
        this.format = format;
        return this;
    }

    /** Says whether the first row of a table of edges, entries or points is a header: {@code --graph-header}. */
    public GraphReader header(@Nullable Boolean header) {
        this.header = header;
        return this;
    }

    /** Names the two columns of an edge's ends, by name or by number from 1: {@code --edge-columns}. */
    public GraphReader edgeColumns(@Nullable List<String> columns) {
        if (columns != null && !columns.isEmpty() && columns.size() != 2) {
            throw new InvalidInputException("--edge-columns needs 2 columns, but got " + columns.size() + ".");
        }
        edgeColumns = columns == null ? List.of() : List.copyOf(columns);
        return this;
    }

    /** Names the column or attribute that holds the weights or distances: {@code --weight-column}. */
    public GraphReader weightColumn(@Nullable String column) {
        weightColumn = column;
        return this;
    }

    /** Gives every edge the weight 1: {@code --unweighted}. */
    public GraphReader unweighted(boolean unweighted) {
        this.unweighted = unweighted;
        return this;
    }

    /**
     * Takes the file's values as distances d, and makes weights exp(-d² / 2h²) of them, but no less than 1e-12:
     * {@code --distances}. Graphs from points always have such weights, unless they are unweighted.
     */
    public GraphReader distances(boolean distances) {
        this.distances = distances;
        return this;
    }

    /** Sets h, and implies {@link #distances}: {@code --bandwidth}. By default h is the mean distance above 0. */
    public GraphReader bandwidth(@Nullable Double bandwidth) {
        this.bandwidth = bandwidth == null ? Double.NaN : requirePositive("--bandwidth", bandwidth);
        return this;
    }

    /** Sets the rule for one-way edges and for pairs with several weights: {@code --symmetrize}. */
    public GraphReader symmetrization(@Nullable Symmetrization rule) {
        symmetrization = Objects.requireNonNullElse(rule, Symmetrization.MAX);
        return this;
    }

    /** Sets the decimal mark: {@code --decimal}. */
    public GraphReader decimalMark(@Nullable DecimalMark mark) {
        decimal = Objects.requireNonNullElse(mark, DecimalMark.AUTO);
        return this;
    }

    /** Names the id column of a table of points, or says "none": {@code --graph-id-column}. */
    public GraphReader idColumn(@Nullable String column) {
        idColumn = column;
        return this;
    }

    /** Names the columns that hold the coordinates of points: {@code --coordinate-columns}. */
    public GraphReader coordinateColumns(@Nullable List<String> columns) {
        coordinateColumns = columns == null ? List.of() : List.copyOf(columns);
        return this;
    }

    /** Sets how distances between points are measured: {@code --metric}. */
    public GraphReader metric(@Nullable Metric metric) {
        this.metric = Objects.requireNonNullElse(metric, Metric.AUTO);
        return this;
    }

    /** Reads a graph in any {@link GraphFormat}, in time and memory linear in the file. */
    public LoadedGraph read(Path path) {
        Repairs repairs = new Repairs(path.toString());
        try (TextFile file = TextFile.open(path)) {
            GraphFormat found = format != null ? format : Formats.declared(file);
            if (found != null && MeshParser.reads(found)) {
                MeshParser parser = new MeshParser(file, found, edgeOptions(false), repairs);
                return new LoadedGraph(parser.graph(), repairs.list(), parser.mesh());
            }
            EdgeOptions options = edgeOptions(distances || !Double.isNaN(bandwidth));
            return new LoadedGraph(GraphParsers.parse(file, found, options, repairs), repairs.list(), null);
        }
    }

    /**
     * Joins each point of a table or a mesh to its nearest neighbours: {@code --points} and {@code --neighbors}. Of two
     * equally near points the earlier wins. In few dimensions this takes O(n log n) time.
     */
    public LoadedGraph nearestNeighbors(Path points, int neighbors) {
        return fromPoints(points, requireNeighbors(neighbors), Double.NaN);
    }

    /** Joins each of some points to its nearest neighbours. */
    public LoadedGraph nearestNeighbors(Coordinates points, int neighbors) {
        return fromPoints(points, requireNeighbors(neighbors), Double.NaN);
    }

    /** Joins the points of a table or a mesh that are at most a radius apart, in km on the Earth: {@code --radius}. */
    public LoadedGraph withinRadius(Path points, double radius) {
        return fromPoints(points, 0, requirePositive("--radius", radius));
    }

    /** Joins those of some points that are at most a radius apart. */
    public LoadedGraph withinRadius(Coordinates points, double radius) {
        return fromPoints(points, 0, requirePositive("--radius", radius));
    }

    /**
     * Returns a graph with the coordinates that a table gives its vertices. The edges stay as they are, and a vertex
     * that the table lacks gets NaN.
     */
    public LoadedGraph addCoordinates(LoadedGraph graph, Path table, @Nullable Match match) {
        Repairs repairs = new Repairs(table.toString());
        TableOptions options = pointOptions(null, Objects.requireNonNullElse(match, Match.AUTO));
        try (TextFile file = TextFile.open(table);
                Sheet sheet = Sheet.read(file, options, Scratch.memoryBudget())) {
            PointTable points = new PointTable(sheet, graph.vertices(), options, metric, repairs);
            Coordinates places = points.coordinates();
            int[] vertexOfRow = new Join(file.name(), graph.vertices(), false, repairs)
                    .match(points.ids(), places.size(), "row", options.match());
            return graph.withCoordinates(places, vertexOfRow, repairs.list());
        }
    }

    private LoadedGraph fromPoints(Coordinates points, int neighbors, double radius) {
        Repairs repairs = new Repairs("The points");
        Vertices vertices = Vertices.numbered("The points", 1, points.size());
        return new LoadedGraph(link(vertices, points, "", neighbors, radius, repairs), repairs.list(), null);
    }

    private LoadedGraph fromPoints(Path path, int neighbors, double radius) {
        Repairs repairs = new Repairs(path.toString());
        try (TextFile file = TextFile.open(path)) {
            GraphFormat found = format != null ? format : Formats.declared(file);
            if (found != null && MeshParser.reads(found)) {
                Mesh mesh = new MeshParser(file, found, edgeOptions(false), repairs).mesh();
                return new LoadedGraph(
                        link(mesh.vertices(), mesh.coordinates(), "", neighbors, radius, repairs),
                        repairs.list(),
                        mesh);
            }
            TableOptions options = pointOptions(header, Match.AUTO);
            try (Sheet sheet = Sheet.read(file, options, Scratch.memoryBudget())) {
                PointTable points = new PointTable(sheet, null, options, metric, repairs);
                points.requireComplete();
                Coordinates places = points.coordinates();
                Labels ids = points.ids();
                Vertices vertices = ids == null
                        ? Vertices.numbered(file.name(), 1, places.size())
                        : Vertices.listed(file.name(), ids);
                return new LoadedGraph(
                        link(vertices, places, " in " + points.description(), neighbors, radius, repairs),
                        repairs.list(),
                        null);
            }
        }
    }

    private ParsedGraph link(
            Vertices vertices, Coordinates places, String columns, int neighbors, double radius, Repairs repairs) {
        Edges edges = new Edges(vertices.source(), edgeOptions(true), repairs);
        NeighborGraphs graphs = new NeighborGraphs(vertices.source(), places, edges, repairs);
        Graph graph = neighbors > 0 ? graphs.nearest(neighbors) : graphs.within(radius);
        String description =
                (neighbors > 0 ? Messages.count(neighbors, "nearest neighbour") : "neighbours within " + radius)
                        + (places.isGeographic() ? " by great-circle kilometres" : " by Euclidean distance")
                        + columns
                        + edges.weighting();
        return new ParsedGraph(graph, vertices, places, description);
    }

    EdgeOptions edgeOptions(boolean asDistances) {
        return new EdgeOptions(
                header, edgeColumns, weightColumn, unweighted, asDistances, bandwidth, symmetrization, decimal);
    }

    private TableOptions pointOptions(@Nullable Boolean headed, Match match) {
        return new TableOptions(
                match,
                Orientation.ROWS,
                headed,
                idColumn,
                coordinateColumns,
                MissingMarkers.DEFAULT,
                decimal,
                "--graph-");
    }

    private static int requireNeighbors(int neighbors) {
        if (neighbors < 1) {
            throw new InvalidInputException("--neighbors must be at least 1, but was " + neighbors + ".");
        }
        return neighbors;
    }

    private static double requirePositive(String flag, double value) {
        if (!(value > 0 && value <= Double.MAX_VALUE)) {
            throw new InvalidInputException(flag + " must be a finite number above 0, but was " + value + ".");
        }
        return value;
    }
}
