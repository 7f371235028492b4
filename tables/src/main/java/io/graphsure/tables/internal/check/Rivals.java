package io.graphsure.tables.internal.check;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Series;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.estimators.Counts;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What one would do without this library. Each falls back on the mean where it has nothing to go by. */
final class Rivals {
    private Rivals() {}

    /** Takes a table with NaN in its gaps. The vertices of a series are taken to have levels of their own. */
    static Map<String, Cells.CellValue> ofReadings(Cells seen, Graph graph, boolean isSeries) {
        double overall = mean(Arrays.stream(seen.columns()).flatMapToDouble(Arrays::stream), 0);
        double[] ofRows = IntStream.range(0, isSeries ? seen.vertexCount() : 0)
                .mapToDouble(v -> mean(Arrays.stream(seen.observedRow(v)), overall))
                .toArray();
        double[] ofColumns = Arrays.stream(seen.columns())
                .mapToDouble(column -> mean(Arrays.stream(column), overall))
                .toArray();
        Cells.CellValue level = (t, v) -> isSeries ? ofRows[v] : ofColumns[t];
        Map<String, Cells.CellValue> rivals = new LinkedHashMap<>();
        rivals.put("mean", level);
        rivals.put(
                "neighbours",
                (t, v) -> level.at(t, v)
                        + overNeighbors(
                                graph,
                                v,
                                u -> seen.isObserved(t, u) ? seen.columns()[t][u] - level.at(t, u) : 0,
                                u -> seen.isObserved(t, u) ? 1 : 0,
                                0));
        if (isSeries) {
            double[][] bridged = IntStream.range(0, seen.vertexCount())
                    .mapToObj(v -> Series.bridged(Arrays.stream(seen.observedRow(v))
                            .map(value -> value - ofRows[v])
                            .toArray()))
                    .toArray(double[][]::new);
            rivals.put("interpolation", (t, v) -> ofRows[v] + bridged[v][t]);
        }
        return rivals;
    }

    /** Returns rates. */
    static Map<String, Cells.CellValue> ofCounts(Counts counts, Graph graph) {
        double[][] events = counts.events();
        double[][] exposure = counts.exposure();
        double[] overall = IntStream.range(0, counts.times())
                .mapToDouble(t -> Arrays.stream(events[t]).sum()
                        / Arrays.stream(exposure[t]).sum())
                .toArray();
        Map<String, Cells.CellValue> rivals = new LinkedHashMap<>();
        rivals.put("mean", (t, v) -> overall[t]);
        rivals.put("neighbours", (t, v) -> overNeighbors(graph, v, u -> events[t][u], u -> exposure[t][u], overall[t]));
        rivals.put("raw", (t, v) -> events[t][v] / exposure[t][v]);
        return rivals;
    }

    private static double overNeighbors(
            Graph graph, int vertex, IntToDoubleFunction value, IntToDoubleFunction size, double otherwise) {
        double sum = 0;
        double total = 0;
        for (int arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
            sum += graph.weight(arc) * value.applyAsDouble(graph.target(arc));
            total += graph.weight(arc) * size.applyAsDouble(graph.target(arc));
        }
        return total > 0 ? sum / total : otherwise;
    }

    private static double mean(DoubleStream values, double otherwise) {
        return values.filter(Double::isFinite).average().orElse(otherwise);
    }
}
