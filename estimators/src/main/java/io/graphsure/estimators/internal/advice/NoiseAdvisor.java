package io.graphsure.estimators.internal.advice;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.internal.scale.ScaleFamily;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognises noise that grows with the value: that of counts, and that of other positive values, which a change of
 * scale evens out.
 */
public final class NoiseAdvisor implements Advisor {
    private static final Pattern COUNT_NAMES = Pattern.compile(
            "n|num|number|counts?|cases|deaths|events|admissions|incidents|crimes|visits|reads|umis?|anzahl");

    /** A squared difference counts for at most so many times Poisson's variance, which leaves that a mean of 0.92. */
    private static final double CAP = 4;

    private static final double LEAST_DISPERSION = 0.62;
    private static final double MOST_DISPERSION = 1.5;

    /** Counts that scatter more than Poisson's law says are told from rounded readings by their small values. */
    private static final double SMALL = 5;

    /**
     * A series of large values shows its dispersion precisely, and a smooth quantity's steps come near to Poisson's by
     * chance.
     */
    private static final double LARGE = 20;

    private static final double LEAST_DISPERSION_IN_TIME = 0.85;

    /**
     * Such values may be sums of money. If they are counts, a series shows their noise well enough without Poisson's
     * law.
     */
    private static final double VERY_LARGE = 100;

    private static final int LEVELS = 6;
    private static final int MOST_VERTICES = 1000;
    private static final int FEWEST_PAIRS_PER_LEVEL = 25;

    /** The power of the level that the noise grows with, from which roots suit it, and from which logarithms do. */
    private static final double ROOTS_FROM = 0.4;

    private static final double LOGS_FROM = 0.8;

    /** Over a narrower span of levels, one sigma serves. */
    private static final double LEAST_SPAN = 2.5;

    private static final Finding COUNTS = Finding.decision("counts", "Took the values for counts of events.")
            .remedy("If they are rounded measurements, use ", Settings.COUNTS.with(false), ".");

    @Override
    public String name() {
        return "noise";
    }

    @Override
    public int rank() {
        return -10;
    }

    @Override
    public List<Advice> advise(Readings data, List<Plan> plans, Workbench bench) {
        Predicate<Plan> open = plan -> Settings.isAutomatic(plan)
                && Stream.of(Settings.FAMILY, Settings.SIGMA, Settings.NOISE).noneMatch(plan::has)
                && !data.has(Readings.Layer.ERRORS);
        return Variable.in(data, plans, bench, open).stream()
                .flatMap(variable ->
                        advise(variable, plans.get(variable.columns().get(0))))
                .toList();
    }

    private static Stream<Advice> advise(Variable variable, Plan plan) {
        if (!isEvery(variable, value -> value >= 0)) {
            return Stream.empty();
        }
        ValueSample sample = new ValueSample(variable);
        if (!plan.has(Settings.COUNTS)
                && sample.isWhole()
                && areCounts(variable, sample)
                && isEvery(variable, value -> value == Math.rint(value))) {
            return variable.advise(Settings.COUNTS, true, COUNTS);
        }
        double growth = growth(variable, sample);
        // One signal with many zeros is left to the survey of its noise, which allows for clipping.
        if (!(growth >= ROOTS_FROM) || (sample.quantile(0.05) == 0 && !variable.isSeries())) {
            return Stream.empty();
        }
        boolean logs = growth >= LOGS_FROM && isEvery(variable, value -> value > 0);
        return variable.advise(
                Settings.FAMILY,
                logs ? ScaleFamily.LOGS : ScaleFamily.ROOTS,
                Finding.decision(
                                "scale",
                                "The noise grows with the value, so it was removed from the "
                                        + (logs ? "logarithms" : "square roots") + ", and sigma is on that scale.")
                        .remedy("For the plain scale, use ", Settings.FAMILY.with(Family.GAUSSIAN), "."));
    }

    private static boolean isEvery(Variable variable, DoublePredicate test) {
        return IntStream.range(0, variable.columns().size())
                .allMatch(place -> Arrays.stream(variable.column(place))
                        .allMatch(value -> Double.isNaN(value) || test.test(value)));
    }

    /**
     * Real differences add to the scatter, so the least that either neighbours or times show is the nearest to the
     * noise.
     */
    private static boolean areCounts(Variable variable, ValueSample sample) {
        double dispersion = sample.meanOverEdges((a, b) -> Math.min(CAP, (a - b) * (a - b) / (a + b)));
        double inTime = variable.isSeries() && variable.columns().size() > 2 ? dispersionInTime(variable) : Double.NaN;
        boolean allLarge = sample.quantile(0.1) > VERY_LARGE && !Double.isNaN(inTime) && !variable.isNamed(COUNT_NAMES);
        if (allLarge || (sample.quantile(0.5) > LARGE && inTime < LEAST_DISPERSION_IN_TIME)) {
            return false;
        }
        dispersion = inTime < dispersion ? inTime : dispersion;
        if (variable.isNamed(COUNT_NAMES)) {
            return dispersion > LEAST_DISPERSION / 2;
        }
        return dispersion > LEAST_DISPERSION && (dispersion < MOST_DISPERSION || sample.quantile(0.1) <= SMALL);
    }

    private static double dispersionInTime(Variable series) {
        double[] levels = overTimes(series, 1, 1);
        double[] bends = overTimes(series, 1, -2);
        return IntStream.range(0, levels.length)
                .mapToDouble(i -> Math.min(CAP, bends[i] * bends[i] / (2 * levels[i])))
                .filter(each -> !Double.isNaN(each))
                .average()
                .orElse(Double.NaN);
    }

    /** Returns weighted sums of three times in a row, from all over a series. */
    private static double[] overTimes(Variable series, double outer, double middle) {
        int stride = 1 + series.graph().vertexCount() / MOST_VERTICES;
        return series.sampled()
                .map(place -> Math.min(place, series.columns().size() - 3))
                .boxed()
                .flatMapToDouble(place -> {
                    double[] sums = Rows.mix(
                            new double[] {outer, middle, outer},
                            List.of(series.column(place), series.column(place + 1), series.column(place + 2)));
                    return IntStream.range(0, sums.length / stride).mapToDouble(i -> sums[i * stride]);
                })
                .toArray();
    }

    /** Vertices may differ in size for good, which the steps in time are free of. */
    private static double growth(Variable variable, ValueSample sample) {
        double acrossEdges = growth(sample.overEdges((a, b) -> (a + b) / 2), sample.overEdges((a, b) -> a - b));
        double inTime = variable.isSeries() && variable.columns().size() > 2
                ? growth(overTimes(variable, 1.0 / 3, 1.0 / 3), overTimes(variable, 1, -2))
                : Double.NaN;
        return variable.isSeries() && variable.columns().size() > 2 && !(inTime >= acrossEdges) ? inTime : acrossEdges;
    }

    /** Returns the power of their level that some steps grow with, as a median of slopes, or NaN. */
    private static double growth(double[] levels, double[] steps) {
        int[] order = IntStream.range(0, levels.length)
                .filter(i -> levels[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> levels[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (order.length < LEVELS * FEWEST_PAIRS_PER_LEVEL) {
            return Double.NaN;
        }
        double[] logLevels = new double[LEVELS];
        double[] logSteps = new double[LEVELS];
        for (int bin = 0; bin < LEVELS; bin++) {
            int[] pairs = Arrays.copyOfRange(order, bin * order.length / LEVELS, (bin + 1) * order.length / LEVELS);
            logLevels[bin] = Math.log(levels[pairs[pairs.length / 2]]);
            logSteps[bin] = Math.log(Scatter.deviation(
                    Arrays.stream(pairs).mapToDouble(i -> steps[i]).toArray()));
        }
        // Near 0 any noise of positive values is cut short, so the lowest level is left out and the upper half must
        // agree.
        double overall = Scatter.median(IntStream.range(1, LEVELS)
                .boxed()
                .flatMapToDouble(low -> IntStream.range(low + 1, LEVELS)
                        .mapToDouble(high -> (logSteps[high] - logSteps[low]) / (logLevels[high] - logLevels[low])))
                .filter(Double::isFinite)
                .toArray());
        double atTop = (logSteps[LEVELS - 1] - logSteps[LEVELS / 2]) / (logLevels[LEVELS - 1] - logLevels[LEVELS / 2]);
        return logLevels[LEVELS - 1] - logLevels[1] >= Math.log(LEAST_SPAN) && atTop >= ROOTS_FROM * 0.75
                ? overall
                : Double.NaN;
    }
}
