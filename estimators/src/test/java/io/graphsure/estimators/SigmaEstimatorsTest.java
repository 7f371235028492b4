package io.graphsure.estimators;

import static io.graphsure.fixtures.TestGraphs.gaussian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.SigmaContext;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SigmaEstimatorsTest {
    private static final int SIDE = 20;
    private static final int N = SIDE * SIDE;
    private static final SpectralEngine GRID =
            SpectralEngine.builder(TestGraphs.grid(SIDE)).build();

    @ParameterizedTest
    @EnumSource(names = {"EXACT", "CHEBYSHEV"})
    void eachFindsSigmaUnderEachNoiseModelWithAFifthMissing(EngineKind kind) {
        SpectralEngine engine =
                SpectralEngine.builder(GRID.graph()).engineKind(kind).build();
        double[] deviations = new Random(1).doubles(N, 0.3, 3).toArray();
        for (NoiseModel model :
                List.of(NoiseModel.WHITE, NoiseModels.neighbor(0.2), NoiseModels.deviations(deviations))) {
            NoiseMap map = model.prepare(engine.graph());
            for (int missingIn5 = 0; missingIn5 <= 1; missingIn5++) {
                int[] blanks =
                        new Random(2).ints((long) missingIn5 * N / 5, 0, N).toArray();
                List<double[]> signals = IntStream.range(0, 12)
                        .mapToObj(seed -> Vectors.affine(map.apply(gaussian(N, seed)), 0.4, 7))
                        .toList();
                signals.forEach(signal -> Arrays.stream(blanks).forEach(v -> signal[v] = Double.NaN));
                SigmaContext context = context(engine, map);
                for (SigmaEstimator estimator : List.of(
                        SigmaEstimators.robust(),
                        SigmaEstimators.gvn(),
                        SigmaEstimators.hpfvn(),
                        SigmaEstimators.replicates(),
                        SigmaEstimators.differences())) {
                    assertThat(mean(estimator, context, signals))
                            .as("%s", estimator)
                            .isCloseTo(0.4, withinPercentage(7));
                }
            }
        }
    }

    @Test
    void robustIsNotMisledByJumpsThatInflateGvn() {
        List<double[]> signals = IntStream.range(0, 8)
                .mapToObj(seed -> TestGraphs.noisy(TestGraphs.waveAndDisc(SIDE), 0.15, seed))
                .toList();
        SigmaContext context = context(GRID, NoiseMap.WHITE);
        assertThat(mean(SigmaEstimators.gvn(), context, signals)).isGreaterThan(0.25);
        assertThat(mean(SigmaEstimators.robust(), context, signals)).isCloseTo(0.15, withinPercentage(20));
    }

    @Test
    void repeatsAndTimesRevealSigmaWhereTheSignalIsRough() {
        double[] rough = gaussian(N, -1);
        List<double[]> repeats = IntStream.range(0, 10)
                .mapToObj(seed -> TestGraphs.noisy(rough, 0.1, seed))
                .toList();
        List<double[]> times = IntStream.range(0, 10)
                .mapToObj(t -> Vectors.plus(repeats.get(t), t * 0.02, rough))
                .toList();
        IntStream.range(0, N / 10).forEach(v -> times.get(5)[v] += 20);
        SigmaContext context = context(GRID, NoiseMap.WHITE);

        assertThat(mean(SigmaEstimators.robust(), context, repeats)).isGreaterThan(0.8);
        assertThat(mean(SigmaEstimators.replicates(), context, repeats)).isCloseTo(0.1, withinPercentage(4));
        assertThat(mean(SigmaEstimators.differences(), context, times)).isCloseTo(0.1, withinPercentage(4));
        assertThatThrownBy(() -> mean(SigmaEstimators.replicates(), context, List.of(rough)))
                .hasMessageContaining("at least two");
    }

    @Test
    void aVectorsSigmaAllowsForNoiseAlongOneDirection() {
        SigmaContext context =
                context(SpectralEngine.builder(TestGraphs.grid(60)).build(), NoiseMap.WHITE);
        List<double[]> isotropic = List.of(gaussian(3600, 1), gaussian(3600, 2), gaussian(3600, 3));
        List<double[]> alongZ = List.of(new double[3600], new double[3600], gaussian(3600, 3));
        assertThat(mean(SigmaEstimators.robustVector(), context, isotropic)).isCloseTo(1, withinPercentage(7));
        assertThat(mean(SigmaEstimators.robustVector(), context, alongZ))
                .isCloseTo(Math.sqrt(0.6), withinPercentage(7));
    }

    private static SigmaContext context(SpectralEngine engine, NoiseMap map) {
        return SigmaContext.of(
                engine,
                Noise.of(engine, map),
                engine.filterBank(Kernel.partition(List.of(x -> Math.max(0, 1 - x / 8)))));
    }

    private static double mean(SigmaEstimator estimator, SigmaContext context, List<double[]> signals) {
        return Arrays.stream(estimator.prepare(context).estimate(signals))
                .average()
                .orElseThrow();
    }
}
