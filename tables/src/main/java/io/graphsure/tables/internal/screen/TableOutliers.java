package io.graphsure.tables.internal.screen;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.tables.internal.dense.Sequences;
import io.graphsure.tables.internal.tile.StrongestNeighbors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the cells of a table that stand far out. Medians over time and over neighbours first name the suspects, since a
 * few errors do not move them. A regression on the other cells around each suspect then judges it.
 */
final class TableOutliers {
    private static final double SUSPECT = 4;
    private static final int TIME_REACH = 3;
    private static final int WITNESS_REACH = 2;

    /** The size that a tenth of all standard normal values exceed. A median would be 0 in a series such as rain. */
    private static final double UPPER_DECILE = 1.645;

    /** With fewer values, a vertex's usual departure may be that of an error, so the whole table's counts too. */
    private static final double FEW_VALUES = 40;

    private final Cells table;
    private final Graph graph;

    /** Each row's departures from the neighbours, from its own nearby times, and from the best of these or both. */
    private final List<double[]> fromGraph;

    private final List<double[]> fromTime;
    private final List<double[]> departures;
    private final double[] scales;

    /** Takes a table whose columns are in like units. */
    TableOutliers(Cells table, Graph graph, Workers workers) {
        this.table = table;
        this.graph = graph;
        int n = table.vertexCount();
        List<double[]> rows = workers.map(n, table::observedRow);
        fromTime = workers.map(n, v -> lessNearbyTimes(rows.get(v)));
        List<double[]> centered = workers.map(n, v -> lessMedian(rows.get(v)));
        fromGraph = workers.map(
                n, v -> table.times() > 2 * TIME_REACH ? lessNeighbors(centered, v) : lessNeighbors(rows, v));
        departures = workers.map(
                n,
                v -> Stream.of(fromGraph.get(v), fromTime.get(v), lessNeighbors(fromTime, v))
                        .limit(table.times() > 2 * TIME_REACH ? 3 : 1)
                        .map(each -> Map.entry(usualSize(each), each))
                        .min(Map.Entry.comparingByKey())
                        .orElseThrow()
                        .getValue());
        double[] own = departures.stream().mapToDouble(TableOutliers::usualSize).toArray();
        double typical = Scatter.median(own);
        double trust = Math.min(1, table.times() / FEW_VALUES);
        // A size that came out too small by chance would make errors of a noisy sensor's ordinary readings.
        double allowance = 1 + 1 / Math.sqrt(table.times());
        scales = Arrays.stream(own)
                .map(size -> Math.max(size * allowance, typical) * trust + typical * (1 - trust))
                .toArray();
    }

    private static double[] lessMedian(double[] row) {
        double median = Scatter.median(row);
        return Arrays.stream(row).map(value -> value - median).toArray();
    }

    private static double[] lessNearbyTimes(double[] row) {
        double[] near = new double[2 * TIME_REACH];
        return IntStream.range(0, row.length)
                .mapToDouble(t -> {
                    for (int lag = 1; lag <= TIME_REACH; lag++) {
                        near[2 * lag - 2] = t >= lag ? row[t - lag] : Double.NaN;
                        near[2 * lag - 1] = t + lag < row.length ? row[t + lag] : Double.NaN;
                    }
                    return row[t] - Sequences.medianOfFew(near);
                })
                .toArray();
    }

    private double[] lessNeighbors(List<double[]> rows, int v) {
        double[][] neighbors = Arrays.stream(StrongestNeighbors.of(graph, v))
                .mapToObj(rows::get)
                .toArray(double[][]::new);
        double[] near = new double[neighbors.length];
        return IntStream.range(0, table.times())
                .mapToDouble(t -> {
                    Arrays.setAll(near, i -> neighbors[i][t]);
                    return rows.get(v)[t] - Sequences.medianOfFew(near);
                })
                .toArray();
    }

    private static double usualSize(double[] departures) {
        return Scatter.quantile(Arrays.stream(departures).map(Math::abs).toArray(), 0.9) / UPPER_DECILE;
    }

    /** Returns, for each time, the vertices with a gross error. */
    List<BitSet> find(Workers workers) {
        double limit = Scatter.grossLimit((double) table.times() * table.vertexCount());
        if (table.times() < CellRegression.FEWEST_TIMES) {
            return beyond(limit);
        }
        List<BitSet> suspects = beyond(SUSPECT);
        BitSet doubted = new BitSet();
        suspects.forEach(doubted::or);
        CellRegression regression = new CellRegression(table.without(suspects), graph, workers);
        int[] vertices = doubted.stream().toArray();
        List<double[]> misses =
                workers.map(vertices.length, i -> regression.misses(vertices[i], table.observedRow(vertices[i])));
        for (int i = 0; i < vertices.length; i++) {
            int v = vertices[i];
            double[] miss = misses.get(i);
            // The regression predicts better than the medians do, and the limit tightens by as much.
            double scale = scales[v] * Math.min(1, usualSize(miss) / usualSize(departures.get(v)));
            IntStream.range(0, miss.length)
                    .filter(t -> !(Math.abs(miss[t]) > limit * scale))
                    .forEach(t -> suspects.get(t).clear(v));
        }
        return suspects;
    }

    private List<BitSet> beyond(double deviations) {
        List<BitSet> found = Stream.generate(BitSet::new).limit(table.times()).toList();
        for (int v = 0; v < scales.length; v++) {
            for (int t = 0; t < table.times(); t++) {
                if (scales[v] > 0 && Math.abs(departures.get(v)[t]) > deviations * scales[v] && !isConfirmed(t, v)) {
                    found.get(t).set(v);
                }
            }
        }
        return found;
    }

    /** It takes two witnesses that go half as far, since one is often just another error. */
    private boolean isConfirmed(int t, int v) {
        double half = departures.get(v)[t] / 2;
        long neighbors = Arrays.stream(StrongestNeighbors.of(graph, v))
                .filter(u -> departures.get(u)[t] / half > 1 || agrees(fromTime.get(u)[t], fromTime.get(v)[t], half))
                .count();
        long times = IntStream.rangeClosed(
                        Math.max(0, t - WITNESS_REACH), Math.min(table.times() - 1, t + WITNESS_REACH))
                .filter(other ->
                        other != t && agrees(fromGraph.get(v)[other], fromGraph.get(v)[t], half))
                .count();
        return neighbors >= 2 || times >= 2;
    }

    /** Both may hold a change that everything shares, so a witness must come close to the suspect as well. */
    private static boolean agrees(double witness, double suspect, double half) {
        return witness / half > 1 && witness / suspect > 0.6;
    }
}
