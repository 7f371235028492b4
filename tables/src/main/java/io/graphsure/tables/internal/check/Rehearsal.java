package io.graphsure.tables.internal.check;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.HiddenCells;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Circle;
import io.graphsure.estimators.Counts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs the whole plan on a table with some of it hidden, and tallies the errors there.
 *
 * @param table the columns that are denoised, without their markers
 * @param units what each column's errors are measured in
 * @param further settings for the run. It has intervals only if they ask for them
 */
public record Rehearsal(Denoiser denoiser, Readings table, List<Plan> plans, List<Double> units, Plan further) {
    private static final double HIDDEN_SHARE = 0.1;
    private static final double KEPT_EVENTS = 0.8;
    private static final int MOST_QUANTITIES = 7;

    /** Hides readings in the shape of the real gaps or, if there are none, at random. */
    public void hideReadings(long seed, Misses tally) {
        Cells all = cells();
        Cells fewer = all.gapCount() > 0 ? HiddenCells.from(all, seed) : atRandom(all, new SplittableRandom(seed));
        Cells seen = Cells.of(
                IntStream.range(0, all.times()).mapToObj(fewer::observedColumn).toArray(double[][]::new));
        List<DenoiseResult> results = run(table.withColumns(List.of(seen.columns())));
        Map<String, Cells.CellValue> rivals =
                Rivals.ofReadings(seen, denoiser.engine().graph(), isSeries(table));
        for (int time = 0; time < all.times(); time++) {
            int t = time;
            double[] readings = all.columns()[t];
            double[] values = results.get(t).values();
            double turn = Settings.family(plans.get(t)).equals(Circle.FAMILY)
                    ? Circle.of(readings).turn()
                    : Double.POSITIVE_INFINITY;
            // For a good estimate, the noise is what it removed and what it left.
            double noise = Math.sqrt(IntStream.range(0, values.length)
                            .mapToDouble(v -> Math.pow(Math.IEEEremainder(values[v] - seen.columns()[t][v], turn), 2))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0)
                    + Math.pow(results.get(t).estimatedRmse().orElse(0), 2));
            IntPredicate hidden = v -> all.isObserved(t, v) && !seen.isObserved(t, v);
            score(results.get(t), t, hidden, v -> 1, v -> readings[v], v -> noise, rivals, turn, tally);
        }
    }

    private static Cells atRandom(Cells all, RandomGenerator random) {
        List<BitSet> hidden = Stream.generate(BitSet::new).limit(all.times()).toList();
        hidden.forEach(column ->
                IntStream.range(0, all.vertexCount()).forEach(v -> column.set(v, random.nextDouble() < HIDDEN_SHARE)));
        return all.without(hidden);
    }

    /** Hides a share of the events of counts, or of the trials of proportions. */
    public void hideEvents(long seed, Misses tally) {
        Cells all = cells();
        double[][] events = all.filledWith(new double[all.gapCount()]).columns();
        double[][] sizes = all.map((t, v) -> all.isObserved(t, v)
                        ? table.denominators(t)
                                .map(column -> column[v] > 0 ? column[v] : 0)
                                .orElse(1.0)
                        : 0)
                .columns();
        boolean ofTrials = table.has(Readings.Layer.TRIALS);
        Counts part = (ofTrials ? Counts.ofTrials(events, sizes) : Counts.of(events, sizes))
                .part(KEPT_EVENTS, new SplittableRandom(seed));
        Readings kept =
                table.withColumns(List.of(all.map((t, v) -> all.isObserved(t, v) ? part.events()[t][v] : Double.NaN)
                        .columns()));
        List<DenoiseResult> results = run(ofTrials ? kept.with(Readings.Layer.TRIALS, List.of(part.exposure())) : kept);
        Map<String, Cells.CellValue> rivals =
                Rivals.ofCounts(part, denoiser.engine().graph());
        for (int time = 0; time < all.times(); time++) {
            int t = time;
            double per = plans.get(t).find(Settings.PER).orElse(1.0);
            IntToDoubleFunction heldSize =
                    v -> ofTrials ? sizes[t][v] - part.exposure()[t][v] : sizes[t][v] * (1 - KEPT_EVENTS) / KEPT_EVENTS;
            double[] rates = results.get(t).values();
            Map<String, Cells.CellValue> expected = new LinkedHashMap<>();
            rivals.forEach((name, rate) -> expected.put(name, (at, v) -> rate.at(at, v) * heldSize.applyAsDouble(v)));
            score(
                    results.get(t),
                    t,
                    v -> heldSize.applyAsDouble(v) > 0,
                    v -> heldSize.applyAsDouble(v) / per,
                    v -> events[t][v] - part.events()[t][v],
                    v -> Math.sqrt(rates[v] / per * heldSize.applyAsDouble(v) * (ofTrials ? 1 - rates[v] / per : 1)),
                    expected,
                    Double.POSITIVE_INFINITY,
                    tally);
        }
    }

    private void score(
            DenoiseResult result,
            int time,
            IntPredicate hidden,
            IntToDoubleFunction factor,
            IntToDoubleFunction truth,
            IntToDoubleFunction noise,
            Map<String, Cells.CellValue> rivals,
            double turn,
            Misses tally) {
        double[] values = result.values();
        Optional<double[]> lower = result.lower();
        Optional<double[]> upper = result.upper();
        double z = Quantiles.z(further.find(Settings.LEVEL).orElse(0.9));
        IntStream.range(0, values.length)
                .filter(v -> hidden.test(v) && !Double.isNaN(values[v]))
                .forEach(v -> {
                    double scale = factor.applyAsDouble(v);
                    double error = Math.IEEEremainder(scale * values[v] - truth.applyAsDouble(v), turn);
                    Map<String, Double> misses = new LinkedHashMap<>();
                    rivals.forEach((name, rival) -> misses.put(
                            name,
                            Math.IEEEremainder(rival.at(time, v) - truth.applyAsDouble(v), turn) / units.get(time)));
                    tally.add(error / units.get(time), misses);
                    if (further.has(Settings.LEVEL)) {
                        tally.addInterval(
                                error,
                                scale * Math.IEEEremainder(values[v] - lower.orElseThrow()[v], turn),
                                scale * Math.IEEEremainder(upper.orElseThrow()[v] - values[v], turn),
                                z * noise.applyAsDouble(v));
                    }
                });
    }

    /** A suppressed count can be neither thinned nor scored, so it is a gap. */
    private Cells cells() {
        return Cells.of(IntStream.range(0, table.size())
                .mapToObj(t -> {
                    double[] values = table.column(t).clone();
                    table.layer(Readings.Layer.MOST, t)
                            .ifPresent(
                                    most -> Arrays.setAll(values, v -> most[v] > values[v] ? Double.NaN : values[v]));
                    return values;
                })
                .toArray(double[][]::new));
    }

    private List<DenoiseResult> run(Readings readings) {
        List<DenoiseResult> results = new ArrayList<>();
        denoiser.denoiseTable(readings, further, results::add);
        return results;
    }

    /** Returns whether the columns are taken to be times of one quantity. */
    public static boolean isSeries(Readings table) {
        return table.times().isPresent() || table.size() > MOST_QUANTITIES;
    }
}
