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
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plan.Setting;
import io.graphsure.estimators.Counts;
import java.util.Arrays;
import java.util.List;

/**
 * Successes out of trials. The rarer of the two outcomes is estimated, as counts are, and candidates are weighed on
 * held-out trials.
 */
public final class ProportionFamily implements Family {
    /** Whether the values of a problem have been turned into the failures. */
    public static final Setting<Boolean> OF_FAILURES = Setting.named("of-failures", "");

    @Override
    public String name() {
        return Counts.PROPORTIONS;
    }

    @Override
    public void check(Readings data, Plan plan) {
        if (!data.has(Readings.Layer.TRIALS) && data.size() > 0) {
            throw new InvalidInputException("Proportions need the number of trials behind each value.");
        }
        if (plan.has(Settings.SIGMA) || plan.has(Settings.NOISE)) {
            throw new InvalidInputException(Message.of(
                            "Successes out of trials are taken to be binomial, which settles their noise.")
                    .then("Leave out ", (plan.has(Settings.SIGMA) ? Settings.SIGMA : Settings.NOISE).with(), "."));
        }
        for (int column = 0; column < data.size(); column++) {
            double[] successes = data.column(column);
            double[] trials = data.layer(Readings.Layer.TRIALS, column).orElseThrow();
            for (int v = 0; v < successes.length; v++) {
                if (successes[v] < 0) {
                    throw data.refusal(column, v, "the successes cannot be negative, but were " + successes[v] + ".");
                }
                if (successes[v] > 0 && !(successes[v] <= trials[v])) {
                    throw data.refusal(
                            column,
                            v,
                            "there are " + successes[v] + " successes, but "
                                    + (trials[v] > 0 ? "only " + trials[v] : "no") + " trials.");
                }
            }
        }
    }

    @Override
    public Reduction reduce(Problem given) {
        Problem problem = given.readings().has(Readings.Layer.MOST) ? SuppressedCounts.imputed(given) : given;
        Counts counts = Counts.of(problem);
        boolean failures = 2 * Rows.total(counts.events()) > Rows.total(counts.exposure());
        Problem rarer = problem.with(problem.plan().with(OF_FAILURES, failures))
                .with(problem.cells().map((t, v) -> {
                    double successes =
                            Math.min(counts.exposure()[t][v], problem.cells().columns()[t][v]);
                    return failures ? counts.exposure()[t][v] - successes : successes;
                }));
        return Reduction.of(
                List.of(rarer),
                parts -> parts.get(0).stream()
                        .map(estimate -> estimate.map((v, share) -> Math.min(1, share)))
                        .map(estimate -> failures ? complement(estimate) : estimate)
                        .toList());
    }

    private static Estimate complement(Estimate estimate) {
        return estimate.withValues(
                        Arrays.stream(estimate.values()).map(share -> 1 - share).toArray())
                .mapQuantiles(own -> (v, z) -> 1 - own.at(v, -z));
    }

    @Override
    public Solution weigh(Problem problem, List<Fit> fits) {
        return new CountMixture(problem, fits);
    }
}
