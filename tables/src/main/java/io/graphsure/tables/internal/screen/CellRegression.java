package io.graphsure.tables.internal.screen;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Series;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.Sequences;
import io.graphsure.tables.internal.tile.StrongestNeighbors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Predicts each cell of a vertex from its own nearest times and from its neighbours, by least squares. */
final class CellRegression {
    /** With fewer times, the dozen coefficients would fit the errors too. */
    static final int FEWEST_TIMES = 60;

    private static final int[] OWN_LAGS = {-2, -1, 1, 2};
    private static final double RIDGE = 1e-3;

    private final Cells trusted;
    private final Graph graph;
    private final List<double[]> rows;

    /** Takes the cells to learn and predict from. */
    CellRegression(Cells trusted, Graph graph, Workers workers) {
        this.trusted = trusted;
        this.graph = graph;
        rows = workers.map(trusted.vertexCount(), v -> Series.bridged(trusted.observedRow(v)));
    }

    /** Returns how far each of a vertex's readings lies from its prediction. */
    double[] misses(int v, double[] readings) {
        List<double[]> features = new ArrayList<>();
        Arrays.stream(OWN_LAGS).forEach(lag -> features.add(Sequences.shifted(rows.get(v), lag)));
        double[] around = new double[readings.length];
        for (int u : StrongestNeighbors.of(graph, v)) {
            features.add(rows.get(u).clone());
            Rows.add(1, rows.get(u), around);
        }
        features.add(Sequences.shifted(around, -1));
        features.add(Sequences.shifted(around, 1));
        features.add(rows.get(v).clone());
        double[][] all = features.toArray(double[][]::new);
        double mean = Matrices.centerRows(all)[all.length - 1];
        int[] known = IntStream.range(0, readings.length)
                .filter(t -> trusted.isObserved(t, v))
                .toArray();
        double[][] products = Matrices.covariance(Matrices.columns(all, known), 1);
        int count = all.length - 1;
        double[][] gram = Matrices.columns(Arrays.copyOf(products, count), 0, count);
        IntStream.range(0, count).forEach(k -> gram[k][k] += RIDGE * gram[k][k] + 1e-150);
        double[] factors = Rows.mix(Arrays.copyOf(products[count], count), List.of(Matrices.inverse(gram)));
        double[] predicted = Rows.mix(factors, features);
        return IntStream.range(0, readings.length)
                .mapToDouble(t -> readings[t] - mean - predicted[t])
                .toArray();
    }
}
