package io.graphsure.integration.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Candidate;
import io.graphsure.estimators.Counts;
import io.graphsure.estimators.internal.count.HeldOutRisk;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class CountPropertiesTest {
    private static final Graph GRID = TestGraphs.grid(6);
    private static final int N = GRID.vertexCount();

    /** The guess uses each cell's own count, so judging it on the events that it saw would flatter it. */
    @Property(tries = 6, seed = "1", shrinking = ShrinkingMode.OFF)
    void theRiskOfASplitIsUnbiased(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] exposure = random.doubles(400, 0.5, 2).toArray();
        double[] means = Maps.times(
                exposure, random.doubles(400, 0, random.nextDouble(1, 12)).toArray());
        Function<Counts, List<Candidate>> guesser = counts -> List.of(Candidate.of("halfway", () -> new double[][] {
            IntStream.range(0, 400)
                    .mapToDouble(v -> (counts.events()[0][v] + 2) / (exposure[v] + 1))
                    .toArray()
        }));
        double[] excess = new double[60];
        double[] selfJudged = new double[excess.length];
        for (int draw = 0; draw < excess.length; draw++) {
            Counts counts =
                    Counts.of(new double[][] {Maps.poisson(means, random.nextLong())}, new double[][] {exposure});
            HeldOutRisk risk = new HeldOutRisk(counts, guesser, random.nextLong(), Workers.of(1));
            double[] weights = new double[risk.size()];
            weights[0] = 1;
            // The truth comes from fresh counts with the kept share of the mean, and the first prior's formula.
            double[] kept = Maps.poisson(Vectors.affine(means, HeldOutRisk.KEPT, 0), random.nextLong());
            double[] guess = Maps.times(
                    guesser.apply(Counts.of(new double[][] {kept}, new double[][] {exposure}))
                            .get(0)
                            .columns()[0],
                    exposure);
            double[] estimate = IntStream.range(0, 400)
                    .mapToDouble(v -> guess[v] * (kept[v] + 1.5) / (guess[v] + 1.5) / HeldOutRisk.KEPT)
                    .toArray();
            double error = Math.pow(Vectors.distance(estimate, means), 2) / 400;
            excess[draw] = risk.squaredError(weights) - error;
            selfJudged[draw] =
                    Math.pow(Vectors.distance(estimate, Vectors.affine(kept, 1 / HeldOutRisk.KEPT, 0)), 2) / 400
                            - error;
        }
        assertThat(Vectors.standardErrorsFromZero(excess)).isLessThan(4);
        assertThat(Vectors.standardErrorsFromZero(selfJudged)).isGreaterThan(12);
    }

    @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
    void noRateIsNegativeAndTheEventsAreKept(@ForAll("graphs") Graph graph, @ForAll boolean joint, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = graph.vertexCount();
        double[] exposure = Maps.populations(n, seed);
        double rate = Math.pow(10, random.nextDouble(-5, 1));
        List<double[]> counts = random.longs(3)
                .mapToObj(each -> Maps.poisson(
                        Arrays.stream(exposure)
                                .map(size -> random.nextBoolean() ? 0 : rate * size)
                                .toArray(),
                        each))
                .toList();
        List<DenoiseResult> results = Denoiser.builder(graph)
                .counts(true)
                .exposure(List.of(exposure))
                .joint(joint)
                .build()
                .denoiseAll(counts);
        results.forEach(result -> assertThat(Arrays.stream(result.values())).allMatch(value -> value >= 0));
        assertThat(results.stream()
                        .mapToDouble(result -> Vectors.dot(result.values(), exposure))
                        .sum())
                .isCloseTo(counts.stream().flatMapToDouble(Arrays::stream).sum(), withinPercentage(1e-6));
    }

    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.awkward();
    }

    @Property(tries = 6, seed = "3", shrinking = ShrinkingMode.OFF)
    void theUnitOfTheExposureOnlyRescales(@ForAll boolean joint, @ForAll long seed) {
        double[] exposure = Maps.populations(N, seed);
        double unit = Math.pow(10, new SplittableRandom(seed).nextDouble(-9, 9));
        List<double[]> counts = IntStream.range(0, 3)
                .mapToObj(t -> Maps.poisson(Vectors.affine(exposure, 0.003, 0), seed + t))
                .toList();
        List<double[]> rates = Stream.of(1.0, unit)
                .map(factor -> Denoiser.builder(GRID)
                        .counts(true)
                        .joint(joint)
                        .exposure(List.of(Vectors.affine(exposure, factor, 0)))
                        .build()
                        .denoiseAll(counts)
                        .get(1)
                        .values())
                .toList();
        assertThat(Vectors.affine(rates.get(1), unit, 0)).containsExactly(rates.get(0), within(1e-8));
    }

    @Example
    void aZeroExposureIsMissingUnlessItHasEvents() {
        double[] exposure = Maps.populations(N, 1);
        exposure[4] = 0;
        double[] counts = Maps.poisson(Vectors.affine(exposure, 0.05, 0), 2);
        Denoiser denoiser =
                Denoiser.builder(GRID).counts(true).exposure(List.of(exposure)).build();
        DenoiseResult result = denoiser.denoise(counts);
        assertThat(result.missingCount()).isOne();
        assertThat(result.values()[4]).isCloseTo(0.05, withinPercentage(20));
        counts[4] = 1;
        assertThatThrownBy(() -> denoiser.denoise(counts))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("vertex 4");
        exposure[5] = -1;
        assertThatThrownBy(() -> Denoiser.builder(GRID).exposure(List.of(exposure)))
                .hasMessageContaining("vertex 5");
    }
}
