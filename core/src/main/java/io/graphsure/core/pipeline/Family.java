package io.graphsure.core.pipeline;

import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import java.util.List;

/**
 * What the values are, and so how their noise arises. A family either {@linkplain #reduce reduces} its problems to
 * another family's, as by a change of scale, or {@linkplain #weigh weighs} the estimators by a risk of its own.
 */
public interface Family extends Service {
    /** The name of core's own family: measurements with additive Gaussian noise. */
    String GAUSSIAN = "gaussian";

    /** Refuses values that cannot be of this family, with {@link Readings#refusal}. By default all can. */
    default void check(Readings data, Plan plan) {}

    /** Returns the problems to solve in the place of one. By default that is the problem itself. */
    default Reduction reduce(Problem problem) {
        return Reduction.of(List.of(problem), parts -> parts.get(0));
    }

    /**
     * Returns the mixture of some fits that has the least risk, as the {@link Mixer} finds it. By default the risk is
     * Stein's, which holds for Gaussian noise.
     *
     * @param fits those of the estimators that suit the problem, of which there is at least one
     */
    default Solution weigh(Problem problem, List<Fit> fits) {
        return fits.size() == 1 && fits.get(0) instanceof Solution solved ? solved : new SteinMixture(problem, fits);
    }
}
