package io.graphsure.estimators.internal.screen;

import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Readings;
import java.util.BitSet;
import java.util.List;

/** Surveys the noise of a Gaussian signal, and looks for gross errors in the units that the survey finds. */
public final class SignalScreen implements Screen {

    private static final Finding ONE_SIGMA = Finding.warning(
                    "one-sigma",
                    "The noise is clearly uneven, but one sigma was used, so part of the signal is still noisy.")
            .remedy("The automatic method allows for that, and so does ", Settings.NOISE.with("deviations"), ".");

    @Override
    public String name() {
        return "signal";
    }

    @Override
    public Problem screen(Problem problem) {
        if (!problem.isOf(Family.GAUSSIAN)
                || problem.isTable()
                || problem.readings().has(Readings.Layer.TRUTH)) {
            return problem;
        }
        Problem surveyed = surveyed(problem);
        if (!problem.isScreened()) {
            return surveyed;
        }
        BitSet gross = SignalOutliers.find(
                problem.engine().graph(),
                surveyed.noise(),
                problem.cells().columns()[0],
                surveyed.sigmas()[0],
                problem.plan().is(Settings.OUTLIERS));
        // Setting errors aside changes sigma, so the survey is then made again.
        return gross.isEmpty() ? surveyed : surveyed(problem.withGrossErrors(List.of(gross)));
    }

    private static Problem surveyed(Problem problem) {
        Workbench bench = problem.bench();
        double[] values = problem.cells().columns()[0];
        double sigma = problem.sigmas()[0];
        // Better evidence than one signal's roughness is believed.
        boolean unknown = problem.isSigmaProvisional()
                && problem.isSigmaFromRoughness()
                && !problem.plan().is(Settings.COUNTS)
                && problem.noise().isWhite();
        NoiseSurvey survey = unknown
                ? NoiseSurvey.of(problem.engine().graph(), values, sigma, rest -> bench.sigmasOf(List.of(rest))[0])
                : NoiseSurvey.PLAIN;
        if (survey.isPlain() || Settings.isSingleEstimator(problem.plan())) {
            Problem plain = problem.withNoise(problem.noise(), sigma);
            return survey.isPlain() ? plain : plain.with(ONE_SIGMA);
        }
        return problem.withNoise(problem.noise().times(survey.deviations()), survey.sigma())
                .then((t, estimate) -> survey.correct(estimate, values));
    }
}
