package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.GraphReader;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.Neighborhood;
import io.graphsure.io.PointReader;
import io.graphsure.io.geometry.Metric;
import io.graphsure.io.option.Contiguity;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.GraphFormat;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Symmetrization;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where the graph comes from. */
final class GraphFlags {
    private static final int USUAL_NEIGHBORS = 8;

    @Option(
            names = "--graph",
            order = Subcommand.FIRST,
            paramLabel = "FILE",
            description = "An edge list, matrix, spatial weights file, map or mesh.")
    @Nullable
    Path graph;

    @Option(names = "--points", paramLabel = "FILE", description = "Coordinates to build the graph from instead.")
    @Nullable
    Path points;

    @Option(
            names = "--neighbors",
            paramLabel = "K",
            description = "Join each point to its K nearest. Default: " + USUAL_NEIGHBORS + ".")
    @Nullable
    Integer neighbors;

    @Option(names = "--radius", paramLabel = "R", description = "Join all points within R; kilometres on the Earth.")
    @Nullable
    Double radius;

    @Option(
            names = "--graph-format",
            paramLabel = "NAME",
            description = "edge-list, matrix, matrix-market, gal, gwt, graphml, gml, obj, off, ply, stl or gifti.")
    @Nullable
    GraphFormat format;

    @Option(
            names = "--contiguity",
            paramLabel = "queen|rook",
            description = "Join a map's polygons that share a point, or a border. Default: queen.")
    @Nullable
    Contiguity contiguity;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A workbook's sheet, an archive's array or a layer of cells.")
    @Nullable
    String sheet;

    @Option(
            names = "--graph-sheet",
            paramLabel = "NAME",
            description = "The same for the graph, if the signals have another.")
    @Nullable
    String graphSheet;

    @Option(names = "--graph-header", paramLabel = "yes|no", description = "Whether the graph's first row is a header.")
    Header header = Header.AUTO;

    @Option(
            names = "--edge-columns",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "The columns of an edge's ends.")
    List<String> edgeColumns = new ArrayList<>();

    @Option(names = "--weight-column", paramLabel = "NAME", description = "The column or attribute of the weights.")
    @Nullable
    String weightColumn;

    @Option(names = "--unweighted", description = "Give every edge the weight 1.")
    boolean unweighted;

    @Option(names = "--distances", description = "The file holds distances: make Gaussian weights of them.")
    boolean distances;

    @Option(names = "--no-distances", description = "The file holds weights, though they look like distances.")
    boolean notDistances;

    @Option(
            names = "--bandwidth",
            paramLabel = "H",
            description = "The Gaussian's width. Default: the mean distance of near neighbours.")
    @Nullable
    Double bandwidth;

    @Option(
            names = "--symmetrize",
            paramLabel = "max|min|mean|sum",
            description = "How one-way and repeated edges become one. Default: max.")
    Symmetrization symmetrization = Symmetrization.MAX;

    @Option(names = "--graph-id-column", paramLabel = "NAME|none", description = "The ids of the points or polygons.")
    @Nullable
    String idColumn;

    @Option(
            names = "--group-column",
            paramLabel = "NAME|none",
            description = "The slide or sample of each point; no edge joins two. Default: a usual name.")
    @Nullable
    String groupColumn;

    @Option(
            names = "--coordinate-columns",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "The coordinates of the points.")
    List<String> coordinateColumns = new ArrayList<>();

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description = "euclidean or great-circle. Default: from the columns' names.")
    Metric metric = Metric.AUTO;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark of the graph and the signals.")
    DecimalMark decimal = DecimalMark.AUTO;

    /** Whether {@code --sheet} is meant for another file than the graph's. */
    boolean sheetIsTaken;

    /** Refuses flags that contradict each other and files that are absent, without reading any. */
    void check(Session session) {
        if ((graph == null) == (points == null)) {
            throw new InvalidInputException("Give either --graph FILE or --points FILE.");
        }
        if (neighbors != null && radius != null) {
            throw new InvalidInputException(
                    "--neighbors and --radius both say which --points are joined. Leave one out.");
        }
        if (notDistances && (distances || bandwidth != null || points != null)) {
            throw new InvalidInputException(
                    "--no-distances cannot go with --distances, --bandwidth or --points. Leave one out.");
        }
        if (points == null && (neighbors != null || radius != null)) {
            throw new InvalidInputException(
                    "--neighbors and --radius build a graph from --points. Leave them out with --graph.");
        }
        if (points == null && groupColumn != null) {
            throw new InvalidInputException(
                    "--group-column keeps groups of --points apart. Leave it out with --graph.");
        }
        if (points != null && contiguity != null) {
            throw new InvalidInputException(
                    "--contiguity joins the polygons of a --graph. Leave it out with --points.");
        }
        if (contiguity != null && graphSheet != null) {
            throw new InvalidInputException("--contiguity is for a map, which has no --graph-sheet. Leave one out.");
        }
        if (unweighted && (weightColumn != null || distances || bandwidth != null)) {
            throw new InvalidInputException(
                    "--unweighted cannot go with --weight-column, --distances or --bandwidth. Leave one out.");
        }
        if (!edgeColumns.isEmpty() && edgeColumns.size() != 2) {
            throw new InvalidInputException("--edge-columns needs 2 columns, but got " + edgeColumns.size() + ".");
        }
        session.input(graph != null ? "--graph" : "--points", source());
    }

    Path source() {
        return Objects.requireNonNull(graph != null ? graph : points);
    }

    /** Reads the graph, once the flags are {@linkplain #check checked}. */
    LabeledGraph read(Terminal terminal) {
        terminal.begin("Reading the graph");
        if (points == null) {
            return graphReader().read(source());
        }
        LabeledGraph places = pointReader().header(header).read(points);
        return neighborhood(places.graph().vertexCount()).connect(places);
    }

    /** Reads the graph, and tells the user what was found and repaired. */
    LabeledGraph readAndTell(Terminal terminal) {
        LabeledGraph loaded = read(terminal);
        terminal.tell(loaded.toString());
        terminal.warnOf(loaded.repairs());
        return loaded;
    }

    /** Returns a reader for {@code --points} or {@code --coordinates}. Only the first shares the graph's header. */
    PointReader pointReader() {
        PointReader reader =
                new PointReader().columns(coordinateColumns).metric(metric).decimalMark(decimal);
        if (format != null) {
            reader.format(format);
        }
        if (groupColumn != null) {
            reader.groupColumn(groupColumn);
        }
        ownSheet().ifPresent(reader::sheet);
        return idColumn == null ? reader : reader.idColumn(idColumn);
    }

    private Optional<String> ownSheet() {
        return Optional.ofNullable(graphSheet != null || sheetIsTaken ? graphSheet : sheet);
    }

    private Neighborhood neighborhood(int pointCount) {
        int usual = Math.max(1, Math.min(USUAL_NEIGHBORS, pointCount - 1));
        Neighborhood reach = radius != null
                ? Neighborhood.within(radius)
                : Neighborhood.nearest(Objects.requireNonNullElse(neighbors, usual));
        Neighborhood near = reach.unweighted(unweighted).symmetrization(symmetrization);
        return bandwidth == null ? near : near.bandwidth(bandwidth);
    }

    private GraphReader graphReader() {
        GraphReader reader = new GraphReader()
                .header(header)
                .unweighted(unweighted)
                .symmetrization(symmetrization)
                .decimalMark(decimal);
        if (distances || notDistances) {
            reader.distances(distances);
        }
        if (format != null) {
            reader.format(format);
        }
        if (!edgeColumns.isEmpty()) {
            reader.edgeColumns(edgeColumns.get(0), edgeColumns.get(1));
        }
        if (weightColumn != null) {
            reader.weightColumn(weightColumn);
        }
        if (contiguity != null) {
            reader.contiguity(contiguity);
        }
        if (idColumn != null) {
            reader.idColumn(idColumn);
        }
        ownSheet().ifPresent(reader::sheet);
        return bandwidth == null ? reader : reader.bandwidth(bandwidth);
    }
}
