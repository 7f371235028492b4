package io.graphsure.io;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.geometry.Metric;
import io.graphsure.io.internal.format.Choices;
import io.graphsure.io.internal.format.DatasetVertices;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.MatrixGraphs;
import io.graphsure.io.internal.format.Origin;
import io.graphsure.io.internal.graph.ParsedGraph;
import io.graphsure.io.internal.graph.TableOrder;
import io.graphsure.io.internal.label.Join;
import io.graphsure.io.internal.label.KeyChoice;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Totals;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.mesh.Mesh;
import io.graphsure.io.internal.table.PointGroups;
import io.graphsure.io.internal.table.PointTable;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.internal.text.TextOutput;
import io.graphsure.io.option.Contiguity;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.GraphFormat;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Match;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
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
    private @Nullable String groupColumn;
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

    /**
     * Names the column of slides or samples, whose points are never joined to each other's, or says "none": {@code
     * --group-column}. By default the usual names for one, such as {@code library_id}, are recognised.
     */
    public PointReader groupColumn(String column) {
        groupColumn = Objects.requireNonNull(column);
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

    /**
     * Names the part of a file that has several, such as a workbook's sheet, by name or by number from 1:
     * {@code --graph-sheet}.
     */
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
        try (FormatFile file = new FormatFile(path, choices(format), repairs)) {
            if (file.dataset() instanceof Mesh mesh) {
                int[] groups = groupsOf(file, repairs);
                return new LabeledGraph(mesh.points(), repairs.list(), file).inGroups(groups);
            }
            return MatrixGraphs.places(file, columns, metric)
                    .map(places -> pointsOf(file, places, repairs))
                    .orElseGet(() -> pointsInTable(file, repairs));
        } catch (InvalidInputException refusal) {
            throw repairs.explain(refusal);
        }
    }

    private LabeledGraph pointsInTable(FormatFile file, Repairs repairs) {
        TableOptions options = options(Match.AUTO);
        try (ScannedTable rows = file.scanPoints(options)) {
            PointTable table = new PointTable(rows, null, options, metric, repairs);
            table.requireComplete();
            Totals.report(table.ids(), null, "row", repairs);
            Coordinates places = table.coordinates();
            Vertices vertices = Vertices.of(file.name(), table.ids(), places.size())
                    .withKeys(idColumn == null ? table.keys() : List.of());
            int[] groups = table.groups(groupColumn, repairs);
            LabeledGraph points = new LabeledGraph(
                            ParsedGraph.withoutEdges(vertices, places, "points in " + table.description()),
                            repairs.list(),
                            null)
                    .inGroups(groups);
            return table.isSlide() ? points.asSlide(UnaryOperator.identity()) : points;
        }
    }

    private LabeledGraph pointsOf(FormatFile file, Coordinates places, Repairs repairs) {
        Vertices vertices = DatasetVertices.of(file, places.size(), idColumn, repairs);
        for (int point = 0; point < places.size(); point++) {
            if (Double.isNaN(places.get(point, 0)) || Double.isNaN(places.get(point, places.dimension() - 1))) {
                throw file.lacks(
                        "place for " + Messages.quote(vertices.labels().get(point)),
                        remedy("Give it one, or remove it."));
            }
        }
        ParsedGraph points =
                ParsedGraph.withoutEdges(vertices, places, "points of " + DatasetVertices.describe(file, vertices));
        boolean bareArray = file.read(Dataset::coordinates).isEmpty();
        int[] groups = groupsOf(file, repairs);
        return new LabeledGraph(points, repairs.list(), null)
                .from(bareArray ? null : Origin.of(file, places.size()))
                .inGroups(groups);
    }

    private int @Nullable [] groupsOf(FormatFile file, Repairs repairs) {
        Table table = file.read(Dataset::table).orElse(visitor -> {});
        IntFunction<List<String>> column = index -> file.read(dataset -> {
            List<String> cells = new ArrayList<>();
            table.forEach(row -> cells.add(TextOutput.spell(row.get(index))));
            return cells;
        });
        return PointGroups.find(
                file.name(),
                table.header(),
                column,
                groupColumn,
                !file.read(Dataset::ids).isEmpty(),
                repairs);
    }

    /**
     * Returns a graph with the coordinates that a table gives its vertices: {@code --coordinates}. The edges stay as
     * they are, and a vertex that the table lacks gets NaN.
     */
    public LabeledGraph addCoordinates(Path path, LabeledGraph graph) {
        Repairs repairs = new Repairs(path.toString());

        Origin origin = graph.origin();
        if (origin != null
                && origin.placesVertices()
                && graph.coordinates().isPresent()
                && columns.isEmpty()
                && origin.file().isSame(path, choices(null))) {
            return graph;
        }
        try (FormatFile file = new FormatFile(path, choices(null), repairs)) {
            Coordinates places = MatrixGraphs.places(file, columns, metric).orElse(null);
            if (places != null) {
                Vertices listed = DatasetVertices.of(file, places.size(), idColumn, repairs);
                List<String> sample = KeyChoice.Ids.of(graph.vertices().isLabelled() ? graph.labels() : List.of())
                        .cells();
                listed = KeyChoice.of(
                        listed, List.of(new KeyChoice.Ids(graph.vertices().key(), sample)), repairs);
                Labels ids = listed.isLabelled() ? listed.labels() : null;
                int[] vertexOfRow = join(file.name(), graph.vertices(), ids, places, repairs);
                return placed(graph, places, vertexOfRow, repairs)
                        .from(Origin.of(file, places.size())
                                .scatter(vertexOfRow, graph.vertices().size()));
            }
            try (ScannedTable rows = file.scan(options(match), "coordinates", graph.vertices())) {
                Vertices vertices = rows.keyed(graph.vertices(), options(match), repairs);
                PointTable table = new PointTable(rows, vertices, options(match), metric, repairs);
                Coordinates listed = table.coordinates();
                return placed(graph, listed, join(file.name(), vertices, table.ids(), listed, repairs), repairs)
                        .from(origin == null ? null : origin.displaced());
            }
        }
    }

    private int[] join(String file, Vertices vertices, @Nullable Labels ids, Coordinates rows, Repairs repairs) {
        return new Join(file, vertices, false, TableSettings.OF_POINTS, repairs).match(ids, rows.size(), "row", match);
    }

    private static LabeledGraph placed(LabeledGraph graph, Coordinates rows, int[] vertexOfRow, Repairs repairs) {
        Coordinates places =
                rows.select(TableOrder.invert(vertexOfRow, graph.vertices().size()));
        return graph.with(
                new ParsedGraph(graph.graph(), graph.vertices(), places, graph.description()), repairs.list());
    }

    private TableOptions options(Match matching) {
        return TableOptions.ofGraph(matching, header, idColumn, columns, decimal);
    }

    private Choices choices(@Nullable GraphFormat given) {
        return new Choices(sheet, IoSettings.POINT_SHEET, Contiguity.QUEEN, given, options(match));
    }
}
