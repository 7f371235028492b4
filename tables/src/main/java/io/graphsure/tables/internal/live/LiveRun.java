package io.graphsure.tables.internal.live;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Named;
import io.graphsure.estimators.Markers;
import io.graphsure.tables.internal.screen.StuckSensors;
import io.graphsure.tables.spi.Forecaster;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Takes readings through a model's patches: it screens them, puts them on the model's scale, and brings the estimates
 * back. Not thread-safe.
 */
public final class LiveRun {
    private static final int STEP = 0;
    private static final int ORIGIN = 1;
    private static final int LAST = 2;
    private static final int HAS_TIMES = 3;

    /** Of a longer break, only so many times are forecast. */
    private static final int LONGEST_BREAK = 12;

    /** The data no longer fits once so many times in a row have been this many times as surprising as is usual. */
    private static final int MISFITS = 8;

    private static final double SURPRISING = 3;

    private static final Finding UNUSABLE = Finding.warning(
            "unusable-reading",
            "Some readings cannot be of the model's family, \"{subject}\", and were taken as missing.");
    private static final Finding MISFIT = Finding.warning(
            "model-misfit",
            "The data no longer fits the model: its errors are {ratio} times as large as before. The model adapts slowly, so consider learning it again.");

    private final Workers workers;
    private final LiveScale scale;
    private final List<PatchFilter> patches;
    private final boolean ordered;
    private final boolean replaces;
    private final boolean markersAreAll;
    private final int period;
    private final double longestRepeat;
    private final double[] levels;
    private final double[] units;
    private final double[] range;
    private final double[] bounds;
    private final double[] markers;
    private final double[] clock;
    private final double[] fit;
    private final double[][] repeats;

    /** Works on a state in place. */
    public LiveRun(ModelState state, List<Named<Forecaster>> plugins, Workers workers) {
        this.workers = workers;
        int n = state.texts("ids").size();
        scale = LiveScale.of(String.join("", state.texts("family")));
        ordered = state.row("ordered", 1)[0] > 0;
        replaces = state.row("replaces", 1)[0] > 0;
        period = (int) state.row("period", 1)[0];
        longestRepeat = state.row("longestRepeat", 1)[0];
        levels = state.row("levels", n);
        units = state.row("units", n);
        range = state.row("range", 2);
        bounds = state.row("bounds", 3);
        markers = state.row("markers");
        markersAreAll = state.has("markersAreAll");
        clock = state.row("clock", 4);
        fit = state.row("fit", 2);
        repeats = state.matrix("repeats", 2, n);
        patches = IntStream.range(0, (int) Math.min(n, state.row("patches", 1)[0]))
                .mapToObj(i -> new PatchFilter(state, i, period, plugins))
                .toList();
        if (period < 1
                || patches.stream()
                        .anyMatch(patch -> patch.owned > patch.vertices.length
                                || Arrays.stream(patch.vertices).anyMatch(v -> v < 0 || v >= n))) {
            throw ModelState.damaged("patches");
        }
    }

    /** Goes through a history in units of the noise. */
    void replay(double[][] columns, Optional<double[]> times) {
        double[] surprises = new double[columns.length];
        for (int t = 0; t < columns.length; t++) {
            clock[LAST] = times.isPresent() ? times.get()[t] : t;
            surprises[t] = surprise(filter(columns[t], clock[LAST], true));
        }
        workers.forEach(patches.size(), i -> patches.get(i).relearnAxes());
        fit[0] = Scatter.median(Arrays.copyOfRange(surprises, columns.length / 2, columns.length));
    }

    /** Returns the time of the latest readings, if the model has times. */
    public OptionalDouble lastTime() {
        return clock[HAS_TIMES] > 0 ? OptionalDouble.of(clock[LAST]) : OptionalDouble.empty();
    }

    /** Cleans the readings of a time, which is NaN for the one after the last. */
    public DenoiseResult next(double time, double[] given, Plan plan, Wording wording) {
        if (given.length != levels.length) {
            throw new InvalidInputException(
                    "There are " + given.length + " readings, but the model has " + levels.length + " vertices.");
        }
        double now = Double.isNaN(time) || clock[HAS_TIMES] == 0 ? clock[LAST] + clock[STEP] : time;
        if (!(now > clock[LAST] && now < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException("The time "
                    + (now == clock[LAST]
                            ? "is that of the latest readings."
                            : "lies before that of the latest readings."));
        }
        double[] readings = Arrays.stream(given)
                .map(value -> isMarker(value) ? Double.NaN : value)
                .toArray();
        BitSet unusable = Cells.where(readings.length, v -> !Double.isNaN(readings[v]) && !isUsable(readings[v]));
        unusable.stream().forEach(v -> readings[v] = Double.NaN);
        BitSet missing = Cells.where(readings.length, v -> Double.isNaN(readings[v]));
        BitSet stuck = ordered ? stuck(readings) : new BitSet();
        for (double skipped = Math.min(LONGEST_BREAK, Math.rint((now - clock[LAST]) / clock[STEP]) - 1);
                ordered && skipped > 0;
                skipped--) {
            filter(Arrays.stream(readings).map(any -> Double.NaN).toArray(), now - skipped * clock[STEP], true);
        }
        List<PatchFilter.Step> steps = filter(
                IntStream.range(0, readings.length)
                        .mapToDouble(
                                v -> stuck.get(v) ? Double.NaN : scale.forward.applyAsDouble(readings[v]) / levels[v])
                        .toArray(),
                now,
                ordered);
        clock[LAST] = ordered ? now : clock[LAST];
        Plan chosen = Plan.EMPTY.with(Settings.OUTLIERS, replaces).with(plan);
        Estimate estimate = estimate(steps, readings, stuck, chosen.is(Settings.OUTLIERS));
        if (!unusable.isEmpty()) {
            estimate = estimate.with(
                    UNUSABLE.about(scale.name().toLowerCase(Locale.ROOT)).at(unusable));
        }
        return DenoiseResult.of(
                judged(estimate, surprise(steps)),
                missing,
                chosen.has(Settings.CLIP) ? chosen : chosen.with(Settings.CLIP, boundsFor(readings, estimate)),
                wording);
    }

    private boolean isUsable(double value) {
        return Math.abs(value) <= Readings.LARGEST
                && Double.isFinite(scale.forward.applyAsDouble(value))
                && !(scale == LiveScale.COUNTS && value < 0);
    }

    private boolean isMarker(double value) {
        return Arrays.stream(markers).anyMatch(marker -> marker == value)
                || (!markersAreAll && Double.isFinite(value) && Markers.isMarker(value, false, range[0], range[1]));
    }

    /** A sensor may rightly rest at the least or the greatest value, as a rain gauge does. */
    private BitSet stuck(double[] readings) {
        Arrays.setAll(repeats[1], v -> readings[v] == repeats[0][v] ? repeats[1][v] + 1 : 0);
        System.arraycopy(readings, 0, repeats[0], 0, readings.length);
        return Cells.where(
                readings.length,
                v -> repeats[1][v] >= longestRepeat && readings[v] != range[0] && readings[v] != range[1]);
    }

    private List<PatchFilter.Step> filter(double[] scaled, double time, boolean learns) {
        int phase = ordered ? (int) Math.floorMod(Math.round((time - clock[ORIGIN]) / clock[STEP]), (long) period) : -1;
        return workers.map(patches.size(), i -> patches.get(i).next(scaled, phase, learns));
    }

    private static double surprise(List<PatchFilter.Step> steps) {
        return steps.stream()
                .mapToDouble(PatchFilter.Step::surprise)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private Estimate estimate(List<PatchFilter.Step> steps, double[] readings, BitSet stuck, boolean replacing) {
        double[] scaled = new double[levels.length];
        double[] variances = new double[levels.length];
        BitSet gross = new BitSet();
        for (int i = 0; i < steps.size(); i++) {
            for (int row = 0; row < patches.get(i).owned; row++) {
                int v = patches.get(i).vertices[row];
                gross.set(v, steps.get(i).gross().get(row));
                boolean kept = !replacing && (gross.get(v) || stuck.get(v));
                scaled[v] = kept
                        ? scale.forward.applyAsDouble(readings[v])
                        : levels[v] * steps.get(i).estimates()[row];
                variances[v] = levels[v] * levels[v] * (kept ? 1 : steps.get(i).variances()[row]);
            }
        }
        Estimate estimate = Estimate.of(scaled)
                .withSigma(Scatter.median(levels))
                .withError(Arrays.stream(variances).average().orElseThrow())
                .withQuantiles(() -> Quantiles.normal(scaled, variances))
                .map((v, value) ->
                        units[v] > 0 ? scale.back.applyAsDouble(value, levels[v] * levels[v]) / units[v] : Double.NaN)
                .recording("method", "model");
        double[] values = estimate.values();
        IntStream.concat(gross.stream(), stuck.stream())
                .filter(v -> !replacing)
                .forEach(v -> values[v] = units[v] > 0 ? readings[v] / units[v] : Double.NaN);
        estimate = gross.isEmpty() ? estimate : estimate.withSetAside(Problem.GROSS_ERROR.at(gross));
        return stuck.isEmpty() ? estimate : estimate.withSetAside(StuckSensors.STUCK.at(stuck));
    }

    private Estimate judged(Estimate estimate, double surprise) {
        if (Double.isNaN(surprise) || !ordered) {
            return estimate;
        }
        fit[1] = surprise > SURPRISING * fit[0] ? fit[1] + 1 : 0;
        return fit[1] == MISFITS
                ? estimate.with(MISFIT.with("ratio", Math.sqrt(surprise / (fit[0] + 1e-100)), 2))
                : estimate;
    }

    /**
     * Bounds that were only recognised, as 0 is in a summer's temperatures, go as soon as a sound reading passes them.
     */
    private List<Double> boundsFor(double[] readings, Estimate estimate) {
        double[] ends = bounds.clone();
        BitSet bad = estimate.setAsideVertices();
        for (int v = 0; v < readings.length && bounds[2] > 0; v++) {
            int side = readings[v] < ends[0] ? 0 : readings[v] > ends[1] ? 1 : -1;
            if (side >= 0 && !bad.get(v)) {
                ends[side] = side == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
                bounds[side] = ordered ? ends[side] : bounds[side];
            } else if (side >= 0 && estimate.values()[v] == readings[v]) {
                // A bad reading that is kept must not pass for a sound one at the bound.
                ends[side] = readings[v];
            }
        }
        return List.of(ends[0], ends[1]);
    }
}
