package io.graphsure.tables;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.numeric.KdTree;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Markers;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.Subspace;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * A graph that joins the rows of a table that rise and fall alike. Only the table's few leading patterns are compared.
 * They hold next to none of its noise, so the graph is not fitted to that. It takes time in proportion to the table.
 */
public final class LearnedGraph {
    private static final int FEWEST_COLUMNS = 8;
    private static final int FEWEST_TO_COMPARE = 48;
    private static final int MOST_COLUMNS = 2000;
    private static final int MOST_PATTERNS = 10;
    private static final int COLUMNS_PER_PATTERN = 6;
    private static final int NEIGHBORS = 6;

    /** A value so many deviations out is a marker or a gross error. */
    private static final double WILD = 8;

    /** A learned graph takes part if it leaves unexplained at most this share of what the given one does. */
    private static final double CLEARLY_BETTER = 0.8;

    private LearnedGraph() {}

    /**
     * Learns a graph from a table alone.
     *
     * @throws InvalidInputException if it has fewer than eight columns or three rows
     */
    public static Graph of(Readings table) {
        if (table.size() < FEWEST_COLUMNS || table.column(0).length < 3) {
            throw new InvalidInputException("A graph is learned from a table of at least " + FEWEST_COLUMNS
                    + " signals on 3 vertices, but there are " + table.size() + " on "
                    + (table.size() == 0 ? 0 : table.column(0).length) + ".");
        }
        return learn(standardized(table));
    }

    /**
     * Returns a given graph with the edges of a learned one, if that clearly explains more of the table on columns that
     * it has not seen. Otherwise it returns the given graph itself.
     */
    public static Graph beside(Graph given, Readings table) {
        if (table.size() < FEWEST_TO_COMPARE || given.vertexCount() <= 2 * NEIGHBORS || given.edgeCount() == 0) {
            return given;
        }
        double[][] columns = standardized(table);
        double[][] later = Arrays.copyOfRange(columns, columns.length / 2, columns.length);
        double ratio =
                unexplained(learn(Arrays.copyOf(columns, columns.length / 2)), later) / unexplained(given, later);
        if (!(ratio < CLEARLY_BETTER)) {
            return given;
        }
        Graph learned = learn(columns);
        double factor = totalWeight(given) / totalWeight(learned);
        GraphBuilder both = Graph.builder(given.vertexCount());
        given.forEachEdge((u, v, weight) -> both.addEdge(u, v, weight + factor * learned.weightBetween(u, v)));
        learned.forEachEdge((u, v, weight) -> {
            if (given.weightBetween(u, v) == 0) {
                both.addEdge(u, v, factor * weight);
            }
        });
        return both.build();
    }

    private static double totalWeight(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToDouble(graph::degree)
                .sum();
    }

    /** Returns some columns, with each row around its median and of unit size. A gap gets its column's mean. */
    private static double[][] standardized(Readings table) {
        int count = Math.min(MOST_COLUMNS, table.size());
        double[][] rows = Matrices.transpose(IntStream.range(0, count)
                .mapToObj(i -> table.column((int) ((long) i * table.size() / count)))
                .toArray(double[][]::new));
        for (double[] row : rows) {
            Arrays.setAll(
                    row,
                    t -> Double.isFinite(row[t])
                                    && !(Math.abs(row[t]) >= 999
                                            && row[t] == Math.rint(row[t])
                                            && Markers.isWellKnown(row[t]))
                            ? row[t]
                            : Double.NaN);
            double center = Scatter.median(row);
            double spread = (Scatter.quantile(row, 0.9) - Scatter.quantile(row, 0.1)) / 2.56;
            Arrays.setAll(
                    row, t -> spread > 0 && Math.abs(row[t] - center) > WILD * spread ? Double.NaN : row[t] - center);
            Rows.scale(
                    row,
                    1
                            / Math.sqrt(Arrays.stream(row)
                                    .filter(Double::isFinite)
                                    .map(value -> value * value)
                                    .average()
                                    .orElse(0)));
        }
        double[][] columns = Matrices.transpose(rows);
        for (double[] column : columns) {
            double mean =
                    Arrays.stream(column).filter(Double::isFinite).average().orElse(0);
            Arrays.setAll(column, v -> Double.isFinite(column[v]) ? column[v] - mean : 0);
        }
        return columns;
    }

    private static Graph learn(double[][] columns) {
        int n = columns[0].length;
        double[][] patterns = Matrices.product(
                Subspace.leading(columns, Math.min(MOST_PATTERNS, columns.length / COLUMNS_PER_PATTERN), 0), columns);
        double[][] places = Matrices.transpose(patterns);
        KdTree tree =
                new KdTree(Arrays.stream(places).flatMapToDouble(Arrays::stream).toArray(), patterns.length);
        int[][] nearest = IntStream.range(0, n)
                .mapToObj(v -> Arrays.stream(tree.nearest(places[v], NEIGHBORS + 1))
                        .filter(u -> u != v)
                        .limit(NEIGHBORS)
                        .toArray())
                .toArray(int[][]::new);
        double[] reaches = IntStream.range(0, n)
                .mapToDouble(v -> MathArrays.distance(places[v], places[nearest[v][nearest[v].length / 2]]))
                .toArray();
        GraphBuilder builder = Graph.builder(n);
        for (int vertex = 0; vertex < n; vertex++) {
            int v = vertex;
            // Each end's own reach sets the weight, so that a sparse region is joined as well as a dense one
            // (Zelnik-Manor and Perona, 2004).
            Arrays.stream(nearest[v])
                    .filter(u -> u > v || Arrays.stream(nearest[u]).noneMatch(back -> back == v))
                    .forEach(u -> builder.addEdge(
                            v,
                            u,
                            StrictMath.exp(-Math.min(
                                    10,
                                    Math.pow(MathArrays.distance(places[v], places[u]), 2)
                                            / (reaches[v] * reaches[u] + Double.MIN_NORMAL)))));
        }
        return builder.build();
    }

    /** Returns the share of the variance that is left after a regression on the neighbours' mean. */
    private static double unexplained(Graph graph, double[][] columns) {
        double[][] means = Arrays.stream(columns).map(graph::adjacencyTimes).toArray(double[][]::new);
        Arrays.stream(means)
                .forEach(sums -> Arrays.setAll(sums, v -> graph.degree(v) > 0 ? sums[v] / graph.degree(v) : 0));
        return 1
                - Math.pow(Math.max(0, Matrices.dot(columns, means)), 2)
                        / Matrices.dot(columns, columns)
                        / Matrices.dot(means, means);
    }
}
