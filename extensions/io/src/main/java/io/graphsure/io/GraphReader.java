package io.graphsure.io;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.format.Choices;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.MatrixGraphs;
import io.graphsure.io.internal.format.Origin;
import io.graphsure.io.internal.graph.EdgeOptions;
import io.graphsure.io.internal.graph.EdgeSource;
import io.graphsure.io.internal.graph.EdgeValues;
import io.graphsure.io.internal.graph.ParsedGraph;
import io.graphsure.io.internal.graph.TableShape;
import io.graphsure.io.internal.mesh.Mesh;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Preview;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.option.Contiguity;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.GraphFormat;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Symmetrization;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Matrix;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph from a file that lists its edges, in any {@link GraphFormat} or installed
 * {@link io.graphsure.io.spi.FileFormat}. Each setting changes this reader and
 * returns it. Once it is set up, threads may share it.
 *
 * <pre>{@code
 * LabeledGraph roads = new GraphReader().weightColumn("km").distances(true).read(Path.of("roads.csv"));
 * }</pre>
 *
 * @see PointReader
 */
public final class GraphReader {
    private @Nullable GraphFormat format;
    private Header header = Header.AUTO;
    private List<String> edgeColumns = List.of();
    private @Nullable String weightColumn;
    private boolean unweighted;
    private EdgeValues values = EdgeValues.UNKNOWN;
    private double bandwidth = Double.NaN;
    private Symmetrization symmetrization = Symmetrization.MAX;
    private DecimalMark decimal = DecimalMark.AUTO;
    private @Nullable String sheet;
    private Contiguity contiguity = Contiguity.QUEEN;
    private @Nullable String idColumn;

    /** Creates a reader that finds everything out from the file. */
    public GraphReader() {}

    /** Overrides the format that the name and content show: {@code --graph-format}. */
    public GraphReader format(GraphFormat format) {
        this.format = Objects.requireNonNull(format);
        return this;
    }

    /** Says whether the first row of an edge list or a matrix is a header: {@code --graph-header}. */
    public GraphReader header(Header header) {
        this.header = Objects.requireNonNull(header);
        return this;
    }

    /** Names the columns of an edge's ends, by name or by number from 1: {@code --edge-columns}. */
    public GraphReader edgeColumns(String source, String target) {
        edgeColumns = List.of(source, target);
        return this;
    }

    /** Names the column or attribute that holds the weights or distances: {@code --weight-column}. */
    public GraphReader weightColumn(String column) {
        weightColumn = Objects.requireNonNull(column);
        return this;
    }

    /** Gives every edge the weight 1, whatever else is set: {@code --unweighted}. */
    public GraphReader unweighted(boolean unweighted) {
        this.unweighted = unweighted;
        return this;
    }

    /**
     * Takes the file's values as distances d, and makes weights exp(-d² / 2h²) of them, but no less than 1e-12:
     * {@code --distances}. False takes them as weights: {@code --no-distances}. By default their name or their
     * triangles tell.
     */
    public GraphReader distances(boolean distances) {
        values = distances ? EdgeValues.DISTANCES : EdgeValues.WEIGHTS;
        return this;
    }

    /**
     * Sets h, and implies {@link #distances}: {@code --bandwidth}. By default h is the mean distance from a vertex to
     * its 8 nearest neighbours.
     *
     * @throws InvalidInputException unless it is finite and above 0
     */
    public GraphReader bandwidth(double bandwidth) {
        this.bandwidth = Messages.requirePositive(IoSettings.BANDWIDTH, bandwidth);
        return this;
    }

    /** Sets the rule for one-way edges and for pairs with several weights: {@code --symmetrize}. */
    public GraphReader symmetrization(Symmetrization rule) {
        symmetrization = Objects.requireNonNull(rule);
        return this;
    }

    /**
     * Names the part of a file that has several, such as a workbook's sheet, by name or by number from 1:
     * {@code --graph-sheet}.
     */
    public GraphReader sheet(String sheet) {
        this.sheet = Objects.requireNonNull(sheet);
        return this;
    }

    /** Says which polygons of a map are neighbours: {@code --contiguity}. By default those that share a point are. */
    public GraphReader contiguity(Contiguity rule) {
        contiguity = Objects.requireNonNull(rule);
        return this;
    }

    /** Names the attribute that holds the ids of a map's polygons, or says "none": {@code --graph-id-column}. */
    public GraphReader idColumn(String column) {
        idColumn = Objects.requireNonNull(column);
        return this;
    }

    /** Sets the decimal mark: {@code --decimal}. */
    public GraphReader decimalMark(DecimalMark mark) {
        decimal = Objects.requireNonNull(mark);
        return this;
    }

    /** Reads a graph, in time and memory linear in the file. */
    public LabeledGraph read(Path path) {
        Repairs repairs = new Repairs(path.toString());
        EdgeOptions options = new EdgeOptions(
                header,
                edgeColumns,
                weightColumn,
                unweighted,
                Double.isNaN(bandwidth) ? values : EdgeValues.DISTANCES,
                bandwidth,
                symmetrization,
                IoSettings.SYMMETRIZE,
                decimal);
        Choices choices = new Choices(sheet, IoSettings.GRAPH_SHEET, contiguity, format, options.forMatrix());
        try (FormatFile file = new FormatFile(path, choices, repairs)) {
            return read(file, options, repairs);
        } catch (InvalidInputException refusal) {
            throw repairs.explain(refusal);
        }
    }

    private LabeledGraph read(FormatFile file, EdgeOptions options, Repairs repairs) {
        if (file.dataset() instanceof EdgeSource listed) {
            return new LabeledGraph(listed.graph(options), repairs.list(), listed instanceof Mesh ? file : null);
        }
        Matrix adjacency = file.read(Dataset::adjacency).orElse(null);
        if (adjacency != null) {
            ParsedGraph parsed = MatrixGraphs.graph(file, adjacency, idColumn, options, repairs);
            boolean bareArray =
                    parsed.coordinates() == null && !parsed.vertices().isLabelled();
            return new LabeledGraph(parsed, repairs.list(), null)
                    .from(bareArray ? null : Origin.of(file, adjacency.rows()));
        }
        if (file.read(
                dataset -> dataset.values().isPresent() || dataset.coordinates().isPresent())) {
            throw file.lacks(
                    "edges or polygons",
                    remedy("To join its points to their neighbours, read it with {}.", IoSettings.POINTS));
        }
        Preview preview = file.preview(options.forMatrix(), "edges");
        try {
            return new LabeledGraph(TableShape.parse(preview, format, options, repairs), repairs.list(), null);
        } finally {
            preview.grid().close();
        }
    }
}
