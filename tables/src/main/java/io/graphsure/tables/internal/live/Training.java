package io.graphsure.tables.internal.live;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Heap;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Named;
import io.graphsure.tables.internal.cycle.Cycles;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.tile.Tile;
import io.graphsure.tables.internal.tile.Tiling;
import io.graphsure.tables.spi.Forecaster;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Learns a model. The run on the whole table gives the noise, the bounds and the fills, and the filters then go through
 * its times as they will through later ones.
 */
public final class Training {
    private static final int FEWEST_TIMES = 20;
    private static final int MOST_REPLAYED = 3000;
    private static final int LONGEST_CYCLE = 2016;
    private static final double BYTES_PER_VERTEX = 20_000;

    /** Below this correlation from one column to the next, a table without times has no order. */
    private static final double ORDERED = 0.15;

    /** A vertex gets a noise level of its own if what was removed there differs from the usual by this factor. */
    private static final double UNEVEN = 1.6;

    private final ModelState state = new ModelState();
    private final Denoiser denoiser;
    private final Readings history;
    private final List<DenoiseResult> results;
    private final Plan plan;
    private final LiveScale scale;

    private Training(Denoiser denoiser, Readings history, List<DenoiseResult> results, Plan plan) {
        this.denoiser = denoiser;
        this.history = history;
        this.results = results;
        this.plan = plan;
        scale = LiveScale.of(Settings.family(plan));
    }

    /** Takes a table, and what the denoiser made of it. */
    public static ModelState learn(
            Denoiser denoiser,
            Readings table,
            List<DenoiseResult> results,
            List<String> ids,
            List<Named<Forecaster>> plugins) {
        denoiser.engine().graph().requireOnePerVertex("The list of ids", ids.size());
        List<Plan> plans = denoiser.plans(table);
        int[] times = IntStream.range(0, table.size())
                .filter(t -> !results.get(t).isUnchanged())
                .toArray();
        if (times.length < FEWEST_TIMES) {
            throw new InvalidInputException("A model is learned from at least " + FEWEST_TIMES
                    + " times, but the table has " + times.length + ".");
        }
        if (Arrays.stream(times)
                                .mapToObj(t -> Settings.family(plans.get(t)))
                                .distinct()
                                .count()
                        > 1
                || table.has(Readings.Layer.ERRORS)) {
            throw new InvalidInputException(
                    "A model is of one variable whose noise stays the same, but the columns are of several kinds or have standard errors.");
        }
        if (ids.size() * BYTES_PER_VERTEX > ModelFile.LARGEST) {
            throw new InvalidInputException("A model can hold " + (int) (ModelFile.LARGEST / BYTES_PER_VERTEX)
                    + " vertices, but the graph has " + ids.size() + ".");
        }
        Heap.require(3 * ids.size() * BYTES_PER_VERTEX, "A model of " + ids.size() + " vertices", "");
        int[] replayed = Arrays.copyOfRange(times, Math.max(0, times.length - MOST_REPLAYED), times.length);
        return new Training(
                        denoiser,
                        denoiser.withExposure(table).select(replayed),
                        Arrays.stream(replayed).mapToObj(results::get).toList(),
                        plans.get(times[0]))
                .learn(ids, plugins);
    }

    private ModelState learn(List<String> ids, List<Named<Forecaster>> plugins) {
        int n = ids.size();
        int last = history.size() - 1;
        double per = plan.find(Settings.PER).orElse(1.0);
        double[][] estimates = new double[history.size()][];
        double[][] readings = new double[history.size()][];
        for (int t = 0; t <= last; t++) {
            double[] values = results.get(t).values();
            history.denominators(t).ifPresent(sizes -> Arrays.setAll(values, v -> values[v] * sizes[v] / per));
            double[] read = history.column(t).clone();
            IntStream.concat(
                            Arrays.stream(results.get(t).missing()),
                            Arrays.stream(results.get(t).outliers()))
                    .forEach(v -> read[v] = Double.NaN);
            Arrays.stream(results.get(t).outliers()).forEach(v -> values[v] = Double.NaN);
            estimates[t] = Arrays.stream(values).map(scale.forward).toArray();
            readings[t] = read;
        }
        double[][] scaled = Matrices.map(readings, scale.forward);
        double[] levels = levels(Matrices.plus(scaled, -1, estimates));
        double[][] columns = Cells.columns(
                history.size(), n, (t, v) -> (Double.isNaN(scaled[t][v]) ? estimates[t][v] : scaled[t][v]) / levels[v]);
        double[][] rows = Matrices.transpose(columns);
        double[] means = Arrays.stream(rows)
                .mapToDouble(row ->
                        Arrays.stream(row).filter(Double::isFinite).average().orElse(0))
                .toArray();
        state.put("ids", ids);
        state.put("family", List.of(Settings.family(plan)));
        state.put("forecasters", plugins.stream().map(Named::name).toList());
        state.put("levels", levels);
        state.put(
                "units",
                IntStream.range(0, n)
                        .mapToDouble(v -> history.denominators(last)
                                .map(sizes -> sizes[v] / per)
                                .orElse(1.0))
                        .toArray());
        describeReadings(readings);
        keepTime(rows, means);
        List<Tile> tiles = Tiling.of(denoiser.engine(), 2).all();
        state.put("patches", tiles.size());
        IntStream.range(0, tiles.size())
                .forEach(i -> PatchFilter.start(state, i, tiles.get(i).patch(), means));
        new LiveRun(state, plugins, denoiser.engine().workers()).replay(columns, history.times());
        return state.completed();
    }

    /** Returns the noise at each vertex. It is never quite 0, since all is measured in its units. */
    private double[] levels(double[][] removed) {
        double[] own = Arrays.stream(Matrices.transpose(removed))
                .mapToDouble(Scatter::deviation)
                .toArray();
        double usual = Scatter.median(own);
        double spread = Scatter.spread(results.get(results.size() - 1).values());
        double sigma = scale == LiveScale.COUNTS && !plan.has(Settings.SIGMA)
                ? 1
                : Math.max(
                        spread > 0 && scale == LiveScale.GAUSSIAN ? 1e-4 * spread : 1e-9,
                        Scatter.median(results.stream()
                                .mapToDouble(DenoiseResult::sigma)
                                .filter(each -> each > 0)
                                .toArray()));
        double[] given = denoiser.noise()
                .independentDeviations()
                .orElseThrow(
                        () -> new InvalidInputException("A model needs noise that is independent between vertices."));
        boolean measured = !plan.has(Settings.SIGMA) && !plan.has(Settings.NOISE) && scale != LiveScale.COUNTS;
        return IntStream.range(0, own.length)
                .mapToDouble(v -> (sigma > 0 ? sigma : 1e-9)
                        * (measured && own[v] > 0 && Math.abs(Math.log(own[v] / usual)) > Math.log(UNEVEN)
                                ? own[v] / usual
                                : given[v]))
                .toArray();
    }

    private void describeReadings(double[][] readings) {
        DoubleSummaryStatistics range = Arrays.stream(readings)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double repeats = IntStream.range(1, readings.length)
                .boxed()
                .flatMapToDouble(t -> IntStream.range(0, readings[t].length)
                        .mapToDouble(v -> Math.abs(Math.signum(readings[t][v] - readings[t - 1][v]))))
                .filter(Double::isFinite)
                .map(changed -> 1 - changed)
                .average()
                .orElse(1);

        state.put("range", range.getMin(), range.getMax());
        state.put(
                "bounds",
                plan.get(Settings.CLIP).get(0),
                plan.get(Settings.CLIP).get(1),
                wasRecognized("bounds") ? 1 : 0);
        state.put(
                "markers",
                plan.find(Settings.MARKERS).orElse(List.of()).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
        if (plan.has(Settings.MARKERS) && !wasRecognized("markers")) {
            state.put("markersAreAll", 1);
        }
        state.put("replaces", plan.is(Settings.OUTLIERS) ? 1 : 0);
        // As for a whole table, only every second repeat is taken as news.
        state.put(
                "longestRepeat",
                scale == LiveScale.COUNTS
                        ? Double.POSITIVE_INFINITY
                        : Math.max(8, 2 * Math.log(1e-7) / Math.log(Math.min(0.999, repeats + 1e-9))));
    }

    private boolean wasRecognized(String code) {
        return results.get(0).findings().stream()
                .anyMatch(finding -> finding.code().equals(code));
    }

    /** With times, the cycle is kept in steps of time, so that its phase survives breaks. */
    private void keepTime(double[][] rows, double[] means) {
        double[][] centered = Cells.columns(
                rows.length, history.size(), (v, t) -> Double.isNaN(rows[v][t]) ? 0 : rows[v][t] - means[v]);
        double lagged = Matrices.dot(
                        Matrices.columns(centered, 1, history.size()),
                        Matrices.columns(centered, 0, history.size() - 1))
                / Matrices.dot(centered, centered);
        int period = Cycles.periodOf(history.withColumns(List.of(Matrices.transpose(rows))))
                .orElse(0);
        double[] times = history.times()
                .orElseGet(() ->
                        IntStream.range(0, history.size()).asDoubleStream().toArray());
        IntToDoubleFunction span = lag -> Scatter.median(IntStream.range(lag, times.length)
                .mapToDouble(t -> times[t] - times[t - lag])
                .toArray());
        double step = span.applyAsDouble(1);
        // Months differ in length, so the steps of a cycle are spread evenly over its mean length.
        double slots = Math.rint(span.applyAsDouble(period) / step);
        double length = period == 0
                ? step
                : IntStream.range(period, times.length)
                        .mapToDouble(t -> times[t] - times[t - period])
                        .filter(each -> Math.abs(each - slots * step) < step)
                        .average()
                        .orElse(slots * step);
        state.put(
                "clock",
                slots > 1 && slots <= LONGEST_CYCLE ? length / slots : step,
                times[0],
                times[0],
                history.times().isPresent() ? 1 : 0);
        state.put("period", slots > 1 && slots <= LONGEST_CYCLE ? slots : 1);
        state.put("ordered", history.times().isPresent() || period > 0 || lagged > ORDERED ? 1 : 0);
    }
}
