package io.graphsure.integration;

import static io.graphsure.fixtures.TestGraphs.gaussian;
import static io.graphsure.fixtures.Vectors.largestDifference;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.FilterBank;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import io.graphsure.estimators.NoiseModels;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import io.graphsure.frames.Frames;
import io.graphsure.frames.ScaleLayout;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChebyshevEngineTest {
    private static final Graph GRID = TestGraphs.grid(32);
    private static final SpectralEngine EXACT =
            SpectralEngine.builder(GRID).engineKind(EngineKind.EXACT).build();
    private static final SpectralEngine POLYNOMIAL =
            SpectralEngine.builder(GRID).engineKind(EngineKind.CHEBYSHEV).build();

    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.awkward();
    }

    /** A bound below the largest eigenvalue would blow the higher terms up. */
    @Property(tries = 120, seed = "1")
    void appliesItsPolynomialsAsTheExactEngineDoes(
            @ForAll("graphs") Graph graph,
            @ForAll Laplacian laplacian,
            @ForAll @IntRange(min = 1, max = 150) int order,
            @ForAll @IntRange(min = 1, max = 11) int count) {
        SpectralEngine exact = SpectralEngine.builder(graph)
                .laplacian(laplacian)
                .engineKind(EngineKind.EXACT)
                .build();
        FilterBank bank = SpectralEngine.builder(graph)
                .laplacian(laplacian)
                .engineKind(EngineKind.CHEBYSHEV)
                .order(order)
                .build()
                .filterBank(Frames.meyer(3).kernels(exact.spectrum()));
        FilterBank dense = exact.filterBank(bank.kernels());
        List<double[]> signals = IntStream.range(0, count)
                .mapToObj(seed -> gaussian(graph.vertexCount(), seed))
                .toList();

        List<Coefficients> analyzed = bank.analyzeAll(signals);
        List<double[]> rebuilt = bank.synthesizeAll(analyzed);

        for (int s = 0; s < count; s++) {
            Coefficients difference = analyzed.get(s).plus(-1, dense.analyze(signals.get(s)));
            assertThat(difference.dot(difference)).isLessThan(1e-18);
            assertThat(largestDifference(rebuilt.get(s), dense.synthesize(analyzed.get(s))))
                    .isLessThan(1e-9);
            assertThat(rebuilt.get(s))
                    .as("alone or in a block")
                    .isEqualTo(bank.synthesize(bank.analyze(signals.get(s))));
        }
    }

    @Test
    void filtersALargeShuffledGraphInTheCallersOrder() {
        int n = 150 * 150;
        GraphBuilder builder = Graph.builder(n);
        TestGraphs.grid(150).forEachEdge((a, b, weight) -> builder.addEdge(a * 7919 % n, b * 7919 % n, 1 + a % 3));
        Graph graph = builder.build();
        SpectralEngine engine = SpectralEngine.builder(graph).order(5).build();
        double[] signal = gaussian(n, 1);

        assertThat(engine.description()).isEqualTo("order 5, vector kernel");
        double[] twice = Laplacian.COMBINATORIAL.times(graph, Laplacian.COMBINATORIAL.times(graph, signal));
        assertThat(largestDifference(engine.filter(x -> x * x, signal), twice)).isLessThan(1e-10);
    }

    @Test
    void theAutomaticMethodKeepsALargeShuffledGraphsVerticesApart() {
        int n = 130 * 130;
        GraphBuilder builder = Graph.builder(n);
        TestGraphs.grid(130).forEachEdge((a, b, weight) -> builder.addEdge(a * 7919 % n, b * 7919 % n));
        double[] picture = TestGraphs.waveAndDisc(130);
        double[] truth = new double[n];
        IntStream.range(0, n).forEach(v -> truth[v * 7919 % n] = picture[v]);
        double[] deviations =
                IntStream.range(0, n).mapToDouble(v -> v % 2 == 0 ? 0.1 : 1).toArray();
        double[] z = gaussian(n, 1);
        double[] noisy = IntStream.range(0, n)
                .mapToDouble(v -> v == 5 ? Double.NaN : truth[v] + deviations[v] * z[v])
                .toArray();
        SpectralEngine engine = SpectralEngine.builder(builder.build())
                .effort(Effort.LOW)
                .order(16)
                .build();
        Denoiser denoiser = Denoiser.builder(engine)
                .noise(NoiseModels.deviations(deviations))
                .keepMissing(true)
                .build();

        DenoiseResult result = denoiser.denoise(noisy);

        double[] values = result.values();
        assertThat(values[5]).isNaN();
        values[5] = truth[5];
        assertThat(result.sigma()).isCloseTo(1, withinPercentage(5));
        assertThat(Vectors.distance(values, truth) / 130).isLessThan(0.1);
        assertThat(IntStream.range(0, n)).allMatch(v -> denoiser.noise().variance(v) == deviations[v] * deviations[v]);
        Transform first = denoiser.transforms().values().iterator().next();
        assertThat(first.analyze(truth).band(0))
                .isEqualTo(Frames.scales(ScaleLayout.DEEP)
                        .prepare(engine)
                        .analyze(truth)
                        .band(0));
    }

    @Test
    void anAtomOfTheHeatKernelOnOneEdgeFollowsItsFormula() {
        Kernel heat = x -> Math.exp(-x / 2);
        double[] expected = {(1 - Math.exp(-1)) / 2, (1 + Math.exp(-1)) / 2};
        for (EngineKind kind : List.of(EngineKind.EXACT, EngineKind.CHEBYSHEV)) {
            SpectralEngine engine = SpectralEngine.builder(TestGraphs.star(2))
                    .engineKind(kind)
                    .order(20)
                    .build();
            assertThat(engine.atom(heat, 1)).containsExactly(expected, within(1e-12));
        }
    }

    @Test
    void estimatesTheSpectrum() {
        assertThat(POLYNOMIAL.spectrum().largest()).isCloseTo(EXACT.spectrum().largest(), withinPercentage(0.5));
        for (double rank : new double[] {0.05, 0.3, 0.5, 0.9}) {
            assertThat(POLYNOMIAL.spectrum().quantile(rank))
                    .isBetween(
                            EXACT.spectrum().quantile(rank - 0.03),
                            EXACT.spectrum().quantile(rank + 0.03));
        }
    }

    @Test
    void probesTheWeights() {
        FilterBank bank = (FilterBank) Frames.meyer(4).prepare(POLYNOMIAL);
        Transform dense = EXACT.filterBank(bank.kernels());
        Coefficients probed = Noise.of(POLYNOMIAL, NoiseMap.WHITE).in(bank).variances();
        Coefficients expected = dense.squaredAtomNorms().orElseThrow();
        for (int band = 0; band < 4; band++) {
            assertThat(Vectors.distance(probed.band(band), expected.band(band)))
                    .isLessThan(0.05 * Vectors.norm(expected.band(band)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"james-stein", "block"})
    void denoisesAboutAsWellAsTheExactEngine(String rule) {
        double[] truth = TestGraphs.waveAndDisc(32);
        List<double[]> noisy = IntStream.range(0, 6)
                .mapToObj(seed -> TestGraphs.noisy(truth, 0.3, seed))
                .toList();
        double[] scores = List.of(EXACT, POLYNOMIAL).stream()
                .map(engine -> Denoiser.builder(engine).rule(rule).sigma(0.3).build())
                .mapToDouble(denoiser -> PaperCasesTest.meanSnr(truth, denoiser.denoiseAll(noisy)))
                .toArray();
        assertThat(scores[1]).isCloseTo(scores[0], within(0.1)).isGreaterThan(Vectors.snr(truth, noisy.get(0)) + 3);
    }

    @Test
    void thresholdZeroReturnsTheInputExactlyEvenAtALowOrder() {
        double[] noisy = gaussian(GRID.vertexCount(), 1);
        SpectralEngine crude = SpectralEngine.builder(GRID)
                .engineKind(EngineKind.CHEBYSHEV)
                .order(6)
                .build();
        assertThat(Denoiser.builder(crude)
                        .rule("soft:threshold=0")
                        .sigma(1)
                        .build()
                        .denoise(noisy)
                        .values())
                .isEqualTo(noisy);
    }
}
