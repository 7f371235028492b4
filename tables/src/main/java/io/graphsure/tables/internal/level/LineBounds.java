package io.graphsure.tables.internal.level;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.tables.internal.tile.StrongestNeighbors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds a {@link NoiseBound} for each column and each row of a filled table, in time that grows with its size. */
record LineBounds(Cells table, Graph graph, Workers workers) {
    private static final int REGRESSORS = 8;

    /** A column's rough part is its difference from each vertex's neighbours. The nearest columns explain it. */
    List<NoiseBound> ofColumns() {
        double[] norms =
                IntStream.range(0, graph.vertexCount()).mapToDouble(this::norm).toArray();
        List<double[]> rough = workers.map(table.times(), t -> {
            double[] column = table.columns()[t];
            double[] sums = graph.adjacencyTimes(column);
            Arrays.setAll(sums, v -> graph.degree(v) == 0 ? 0 : (column[v] - sums[v] / graph.degree(v)) / norms[v]);
            return sums;
        });
        return NoiseBound.withoutCopies(workers.map(
                table.times(),
                t -> NoiseBound.of(
                        masked(rough.get(t), v -> table.isObserved(t, v) && graph.degree(v) > 0),
                        nearestTimes(t).mapToObj(rough::get).toList())));
    }

    private IntStream nearestTimes(int t) {
        return IntStream.rangeClosed(1, REGRESSORS)
                .flatMap(lag -> IntStream.of(t + lag, t - lag))
                .filter(other -> other >= 0
                        && other < table.times()
                        && table.missing().get(other).cardinality() < table.vertexCount() / 2)
                .limit(REGRESSORS);
    }

    /** Returns the deviation of a vertex's difference from its neighbours, under white noise. */
    private double norm(int v) {
        return Math.sqrt(1
                + IntStream.range(graph.firstArc(v), graph.firstArc(v + 1))
                        .mapToDouble(arc -> Math.pow(graph.weight(arc) / graph.degree(v), 2))
                        .sum());
    }

    /** A row's rough part is its second difference in time. Its nearest neighbours explain it. */
    List<NoiseBound> ofRows() {
        int[] times = IntStream.range(0, table.times())
                .filter(t -> table.missing().get(t).cardinality() < table.vertexCount())
                .toArray();
        List<double[]> rough = workers.map(
                table.vertexCount(),
                v -> IntStream.range(2, times.length)
                        .mapToDouble(i -> (table.columns()[times[i]][v]
                                        - 2 * table.columns()[times[i - 1]][v]
                                        + table.columns()[times[i - 2]][v])
                                / Math.sqrt(6))
                        .toArray());
        return NoiseBound.withoutCopies(workers.map(
                table.vertexCount(),
                v -> NoiseBound.of(
                        masked(
                                rough.get(v),
                                i -> table.isObserved(times[i], v)
                                        && table.isObserved(times[i + 1], v)
                                        && table.isObserved(times[i + 2], v)),
                        Arrays.stream(StrongestNeighbors.of(graph, v))
                                .mapToObj(rough::get)
                                .toList())));
    }

    private static double[] masked(double[] line, IntPredicate seen) {
        return IntStream.range(0, line.length)
                .mapToDouble(i -> seen.test(i) ? line[i] : Double.NaN)
                .toArray();
    }
}
