package io.graphsure.estimators.internal.area;

import io.graphsure.core.pipeline.Candidate;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.estimators.Counts;
import java.util.Arrays;

/** The guesses of the {@link RiskModel} at several strengths, for proportions and for counts with covariates. */
public final class AreaGuesses implements Estimator {
    private static final double[] SPATIAL = {0.002, 0.02, 0.08, 0.3, 1.2};

    @Override
    public String name() {
        return "area-models";
    }

    @Override
    public boolean suits(Problem problem) {
        return !problem.isTable()
                && (problem.isOf(Counts.PROPORTIONS)
                        || (problem.isOf(Counts.FAMILY)
                                && !problem.readings().covariates().isEmpty()));
    }

    @Override
    public Fit fit(Problem whole) {
        Design design = Design.of(whole.readings());
        return problem -> {
            Counts counts = Counts.of(problem);
            return Arrays.stream(SPATIAL)
                    .mapToObj(spatial -> Candidate.of("bym:spatial=" + spatial, () -> new double[][] {
                        RiskModel.fit(
                                        problem.engine().graph(),
                                        design,
                                        counts.events()[0],
                                        counts.exposure()[0],
                                        counts.hasTrials(),
                                        spatial)
                                .rates()
                    }))
                    .toList();
        };
    }
}
