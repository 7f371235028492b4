package io.graphsure.estimators.internal.count;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Reduction;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Anscombe;
import io.graphsure.estimators.Counts;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Counts of events. They are taken to be Poisson, unless the user describes their noise, names a frame or a rule, or
 * gives values that are not whole. They are then denoised as their {@link Anscombe} transforms, with any sigma.
 */
public final class CountFamily implements Family {
    private static final Finding NOT_WHOLE = Finding.note(
            "scaled-counts",
            "The values are not whole numbers, so their noise was estimated and not taken to be Poisson.");

    @Override
    public String name() {
        return Counts.FAMILY;
    }

    @Override
    public void check(Readings data, Plan plan) {
        if ((data.has(Readings.Layer.EXPOSURE) || data.has(Readings.Layer.MOST)) && isNoiseDescribed(plan)) {
            throw new InvalidInputException(Message.of(
                            "Counts with an exposure or with suppressed values are taken to be Poisson, which settles their noise.")
                    .then("Leave out ", (plan.has(Settings.SIGMA) ? Settings.SIGMA : Settings.NOISE).with(), "."));
        }
        for (int column = 0; column < data.size(); column++) {
            double[] counts = data.column(column);
            double[] exposure = data.layer(Readings.Layer.EXPOSURE, column).orElse(counts);
            double[] truth = data.layer(Readings.Layer.TRUTH, column).orElse(counts);
            for (int v = 0; v < counts.length; v++) {
                if (counts[v] < 0 || truth[v] < 0) {
                    throw data.refusal(
                            column,
                            v,
                            "a count cannot be negative, but was ",
                            counts[v] < 0 ? counts[v] : truth[v],
                            ".");
                }
                if (counts[v] > 0 && !(exposure[v] > 0)) {
                    throw data.refusal(
                            column,
                            v,
                            "there are " + counts[v]
                                    + " events, but the exposure is 0 or missing. Give the exposure, or"
                                    + " make the count missing.");
                }
            }
        }
    }

    private static boolean isNoiseDescribed(Plan plan) {
        return plan.has(Settings.SIGMA) || plan.has(Settings.NOISE);
    }

    @Override
    public Reduction reduce(Problem problem) {
        boolean automatic = Settings.isAutomatic(problem.plan()) && !isNoiseDescribed(problem.plan());
        if (problem.readings().has(Readings.Layer.MOST)) {
            return Family.super.reduce(SuppressedCounts.imputed(problem));
        }
        if (problem.readings().has(Readings.Layer.EXPOSURE)
                || (automatic
                        && Arrays.stream(problem.cells().columns())
                                .flatMapToDouble(Arrays::stream)
                                .noneMatch(count -> count % 1 > 0))) {
            return Family.super.reduce(problem);
        }
        Problem stabilized = problem.onScale(Anscombe::of);
        return Reduction.of(
                List.of(automatic ? stabilized.with(NOT_WHOLE) : stabilized),
                parts -> IntStream.range(0, problem.cells().times())
                        .mapToObj(t ->
                                restored(parts.get(0).get(t), problem.cells().observedColumn(t)))
                        .toList());
    }

    /**
     * Smoothing on Anscombe's scale loses events, by a quarter of the variance that it removes. The unbiased inverse
     * restores that if all the noise is Poisson and all is removed. Neither need hold, so its correction is scaled to
     * keep the total.
     */
    private static Estimate restored(Estimate estimate, double[] counts) {
        double[] plain = Arrays.stream(estimate.values()).map(Anscombe::inverse).toArray();
        Estimate unbiased = estimate.map((v, value) -> Anscombe.unbiasedInverse(value));
        estimate.setAsideVertices().stream().forEach(v -> counts[v] = Double.NaN);
        if (estimate.sigma() == 0) {
            Arrays.setAll(plain, v -> Double.isNaN(counts[v]) ? plain[v] : counts[v]);
            return estimate.map((v, value) -> Anscombe.inverse(value)).withValues(plain);
        }
        double[] corrections = new double[plain.length];
        Arrays.setAll(corrections, v -> Math.max(0, unbiased.values()[v] - plain[v]));
        ToDoubleFunction<double[]> total = values -> IntStream.range(0, counts.length)
                .filter(v -> !Double.isNaN(counts[v]))
                .mapToDouble(v -> values[v])
                .sum();
        double lost = total.applyAsDouble(counts) - total.applyAsDouble(plain);
        if (lost < 0) {
            Rows.scale(plain, total.applyAsDouble(counts) / total.applyAsDouble(plain));
        } else if (total.applyAsDouble(corrections) > 0) {
            Rows.add(lost / total.applyAsDouble(corrections), corrections, plain);
        }
        return unbiased.withValues(plain);
    }

    @Override
    public Solution weigh(Problem problem, List<Fit> fits) {
        return new CountMixture(problem, fits);
    }
}
