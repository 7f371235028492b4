package io.graphsure.integration.trust;

import static io.graphsure.fixtures.Vectors.distance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.estimators.NoiseModels;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import io.graphsure.integration.count.Maps;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals on which one sigma misleads, against the same method told the noise. */
@Tag("slow")
class UnevenNoiseTest {
    private static final int N = 2500;
    private static final Maps.Points MAP = Maps.Points.random(N, 3);
    private static final Denoiser BLIND = Denoiser.builder(MAP.graph()).build();
    private static final double[] SMOOTH = MAP.field((x, y) -> Math.sin(3 * x + 1) + Math.cos(4 * y));
    private static final double[] WHITE = TestGraphs.gaussian(N, 5);

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, N).mapToDouble(value).toArray();
    }

    private static double rmse(double[] estimate, double[] truth) {
        return distance(estimate, truth) / Math.sqrt(N);
    }

    private static DenoiseResult assertNearlyAsIfTold(Denoiser blind, double[] truth, double[] noisy, double[] levels) {
        double told = rmse(
                Denoiser.builder(MAP.graph())
                        .sigma(1)
                        .noise(NoiseModels.deviations(levels))
                        .build()
                        .denoise(noisy)
                        .values(),
                truth);
        DenoiseResult result = blind.denoise(noisy);
        double error = rmse(result.values(), truth);
        assertThat(error).isLessThan(1.3 * told);
        assertThat(result.estimatedRmse().orElseThrow()).isBetween(error / 2, error * 2);
        return result;
    }

    private static DenoiseResult assertNearlyAsIfTold(double[] truth, double[] levels) {
        return assertNearlyAsIfTold(BLIND, truth, each(v -> truth[v] + levels[v] * WHITE[v]), levels);
    }

    @Test
    void aRegionOfExactZerosStaysAsItIs() {
        double[] truth = each(v -> MAP.x()[v] < 0.3 ? 0 : SMOOTH[v]);
        double[] noisy = each(v -> truth[v] == 0 ? 0 : truth[v] + 0.3 * WHITE[v]);
        DenoiseResult result = assertNearlyAsIfTold(BLIND, truth, noisy, each(v -> truth[v] == 0 ? 1e-3 : 0.3));
        double[] values = result.values();
        assertThat(each(v -> truth[v] == 0 ? values[v] : 0)).containsOnly(0);
        assertThat(result.notes()).singleElement().asString().contains("exactly 0.");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void clippedNoiseLeavesNoBias(int side) {
        double[] truth = each(v -> 5 + side * Math.max(0, SMOOTH[v] - 0.5));
        double[] noisy = each(v -> 5 + side * Math.max(0, side * (truth[v] - 5) + 0.3 * WHITE[v]));
        DenoiseResult result = assertNearlyAsIfTold(BLIND, truth, noisy, each(v -> 0.3));
        double[] values = result.values();
        // The readings at the bound have the mean 0.3 / sqrt(2 pi) = 0.12.
        assertThat(IntStream.range(0, N)
                        .filter(v -> truth[v] == 5)
                        .mapToDouble(v -> side * (values[v] - 5))
                        .average()
                        .orElseThrow())
                .isBetween(0.0, 0.04);
        assertThat(result.notes()).singleElement().asString().contains("clipped at 5.");
    }

    @Test
    void aQuietRegionIsFound() {
        double[] levels = each(v -> MAP.x()[v] < 0.4 ? 0.1 : 1);
        DenoiseResult result = assertNearlyAsIfTold(SMOOTH, levels);
        assertThat(result.sigma()).isCloseTo(Vectors.norm(levels) / Math.sqrt(N), withinPercentage(6));
        assertThat(result.notes()).singleElement().asString().contains("uneven");
    }

    @Test
    void noiseThatGrowsWithTheValueIsFound() {
        assertNearlyAsIfTold(SMOOTH, each(v -> 0.2 * Math.exp(0.7 * SMOOTH[v])));
    }

    @Test
    void roundingDoesNotHideTheNoise() {
        double[] noisy = each(v -> Math.rint(2 * SMOOTH[v] + 0.6 * WHITE[v]));
        assertNearlyAsIfTold(BLIND, each(v -> 2 * SMOOTH[v]), noisy, each(v -> Math.sqrt(0.36 + 1.0 / 12)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHubOrAHeavyEdgeCostsLittle(boolean hub) {
        GraphBuilder builder = Graph.builder(N);
        MAP.graph().forEachEdge((u, v, weight) -> builder.addEdge(u, v, !hub && u == 0 ? 1e8 : weight));
        IntStream.range(1, hub ? N : 1)
                .filter(v -> MAP.graph().weightBetween(0, v) == 0)
                .forEach(v -> builder.addEdge(0, v));
        DenoiseResult result = assertNearlyAsIfTold(
                Denoiser.builder(builder.build()).build(),
                SMOOTH,
                each(v -> SMOOTH[v] + 0.3 * WHITE[v]),
                each(v -> 0.3));
        assertThat(result.notes()).singleElement().asString().contains("weakened");
    }

    @Test
    void jumpsAndSpikesDoNotPassForNoisyRegions() {
        List<double[]> truths = List.of(
                SMOOTH,
                MAP.field((x, y) -> x < 0.5 ? 3 * Math.signum(Math.sin(25 * x) * Math.sin(25 * y)) : 0),
                each(v -> MAP.x()[v] < 0.4 && v % 15 == 0 ? 4 : 0),
                MAP.field((x, y) -> x < 0.5 ? 2 * Math.sin(60 * x) * Math.cos(50 * y) : 0));
        assertThat(BLIND.denoiseAll(truths.stream()
                        .map(truth -> Vectors.plus(truth, 0.2, WHITE))
                        .toList()))
                .allSatisfy(result -> assertThat(result.findings())
                        .extracting(Finding::code)
                        .isSubsetOf("gross-error", "rough-signal"));
    }

    @Test
    void spikesOnAFlatSignalAreKept() {
        double[] spikes = each(v -> v % 10 == 0 ? 3 + WHITE[v] : 0);
        assertThat(BLIND.denoise(spikes).notes()).isEmpty();
    }

    @Test
    void oneEstimatorWarnsInstead() {
        DenoiseResult result = Denoiser.builder(SpectralEngine.builder(MAP.graph())
                        .engineKind(EngineKind.CHEBYSHEV)
                        .build())
                .frame("scales")
                .build()
                .denoise(each(v -> SMOOTH[v] + (MAP.x()[v] < 0.4 ? 0.1 : 1) * WHITE[v]));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("clearly uneven"));
        assertThat(result.notes()).isEmpty();
    }
}
