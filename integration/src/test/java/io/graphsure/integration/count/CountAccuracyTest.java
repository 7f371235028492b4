package io.graphsure.integration.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.fixtures.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class CountAccuracyTest {
    private static final Maps.Points POINTS = Maps.Points.random(2000, 1);
    private static final SpectralEngine ENGINE = SpectralEngine.builder(POINTS.graph())
            .engineKind(EngineKind.CHEBYSHEV)
            .build();
    private static final Denoiser COUNTS = Denoiser.builder(ENGINE).counts(true).build();

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3})
    void rareEventsLoseThreeQuartersOfTheirError(double mean) {
        assertQuarterLeft(POINTS.smooth(mean));
    }

    @Test
    void soDoesAMapThatIsHalfZeros() {
        assertQuarterLeft(POINTS.field((x, y) -> x < 0.5 ? 0 : 20));
    }

    private static void assertQuarterLeft(double[] truth) {
        for (int seed = 0; seed < 3; seed++) {
            double[] counts = Maps.poisson(truth, seed);
            DenoiseResult result = COUNTS.denoise(counts);
            double error = Vectors.distance(result.values(), truth);
            assertThat(error / Vectors.distance(counts, truth)).isLessThan(0.25);
            assertThat(result.estimatedRmse().orElseThrow() / (error / Math.sqrt(truth.length)))
                    .isBetween(0.5, 2.5);
        }
    }

    @Test
    void realDifferencesBetweenNeighboursSurviveInLargeCounts() {
        double[] truth = new SplittableRandom(2).doubles(2000, 200, 2000).toArray();
        double[] counts = Maps.poisson(truth, 3);
        assertThat(Vectors.distance(COUNTS.denoise(counts).values(), truth))
                .isLessThan(1.03 * Vectors.distance(counts, truth));
    }

    @Test
    void aLoneHotSpotSurvives() {
        double[] truth = POINTS.smooth(3);
        truth[7] = 80;
        assertThat(COUNTS.denoise(Maps.poisson(truth, 4)).values()[7]).isGreaterThan(55);
    }

    @Test
    void ratesBeatTheRawOnesAndAnEmptySmallPlaceIsNoExtreme() {
        double[] truth = POINTS.smooth(0.002);
        double[] population = Maps.populations(2000, 5);
        double[] counts = Maps.poisson(Maps.times(truth, population), 6);
        double[] raw = IntStream.range(0, 2000)
                .mapToDouble(v -> counts[v] / population[v])
                .toArray();
        double[] rates = Denoiser.builder(ENGINE)
                .counts(true)
                .exposure(List.of(population))
                .build()
                .denoise(counts)
                .values();
        assertThat(Vectors.distance(rates, truth)).isLessThan(0.15 * Vectors.distance(raw, truth));
        assertThat(Arrays.stream(rates).max().orElseThrow()).isLessThan(0.006);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sigma", "rule", "fractions"})
    void releasedCallsKeepALowMean(String call) {
        double[] counts = Vectors.affine(Maps.poisson(POINTS.smooth(0.3), 7), call.equals("fractions") ? 1.01 : 1, 0);
        DenoiserBuilder builder = Denoiser.builder(ENGINE).counts(true);
        if (!call.equals("fractions")) {
            builder.sigma(1);
        }
        if (call.equals("rule")) {
            builder.rule("soft");
        }
        double[] values = builder.build().denoise(counts).values();
        assertThat(Arrays.stream(values).sum()).isCloseTo(Arrays.stream(counts).sum(), withinPercentage(1));
        assertThat(Vectors.distance(values, POINTS.smooth(0.3)))
                .isLessThan(0.5 * Vectors.distance(counts, POINTS.smooth(0.3)));
    }

    @Test
    void genesTogetherAllowForEachCellsDepthAndFillGaps() {
        Maps.Points cells = Maps.Points.random(300, 8);
        double[] depth = new SplittableRandom(9).doubles(300, 0.2, 3).toArray();
        List<double[]> truth = IntStream.range(0, 40)
                .mapToObj(gene -> Maps.times(
                        depth, cells.field((x, y) -> (1 + gene % 3) * Math.exp(Math.cos(gene) * Math.sin(5 * x)))))
                .toList();
        List<double[]> counts = IntStream.range(0, 40)
                .mapToObj(gene -> Maps.poisson(truth.get(gene), gene))
                .toList();
        IntStream.range(0, 40).forEach(gene -> counts.get(gene)[gene] = Double.NaN);
        double[] errors = Stream.of(false, true)
                .mapToDouble(joint -> {
                    List<DenoiseResult> results = Denoiser.builder(cells.graph())
                            .counts(true)
                            .joint(joint)
                            .build()
                            .denoiseAll(counts);
                    return IntStream.range(0, 40)
                            .mapToDouble(
                                    gene -> Vectors.distance(results.get(gene).values(), truth.get(gene)))
                            .sum();
                })
                .toArray();
        assertThat(errors[1]).isLessThan(0.5 * errors[0]);
    }
}
