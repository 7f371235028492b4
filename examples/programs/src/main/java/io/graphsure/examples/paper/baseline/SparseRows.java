package io.graphsure.examples.paper.baseline;

import io.graphsure.core.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An immutable sparse matrix, stored by rows. */
final class SparseRows {
    private final int columnCount;
    private final int[] starts;
    private final int[] columns;
    private final double[] values;

    private SparseRows(int columnCount, List<Map<Integer, Double>> rows) {
        this.columnCount = columnCount;
        starts = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            starts[row + 1] = starts[row] + rows.get(row).size();
        }
        columns = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .mapToInt(Integer::intValue)
                .toArray();
        values = rows.stream()
                .flatMap(row -> row.values().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Returns the matrix D that takes the weighted difference across each edge. */
    static SparseRows incidence(Graph graph) {
        List<Map<Integer, Double>> rows = new ArrayList<>();
        graph.forEachEdge((u, v, weight) -> rows.add(new TreeMap<>(Map.of(u, weight, v, -weight))));
        return new SparseRows(graph.vertexCount(), rows);
    }

    int rowCount() {
        return starts.length - 1;
    }

    SparseRows transposed() {
        List<Map<Integer, Double>> rows = emptyRows(columnCount);
        forEach((row, column, value) -> rows.get(column).put(row, value));
        return new SparseRows(rowCount(), rows);
    }

    SparseRows times(SparseRows right) {
        List<Map<Integer, Double>> rows = emptyRows(rowCount());
        forEach((row, inner, value) -> {
            for (int k = right.starts[inner]; k < right.starts[inner + 1]; k++) {
                rows.get(row).merge(right.columns[k], value * right.values[k], Double::sum);
            }
        });
        return new SparseRows(right.columnCount, rows);
    }

    double[] times(double[] x) {
        double[] product = new double[rowCount()];
        for (int row = 0; row < product.length; row++) {
            double sum = 0;
            for (int k = starts[row]; k < starts[row + 1]; k++) {
                sum += values[k] * x[columns[k]];
            }
            product[row] = sum;
        }
        return product;
    }

    /** Returns the root mean square of the rows' norms. */
    double typicalRowNorm() {
        return Math.sqrt(Vectors.dot(values, values) / rowCount());
    }

    void forEach(EntryVisitor visitor) {
        for (int row = 0; row < rowCount(); row++) {
            for (int k = starts[row]; k < starts[row + 1]; k++) {
                visitor.visit(row, columns[k], values[k]);
            }
        }
    }

    private static List<Map<Integer, Double>> emptyRows(int count) {
        return Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(count).toList();
    }

    @FunctionalInterface
    interface EntryVisitor {
        void visit(int row, int column, double value);
    }
}
