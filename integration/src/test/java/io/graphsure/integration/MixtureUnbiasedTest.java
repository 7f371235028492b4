package io.graphsure.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.internal.method.mixture.Blend;
import io.graphsure.core.internal.method.mixture.FittedMixture;
import io.graphsure.core.internal.method.mixture.MixedSignal;
import io.graphsure.core.internal.method.mixture.NoisySignal;
import io.graphsure.core.internal.method.mixture.SignalMixture;
import io.graphsure.core.internal.method.mixture.Trial;
import io.graphsure.core.internal.method.run.SignalMethod;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.pipeline.SteinRisk;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.estimators.NoiseModels;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** At fixed weights, the automatic method's SURE from finite differences has the true risk as its mean. */
class MixtureUnbiasedTest {
    private static final int DRAWS = 120;
    private static final double SIGMA = 0.7;
    private static final double MOST_STANDARD_ERRORS = 4;

    private static final SignalMethod AUTOMATIC = SignalMethod.of(Plan.EMPTY, Plugins.discover(), Effort.NORMAL);

    @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
    void sureIsUnbiasedButNotWithoutItsDivergence(
            @ForAll boolean unevenNoise, @ForAll boolean gaps, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = TestGraphs.grid(7);
        int n = graph.vertexCount();
        double[] truth = IntStream.range(0, n)
                .mapToDouble(v -> Math.sin(v / 5.0) + (v > n / 2 ? 3 : 0) + (v == 9 ? 4 : 0))
                .toArray();
        if (gaps) {
            random.ints(4, 0, n).forEach(v -> truth[v] = Double.NaN);
        }
        NoiseMap map = unevenNoise
                ? NoiseModels.deviations(random.doubles(n, 0.5, 1.5).toArray()).prepare(graph)
                : NoiseMap.WHITE;
        double[] shares =
                random.doubles(AUTOMATIC.candidates().size()).map(Math::log).toArray();
        double[] weights = Vectors.affine(shares, 1 / Arrays.stream(shares).sum(), 0);

        double[] excess = new double[DRAWS];
        double[] excessWithoutDivergence = new double[DRAWS];
        for (int draw = 0; draw < DRAWS; draw++) {
            // The probes are random too, so each draw has its own.
            SpectralEngine engine = SpectralEngine.builder(graph)
                    .seed(random.nextLong())
                    .threads(1)
                    .build();
            Noise complete = Noise.of(engine, map);
            Noise noise = complete.observedAs(truth);
            SignalMixture mixture = AUTOMATIC.mixtureOn(engine, noise);
            double[] noisy =
                    noise.fill(Vectors.plus(truth, SIGMA, map.apply(TestGraphs.gaussian(n, random.nextLong()))));
            List<Trial> trials = mixture.trials(new NoisySignal(noisy, SIGMA, null), noise);
            SteinRisk risk = Trial.risk(trials, SIGMA, noise, engine.workers());
            double[] estimate = new FittedMixture(mixture, noise, SIGMA, new Blend(weights, SIGMA, 0))
                    .applyAll(List.of(noisy))
                    .get(0);
            double error = IntStream.range(0, n)
                    .filter(noise::isObserved)
                    .mapToDouble(v -> Math.pow((estimate[v] - truth[v]) / SIGMA, 2))
                    .sum();
            excess[draw] = risk.sure(weights, 1) - error;
            excessWithoutDivergence[draw] = excess[draw] - 2 * risk.divergence(weights);
        }
        assertThat(Vectors.standardErrorsFromZero(excess)).isLessThan(MOST_STANDARD_ERRORS);
        assertThat(Vectors.standardErrorsFromZero(excessWithoutDivergence)).isGreaterThan(3 * MOST_STANDARD_ERRORS);
    }

    @Example
    void aFittedMixtureGivesItsOwnEstimateAgain() {
        SpectralEngine engine = SpectralEngine.builder(TestGraphs.grid(8)).build();
        Noise noise = Noise.of(engine, NoiseMap.WHITE);
        double[] noisy = Vectors.plus(
                IntStream.range(0, 64).mapToDouble(v -> Math.floor(v / 20.0)).toArray(),
                SIGMA,
                TestGraphs.gaussian(64, 3));
        // Half the true sigma, which the mixture refines.
        MixedSignal first = AUTOMATIC
                .mixtureOn(engine, noise)
                .estimate(List.of(new NoisySignal(noisy, SIGMA / 2, null)), List.of(noise), ProgressListener.NONE)
                .get(0);
        assertThat(first.fit().blend().sigma()).isNotEqualTo(first.fit().trialSigma());
        assertThat(first.fit().applyAll(List.of(noisy)).get(0)).containsExactly(first.values(), within(1e-12));
    }
}
