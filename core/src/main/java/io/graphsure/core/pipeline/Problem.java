package io.graphsure.core.pipeline;

import io.graphsure.core.execution.ComputedList;
import io.graphsure.core.execution.Lazy;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One signal or one whole table on its way through the pipeline, with all that the steps so far have found. Its
 * vertices are numbered as those of its {@link #engine}. Immutable: a step returns a changed copy.
 */
public final class Problem {
    /** The reason for which a gross error is set aside. */
    public static final Finding GROSS_ERROR = Finding.note(
            "gross-error", "Some readings lie far from all around them, and took no part in the other results.");

    /** The copies of a table that are alive at once, with the collector's slack. */
    private static final double COPIES = 14;

    private static final double COPIES_FOR_OTHER_FAMILIES = 6;
    private static final double COPIES_FOR_INTERVALS = 3;
    private static final double BYTES_FOR_SAMPLE = 2e8;

    private final Workbench bench;
    private Plan plan;
    private Readings readings;
    private Cells cells;
    private Noise noise;
    private double @Nullable [] knownSigmas;
    private final Lazy<double[]> sigmas;
    private @Nullable Units units;
    private @Nullable Cells trial;
    private BiFunction<Integer, Estimate, Estimate> wayBack = (time, estimate) -> estimate;

    private Problem(Workbench bench, Plan plan, Readings readings, Cells cells) {
        this.bench = bench;
        this.plan = plan;
        this.readings = readings;
        this.cells = cells;
        noise = bench.noise();
        sigmas = new Lazy<>(this::estimateSigmas);
    }

    /** Returns the problem of some readings, which are in the order of the bench's engine. */
    public static Problem of(Workbench bench, Plan plan, Readings readings) {
        return new Problem(
                bench,
                plan,
                readings,
                Cells.of(IntStream.range(0, readings.size())
                        .mapToObj(readings::column)
                        .toArray(double[][]::new)));
    }

    /** Returns the heap that a table of some size needs under a plan. */
    public static double bytesForTable(Plan plan, int vertexCount, int times) {
        double cells = (double) vertexCount * times;
        double copies = COPIES
                + (plan.has(Settings.FAMILY) ? COPIES_FOR_OTHER_FAMILIES : 0)
                + (plan.has(Settings.LEVEL) ? COPIES_FOR_INTERVALS : 0);
        return copies * Double.BYTES * cells + Math.min(BYTES_FOR_SAMPLE, 1000 * cells);
    }

    /** Returns a fresh problem of Gaussian values on the same graph, with nothing known of them. */
    public Problem gaussian(double[]... columns) {
        return of(bench, plan.with(Settings.FAMILY, Family.GAUSSIAN), Readings.of(List.of(columns)));
    }

    /** Returns a fresh problem of Gaussian values, which are a function of this one's. */
    public Problem onScale(DoubleUnaryOperator scale) {
        Function<IntFunction<double[]>, List<double[]>> scaled = column -> IntStream.range(0, cells.times())
                .mapToObj(t -> Arrays.stream(column.apply(t))
                        .map(value -> Double.isNaN(value) ? value : scale.applyAsDouble(value))
                        .toArray())
                .toList();
        Readings other = readings.withColumns(scaled.apply(cells::observedColumn));
        if (readings.has(Readings.Layer.TRUTH)) {
            other = other.with(
                    Readings.Layer.TRUTH,
                    scaled.apply(t -> readings.layer(Readings.Layer.TRUTH, t).orElseThrow()));
        }
        return of(bench, plan.with(Settings.FAMILY, Family.GAUSSIAN), other);
    }

    /** Returns this problem with other values or gaps. */
    public Problem with(Cells others) {
        return copy(other -> other.cells = others);
    }

    /** Returns this problem with another plan, in which a step may leave word for a later one. */
    public Problem with(Plan other) {
        return copy(changed -> changed.plan = other);
    }

    /** Returns this problem with another layer, such as fewer trials. */
    public Problem with(Readings.Layer layer, double[]... columns) {
        return copy(other -> other.readings = readings.with(layer, List.of(columns)));
    }

    /** Returns this problem with its gaps filled, and with the {@link #trial} that chose the fill. */
    public Problem filled(Cells filled, Cells sparser) {
        return copy(other -> {
            other.cells = filled;
            other.trial = sparser;
        });
    }

    /** Returns this problem with the noise's shape when sigma is 1, and each column's sigma. */
    public Problem withNoise(Noise shape, double... levels) {
        return copy(other -> {
            other.noise = shape;
            other.knownSigmas = levels;
        });
    }

    /** Returns this problem with each column less an offset and over a unit. Its estimates are put back. */
    public Problem inUnits(double[] offsets, double[] factors) {
        Problem scaled = copy(other -> {
            other.cells = cells.map((t, v) -> (cells.columns()[t][v] - offsets[t]) / factors[t]);
            other.units = new Units(offsets, factors);
        });
        return scaled.then((t, estimate) ->
                estimate.map((v, value) -> value * factors[t] + offsets[t]).withSigma(estimate.sigma() * factors[t]));
    }

    /**
     * Returns this problem without some bad readings. Unless the plan has them {@linkplain Settings#OUTLIERS replaced},
     * they keep their own values in the result, since a true spike looks the same.
     *
     * @param bad the vertices of each column
     */
    public Problem setAside(Finding reason, List<BitSet> bad) {
        if (bad.stream().allMatch(BitSet::isEmpty)) {
            return this;
        }
        Cells fewer = cells.without(bad);
        Finding told = plan.is(Settings.OUTLIERS)
                ? reason
                : reason.remedy("To replace them, add ", Settings.OUTLIERS.with(true), ".");
        return with(fewer.filledWith(fewer.inGaps((t, v) -> Double.NaN)))
                .then((t, estimate) -> bad.get(t).isEmpty()
                        ? estimate
                        : (plan.is(Settings.OUTLIERS) ? estimate : aroundReadings(estimate, t, bad.get(t)))
                                .withSetAside(told.at(bad.get(t))));
    }

    /** Returns this problem without each column's gross errors, as {@link #setAside} does. */
    public Problem withGrossErrors(List<BitSet> gross) {
        return setAside(GROSS_ERROR, gross);
    }

    private Estimate aroundReadings(Estimate estimate, int time, BitSet kept) {
        Optional<double[]> sizes = readings.denominators(time);
        Quantiles own = (v, z) -> {
            double reading = cells.columns()[time][v];
            return isOf(Family.GAUSSIAN)
                    ? reading + z * estimate.sigma() * Math.sqrt(noise.variance(v))
                    : Math.pow(Math.max(0, Math.sqrt(reading + 0.25) + z / 2), 2)
                            / sizes.map(all -> all[v]).orElse(1.0);
        };
        double[] values = estimate.values().clone();
        kept.stream().forEach(v -> values[v] = own.at(v, 0));
        return estimate.withValues(values).mapQuantiles(rest -> (v, z) -> (kept.get(v) ? own : rest).at(v, z));
    }

    /** Returns this problem with a finding about all its columns. */
    public Problem with(Finding finding) {
        return then((t, estimate) -> estimate.with(finding));
    }

    /** Returns this problem with a change to each column's estimate, which is made before those of earlier steps. */
    public Problem then(BiFunction<Integer, Estimate, Estimate> change) {
        BiFunction<Integer, Estimate, Estimate> earlier = wayBack;
        return copy(other -> other.wayBack = (t, estimate) -> earlier.apply(t, change.apply(t, estimate)));
    }

    /** Returns a column's estimate after all the changes that {@link #then} was given. */
    public Estimate finish(int time, Estimate estimate) {
        return wayBack.apply(time, estimate);
    }

    private Problem copy(Consumer<Problem> change) {
        Problem copy = new Problem(bench, plan, readings, cells);
        copy.noise = noise;
        copy.knownSigmas = knownSigmas;
        copy.units = units;
        copy.trial = trial;
        copy.wayBack = wayBack;
        change.accept(copy);
        return copy;
    }

    /** Returns what the denoiser has prepared. */
    public Workbench bench() {
        return bench;
    }

    /** Returns the graph, the threads and the seed. */
    public SpectralEngine engine() {
        return bench.engine();
    }

    /** Returns the settings. */
    public Plan plan() {
        return plan;
    }

    /** Returns whether the values are of the family that has a name. */
    public boolean isOf(String family) {
        return Settings.family(plan).equals(family);
    }

    /** Returns whether there are several columns, which are denoised together and are evenly spaced if in time. */
    public boolean isTable() {
        return cells.times() > 1;
    }

    /** Returns whether the cells are {@linkplain #inUnits in other units} than the readings. */
    public boolean isRescaled() {
        return units != null;
    }

    /**
     * Returns whether any filled value will be a result. Otherwise the gaps are only readings that were set aside, and
     * keep their values.
     */
    public boolean showsFills() {
        return plan.is(Settings.OUTLIERS)
                || IntStream.range(0, readings.size())
                        .anyMatch(t -> Arrays.stream(readings.column(t)).anyMatch(Double::isNaN));
    }

    /** Returns the columns as they came, with their names, times and layers. */
    public Readings readings() {
        return readings;
    }

    /** Returns the values to work on. */
    public Cells cells() {
        return cells;
    }

    /** Returns the cells with more of them hidden and filled, if {@link GapFiller}s were weighed so. */
    public Optional<Cells> trial() {
        return Optional.ofNullable(trial);
    }

    /** Returns whether sigma is a first guess, which better evidence may correct. */
    public boolean isSigmaProvisional() {
        return bench.sigmaEstimator().isProvisional() && !readings.has(Readings.Layer.ERRORS);
    }

    /** Returns whether sigma comes from each column's own roughness, which real detail can pass for. */
    public boolean isSigmaFromRoughness() {
        return Settings.givenSigma(plan).isEmpty()
                && !bench.sigmaEstimator().poolsSignals()
                && !readings.has(Readings.Layer.ERRORS);
    }

    /**
     * Returns whether screens should look for bad readings. A named frame or rule takes them as the paper does, unless
     * asked.
     */
    public boolean isScreened() {
        return plan.is(Settings.OUTLIERS) || Settings.isAutomatic(plan);
    }

    /** Returns the noise when sigma is 1. */
    public Noise noise() {
        return noise;
    }

    /** Returns each column's sigma: as a step has set it, or else as the estimator finds it. A blank one has 0. */
    public double[] sigmas() {
        return knownSigmas != null ? knownSigmas : sigmas.get();
    }

    /** The estimator sees the columns in their own units, since a given sigma is in those. */
    private double[] estimateSigmas() {
        Units own = units;
        int[] seen =
                IntStream.range(0, cells.times()).filter(t -> !cells.isBlank(t)).toArray();
        double[] found = bench.sigmasOf(new ComputedList<>(seen.length, i -> {
            double[] column = cells.observedColumn(seen[i]);
            if (own != null) {
                Arrays.setAll(column, v -> column[v] * own.factors[seen[i]] + own.offsets[seen[i]]);
            }
            return column;
        }));
        double[] all = new double[cells.times()];
        IntStream.range(0, seen.length)
                .forEach(i -> all[seen[i]] = found[i] / (own == null ? 1 : own.factors[seen[i]]));
        return all;
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Units(double[] offsets, double[] factors) {}
}
