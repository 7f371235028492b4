package io.graphsure.tables.internal.screen;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.plan.Finding;
import io.graphsure.tables.internal.tile.StrongestNeighbors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds runs of one exact value that are far too long for chance, while the neighbours go on changing. */
public final class StuckSensors implements Screen {
    private static final int SHORTEST = 8;

    /**
     * Real readings repeat in spells, so a run must be this unlikely even if only every second repeat is taken as news.
     */
    private static final double FALSE_ALARMS = 1e-3;

    /** A value's own rate of repeats counts as if it had been seen this many times more, at the table's rate. */
    private static final double PRIOR_STEPS = 20;

    public static final Finding STUCK = Finding.note(
            "stuck-sensor",
            "Some sensors repeated one value for too long. Those readings took no part in the other results.");

    @Override
    public String name() {
        return "stuck-sensors";
    }

    /** A change of units would hide the repeats, so this screen comes before that. */
    @Override
    public int rank() {
        return -20;
    }

    @Override
    public Problem screen(Problem problem) {
        Cells cells = problem.cells();
        if (!problem.isOf(Family.GAUSSIAN) || cells.times() < 2 * SHORTEST || !problem.isScreened()) {
            return problem;
        }
        List<Repeat> runs =
                problem.engine().workers().map(cells.vertexCount(), v -> runsOf(v, cells.observedRow(v))).stream()
                        .flatMap(List::stream)
                        .toList();
        if (runs.isEmpty()) {
            return problem;
        }
        // Resting at the least value, as a rain gauge does, says nothing of how often other values repeat.
        double least = Arrays.stream(cells.columns())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .min()
                .orElseThrow();
        double[] ownRates = IntStream.range(0, cells.vertexCount())
                .mapToDouble(v -> repeatRate(
                        cells, v, IntStream.range(1, cells.times()).filter(t -> cells.columns()[t - 1][v] != least)))
                .map(rate -> Double.isNaN(rate) ? 0 : rate)
                .toArray();
        double usual = Math.max(1.0 / cells.times(), Scatter.median(ownRates));
        Map<Double, Tally> byValue = tallies(cells, runs);
        List<BitSet> stuck = Stream.generate(BitSet::new).limit(cells.times()).toList();
        for (Repeat run : runs) {
            int repeats = run.end - run.start - 1;
            Tally same = Objects.requireNonNull(byValue.get(run.value));
            double ofValue = (same.repeats - repeats + PRIOR_STEPS * usual) / (same.steps - repeats + PRIOR_STEPS);
            long steps = IntStream.range(1, cells.times())
                    .filter(t -> cells.isObserved(t, run.vertex)
                            && cells.isObserved(t - 1, run.vertex)
                            && cells.columns()[t - 1][run.vertex] != least)
                    .count();
            double ofSensor =
                    (ownRates[run.vertex] * steps - repeats) / Math.max(PRIOR_STEPS, (double) steps - repeats);
            double chance = Math.pow(Math.max(usual, Math.max(ofValue, ofSensor)), repeats / 2.0);
            if (chance * cells.times() * cells.vertexCount() < FALSE_ALARMS
                    && neighborsChange(cells, problem.engine().graph(), run)) {
                stuck.subList(run.start + 1, run.end).forEach(vertices -> vertices.set(run.vertex));
            }
        }
        return problem.setAside(STUCK, stuck);
    }

    private static List<Repeat> runsOf(int vertex, double[] row) {
        List<Repeat> runs = new ArrayList<>();
        for (int start = 0, end = 1; end <= row.length; end++) {
            if (end == row.length || row[end] != row[start]) {
                if (end - start >= SHORTEST) {
                    runs.add(new Repeat(vertex, start, end, row[start] + 0.0));
                }
                start = end;
            }
        }
        return runs;
    }

    /**
     * Counts how often each value of a run is followed by itself anywhere, since zeros of rain or a full scale do that
     * rightly.
     */
    private static Map<Double, Tally> tallies(Cells cells, List<Repeat> runs) {
        Map<Double, Tally> tallies = new HashMap<>();
        runs.forEach(run -> tallies.put(run.value, new Tally()));
        for (int t = 1; t < cells.times(); t++) {
            for (int v = 0; v < cells.vertexCount(); v++) {
                Tally tally = tallies.get(cells.columns()[t - 1][v] + 0.0);
                if (tally != null && cells.isObserved(t, v)) {
                    tally.steps++;
                    tally.repeats += cells.columns()[t][v] == cells.columns()[t - 1][v] ? 1 : 0;
                }
            }
        }
        return tallies;
    }

    private static double repeatRate(Cells cells, int vertex, IntStream times) {
        return times.filter(t -> cells.isObserved(t, vertex) && cells.isObserved(t - 1, vertex))
                .map(t -> cells.columns()[t][vertex] == cells.columns()[t - 1][vertex] ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    private static boolean neighborsChange(Cells cells, Graph graph, Repeat run) {
        return Scatter.median(Arrays.stream(StrongestNeighbors.of(graph, run.vertex))
                        .mapToDouble(u -> repeatRate(cells, u, IntStream.range(run.start + 1, run.end)))
                        .toArray())
                < 0.5;
    }

    private record Repeat(int vertex, int start, int end, double value) {}

    private static final class Tally {
        long steps;
        long repeats;
    }
}
