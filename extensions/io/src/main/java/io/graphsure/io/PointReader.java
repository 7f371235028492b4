package io.graphsure.io;

import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.geometry.Metric;
import io.graphsure.io.internal.format.Choices;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.Keys;
import io.graphsure.io.internal.format.MatrixGraphs;
import io.graphsure.io.internal.format.Origin;
import io.graphsure.io.internal.graph.EdgeOptions;
import io.graphsure.io.internal.graph.ParsedGraph;
import io.graphsure.io.internal.graph.TableOrder;
import io.graphsure.io.internal.graph.TableShape;
import io.graphsure.io.internal.label.Join;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Totals;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.mesh.Mesh;
import io.graphsure.io.internal.mesh.MeshParser;
import io.graphsure.io.internal.signal.Keyed;
import io.graphsure.io.internal.storage.Scratch;
import io.graphsure.io.internal.table.PointTable;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.GraphFormat;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Match;
import io.graphsure.io.option.Orientation;
import io.graphsure.io.spi.Dataset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads coordinates from a table with a row for each point, from a mesh, or from an installed
 * {@link io.graphsure.io.spi.FileFormat}. Each setting changes this reader and
 * returns it. Once it is set up, threads may share it. Reading takes time and memory linear in the file.
 *
 * <pre>{@code
 * LabeledGraph cells = Neighborhood.nearest(8).connect(new PointReader().read(Path.of("cells.tsv")));
 * }</pre>
 */
public final class PointReader {
    private @Nullable GraphFormat format;
    private Header header = Header.AUTO;
    private @Nullable String idColumn;
    private List<String> columns = List.of();
    private Metric metric = Metric.AUTO;
    private Match match = Match.AUTO;
    private DecimalMark decimal = DecimalMark.AUTO;
    private @Nullable String sheet;

    /** Creates a reader that finds everything out from the file. */
    public PointReader() {}

    /**
     * Names the format of a mesh that its name and content do not show; any other means a table: {@code
     * --graph-format}.
     */
    public PointReader format(GraphFormat format) {
        this.format = Objects.requireNonNull(format);
        return this;
    }

    /** Says whether the first row is a header: {@code --graph-header}. */
    public PointReader header(Header header) {
        this.header = Objects.requireNonNull(header);
        return this;
    }

    /** Names the column of ids, by name or by number from 1, or says "none": {@code --graph-id-column}. */
    public PointReader idColumn(String column) {
        idColumn = Objects.requireNonNull(column);
        return this;
    }

    /**
     * Names the columns of coordinates, or leaves them to be found if the list is empty: {@code --coordinate-columns}.
     */
    public PointReader columns(List<String> columns) {
        this.columns = List.copyOf(columns);
        return this;
    }

    /** Says whether the points lie in space or on the Earth: {@code --metric}. */
    public PointReader metric(Metric metric) {
        this.metric = Objects.requireNonNull(metric);
        return this;
    }

    /** Sets how {@link #addCoordinates} matches rows to vertices: {@code --match}. */
    public PointReader match(Match match) {
        this.match = Objects.requireNonNull(match);
        return this;
    }

    /** Names the part of a file that has several, such as a workbook's sheet, by name or by number from 1: {@code --graph-sheet}. */
    public PointReader sheet(String sheet) {
        this.sheet = Objects.requireNonNull(sheet);
        return this;
    }

    /** Sets the decimal mark: {@code --decimal}. */
    public PointReader decimalMark(DecimalMark mark) {
        decimal = Objects.requireNonNull(mark);
        return this;
    }

    /**
     * Returns the points as vertices with coordinates and no edges, for a {@link Neighborhood} to connect:
     * {@code --points}. Every point must have all its coordinates.
     */
    public LabeledGraph read(Path path) {
        Repairs repairs = new Repairs(path.toString());
        FormatFile decoded = FormatFile.open(path, new Choices(sheet, IoSettings.POINT_SHEET), repairs);
        Coordinates places = decoded == null
                ? null
                : MatrixGraphs.places(decoded, columns, metric).orElse(null);
        if (decoded != null && places != null) {
            return pointsOf(decoded, places, repairs);
        }
        try (TextFile file = decoded == null ? TextFile.open(path) : decoded.text("coordinates")) {
            GraphFormat found = format != null ? format : TableShape.declared(file);
            if (found != null && MeshParser.reads(found)) {
                Mesh mesh = new MeshParser(file, found, EdgeOptions.DEFAULT, repairs).mesh();
                return new LabeledGraph(
                        ParsedGraph.withoutEdges(mesh.vertices(), mesh.coordinates(), "points of a mesh"),
                        repairs.list(),
                        mesh);
            }
            return pointsOf(file, options(Match.AUTO, decoded), repairs);
        }
    }

    private LabeledGraph pointsOf(TextFile file, TableOptions options, Repairs repairs) {
        try (ScannedTable rows = ScannedTable.read(file, options, Scratch.memoryBudget())) {
            PointTable table = new PointTable(rows, null, options, metric, repairs);
            table.requireComplete();
            Totals.report(table.ids(), null, "row", repairs);
            Coordinates places = table.coordinates();
            Vertices vertices = Vertices.of(file.name(), table.ids(), places.size())
                    .withAliases(idColumn == null ? table.aliases() : List.of());
            LabeledGraph points = new LabeledGraph(
                    ParsedGraph.withoutEdges(vertices, places, "points in " + table.description()),
                    repairs.list(),
                    null);
            return table.isSlide() ? points.asSlide(UnaryOperator.identity()) : points;
        }
    }

    private LabeledGraph pointsOf(FormatFile file, Coordinates places, Repairs repairs) {
        Keys keys = Keys.of(file, idColumn, repairs);
        Vertices vertices = Vertices.of(file.name(), keys.ids(), places.size());
        for (int point = 0; point < places.size(); point++) {
            if (Double.isNaN(places.get(point, 0)) || Double.isNaN(places.get(point, places.dimension() - 1))) {
                throw file.lacks(
                        "place for " + Messages.quote(vertices.labels().get(point)), "Give it one, or remove it.");
            }
        }
        ParsedGraph points = ParsedGraph.withoutEdges(
                vertices, places, "points of " + file.format().name() + keys.description());
        boolean bareArray = file.read(Dataset::coordinates).isEmpty();
        return new LabeledGraph(points, repairs.list(), null)
                .from(bareArray ? null : Origin.of(file, keys, places.size()));
    }

    /**
     * Returns a graph with the coordinates that a table gives its vertices: {@code --coordinates}. The edges stay as
     * they are, and a vertex that the table lacks gets NaN.
     */
    public LabeledGraph addCoordinates(Path path, LabeledGraph graph) {
        Repairs repairs = new Repairs(path.toString());
        Choices choices = new Choices(sheet, IoSettings.POINT_SHEET);
        Origin origin = graph.origin();
        if (origin != null
                && origin.placesVertices()
                && graph.coordinates().isPresent()
                && columns.isEmpty()
                && origin.file().isSame(path, choices)) {
            return graph;
        }
        FormatFile decoded = FormatFile.open(path, choices, repairs);
        Coordinates places = decoded == null
                ? null
                : MatrixGraphs.places(decoded, columns, metric).orElse(null);
        if (decoded != null && places != null) {
            Labels ids = Keys.of(decoded, idColumn, repairs).idsFor(graph.vertices(), repairs);
            int[] vertexOfRow = join(decoded.name(), graph.vertices(), ids, places, repairs);
            return placed(graph, places, vertexOfRow, repairs)
                    .from(Origin.of(decoded, Keys.NONE, places.size())
                            .scatter(vertexOfRow, graph.vertices().size()));
        }
        TableOptions options = options(match, decoded);
        try (TextFile file = decoded == null ? TextFile.open(path) : decoded.text("coordinates");
                ScannedTable rows = ScannedTable.read(file, options, Scratch.memoryBudget())) {
            Vertices vertices =
                    Objects.requireNonNull(new Keyed(graph.vertices(), origin).verticesFor(rows, options, repairs));
            PointTable table = new PointTable(rows, vertices, options, metric, repairs);
            Coordinates listed = table.coordinates();
            return placed(graph, listed, join(file.name(), vertices, table.ids(), listed, repairs), repairs)
                    .from(origin == null ? null : origin.displaced());
        }
    }

    private int[] join(String file, Vertices vertices, @Nullable Labels ids, Coordinates rows, Repairs repairs) {
        return new Join(file, vertices, false, TableSettings.OF_POINTS, repairs).match(ids, rows.size(), "row", match);
    }

    private static LabeledGraph placed(LabeledGraph graph, Coordinates rows, int[] vertexOfRow, Repairs repairs) {
        Coordinates places =
                TableOrder.scatter(rows, vertexOfRow, graph.vertices().size());
        return graph.with(
                new ParsedGraph(graph.graph(), graph.vertices(), places, graph.description()), repairs.list());
    }

    private TableOptions options(Match matching, @Nullable FormatFile decoded) {
        return new TableOptions(
                matching,
                Orientation.ROWS,
                header,
                idColumn,
                columns,
                MissingMarkers.DEFAULT,
                decoded == null ? decimal : DecimalMark.POINT,
                TableSettings.OF_POINTS);
    }
}
