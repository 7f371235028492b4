package io.graphsure.io.internal.format;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.graph.Graph;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.geometry.Metric;
import io.graphsure.io.internal.graph.EdgeOptions;
import io.graphsure.io.internal.graph.Edges;
import io.graphsure.io.internal.graph.MatrixParser;
import io.graphsure.io.internal.graph.ParsedGraph;
import io.graphsure.io.internal.graph.SquareMatrix;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Matrix;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes graphs and points of the matrices and coordinates of a format. */
public final class MatrixGraphs {

    /** An edge is held as it is listed, sorted and in the graph. */
    private static final int BYTES_PER_EDGE = 40;

    private MatrixGraphs() {}

    /** Returns the graph of an adjacency matrix, with the file's coordinates if it has any. */
    public static ParsedGraph graph(
            FormatFile file, Matrix matrix, @Nullable String idColumn, EdgeOptions options, Repairs repairs) {
        int size = matrix.rows();
        if (matrix.columns() != size) {
            throw Messages.error(
                    file.name(),
                    "the matrix of a graph must be square, but is " + size + " by " + matrix.columns() + ".",
                    remedy("If its rows are coordinates, read it with {}.", IoSettings.POINTS));
        }
        FileLimits.require(file.name(), size, FileLimits.VERTICES, "vertices");
        Edges edges = new Edges(file.name(), options, repairs);
        HeapShare heap = new HeapShare(file.name());
        SparseColumns byRow = new SparseColumns(size, size, heap);
        long[] listed = {0};
        file.visit(matrix, (row, column, value) -> {
            listed[0]++;
            if (value != 0) {
                heap.take(BYTES_PER_EDGE);
                byRow.add(/* column= */ row, /* row= */ column, value);
            }
        });
        FileLimits.requireBelievable(file.name(), size, listed[0]);
        IntStream.range(0, size)
                .forEach(row -> byRow.forEach(row, (column, value) -> edges.addEntry(row, column, value)));
        Vertices vertices = DatasetVertices.of(file, size, idColumn, repairs);
        Graph graph = edges.build(size, vertices.labels()::get, Edges.Listing.DIRECTED);
        return new ParsedGraph(
                graph,
                vertices,
                file.read(Dataset::coordinates).orElse(null),
                DatasetVertices.describe(file, vertices) + edges.weighting());
    }

    /** Returns a square matrix of finite numbers, such as a covariance, with its rows in vertex order. */
    public static double[][] square(FormatFile file, Vertices vertices, TableOptions options, Repairs repairs) {
        if (file.dataset() instanceof MatrixParser listed) {
            return SquareMatrix.read(file.name(), listed, vertices, options, repairs);
        }
        Matrix matrix = file.read(Dataset::values).orElse(null);
        if (matrix == null) {
            try (ScannedTable sheet = file.scan(options, "matrix", vertices)) {
                return SquareMatrix.read(sheet, vertices, options, repairs);
            }
        }
        int size = vertices.size();
        if (matrix.rows() != size || matrix.columns() != size) {
            throw file.lacks("matrix of " + size + " by " + size + ", with a row for every vertex");
        }

        double[][] square = new double[size][size];
        file.visit(matrix, (row, column, value) -> square[row][column] += finite(file, row, column, value));
        return square;
    }

    /**
     * Returns a file's own coordinates, or else the columns of its array.
     *
     * @param columns those that the user chose, which are an array's or else are left to the file's table
     */
    public static Optional<Coordinates> places(FormatFile file, List<String> columns, Metric metric) {
        return file.read(Dataset::coordinates)
                .filter(own -> columns.isEmpty())
                .or(() -> file.read(Dataset::ids).isEmpty()
                        ? file.read(Dataset::values).map(matrix -> axes(file, matrix, columns))
                        : Optional.empty())
                .map(places -> measured(file, places, metric));
    }

    private static Coordinates axes(FormatFile file, Matrix matrix, List<String> columns) {
        FileLimits.require(file.name(), matrix.columns(), FileLimits.COLUMNS, "columns");
        HeapShare heap = new HeapShare(file.name());
        SparseColumns store = new SparseColumns(matrix.columns(), matrix.rows(), heap);
        heap.take(2L * Double.BYTES * matrix.rows() * matrix.columns());
        file.visit(matrix, (row, column, value) -> store.add(column, row, finite(file, row, column, value)));
        List<String> unnamed = Collections.nCopies(matrix.columns(), "");
        IntStream chosen = columns.isEmpty()
                ? IntStream.range(0, matrix.columns())
                : columns.stream()
                        .mapToInt(
                                name -> ColumnNames.resolve(file.name(), unnamed, name, IoSettings.COORDINATE_COLUMNS));
        return Coordinates.cartesian(chosen.mapToObj(store::get).toArray(double[][]::new));
    }

    private static Coordinates measured(FormatFile file, Coordinates places, Metric metric) {
        if (metric == Metric.GREAT_CIRCLE) {
            if (places.dimension() != 2 || Arrays.stream(places.axis(1)).anyMatch(y -> Math.abs(y) > 90)) {
                throw file.lacks(
                        "longitudes and latitudes", remedy("Use {}.", IoSettings.METRIC.with(Metric.EUCLIDEAN)));
            }
            return Coordinates.geographic(places.axis(0), places.axis(1));
        }
        return metric == Metric.EUCLIDEAN && places.isGeographic()
                ? Coordinates.cartesian(places.axis(0), places.axis(1))
                : places;
    }

    private static double finite(FormatFile file, int row, int column, double value) {
        if (!Double.isFinite(value)) {
            throw Messages.error(
                    file.name() + ", row " + (row + 1) + ", column " + (column + 1),
                    value + " is not a finite number.");
        }
        return value;
    }
}
