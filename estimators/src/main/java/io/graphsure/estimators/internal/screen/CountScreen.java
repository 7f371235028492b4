package io.graphsure.estimators.internal.screen;

import io.graphsure.core.noise.Noise;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.estimators.Counts;
import io.graphsure.estimators.internal.count.SignalGuesses;

/** Looks for gross errors in each column of counts. */
public final class CountScreen implements Screen {
    @Override
    public String name() {
        return "counts";
    }

    @Override
    public Problem screen(Problem problem) {
        if (!Counts.suit(problem) || !problem.isScreened()) {
            return problem;
        }
        Counts counts = Counts.of(problem);
        Noise noise = Counts.noise(problem);
        double[] deviations = noise.independentDeviations().orElseThrow();
        SpectralEngine engine = problem.engine();
        return problem.withGrossErrors(engine.workers()
                .map(
                        counts.times(),
                        t -> SignalOutliers.find(
                                engine.graph(),
                                noise,
                                SignalGuesses.residuals(counts, t, deviations),
                                1,
                                problem.plan().is(Settings.OUTLIERS))));
    }
}
