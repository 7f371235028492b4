package io.graphsure.integration;

import static io.graphsure.fixtures.Vectors.affine;
import static io.graphsure.fixtures.Vectors.largestDifference;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spectral.SpectralEngineBuilder;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the automatic method's result may and may not depend on. */
class AutomaticPropertiesTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.awkward();
    }

    @Property(tries = 40, seed = "1")
    void unitsAndOffsetsChangeTheResultOnlyAccordingly(
            @ForAll("graphs") Graph graph,
            @ForAll Laplacian laplacian,
            @ForAll boolean exact,
            @ForAll @IntRange(min = -12, max = 15) int decade,
            @ForAll long seed) {
        double unit = Math.pow(10, decade);
        EngineKind kind = exact ? EngineKind.EXACT : EngineKind.CHEBYSHEV;
        double[] noisy = structured(graph, seed);
        DenoiseResult plain = automatic(graph, laplacian, kind).denoise(noisy);
        DenoiseResult moved = automatic(TestGraphs.scaled(graph, 3 / unit), laplacian, kind)
                .denoise(affine(noisy, -unit, 273.15 * unit));

        assertThat(largestDifference(affine(moved.values(), -1 / unit, 273.15), plain.values()))
                .isLessThan(1e-5);
        assertThat(moved.sigma() / unit).isCloseTo(plain.sigma(), withinPercentage(0.01));
    }

    @Property(tries = 30, seed = "2")
    void aSignalThatIsConstantOnEachComponentComesBack(
            @ForAll("graphs") Graph graph, @ForAll Laplacian laplacian, @ForAll boolean sigmaGiven) {
        double[] levels = IntStream.range(0, graph.vertexCount())
                .mapToDouble(v -> 0.1 + 100 * graph.components().of(v))
                .toArray();
        var builder = Denoiser.builder(
                SpectralEngine.builder(graph).laplacian(laplacian).build());
        assertThat((sigmaGiven ? builder.sigma(30) : builder)
                        .build()
                        .denoise(levels)
                        .values())
                .isEqualTo(levels);
    }

    @ParameterizedTest
    @CsvSource({"EXACT, 30, 9", "CHEBYSHEV, 20, 9", "CHEBYSHEV, 150, 1"})
    void neitherThreadsNorOtherSignalsChangeABit(EngineKind kind, int side, int count) {
        List<double[]> noisy = IntStream.range(0, count)
                .mapToObj(seed -> TestGraphs.noisy(TestGraphs.waveAndDisc(side), 0.3, seed))
                .toList();
        noisy.get(count / 2)[5] = count > 1 ? Double.NaN : 0;
        SpectralEngineBuilder engine = SpectralEngine.builder(TestGraphs.grid(side))
                .engineKind(kind)
                .order(24)
                .seed(7);
        Denoiser alone = Denoiser.builder(engine.threads(1).build()).build();
        List<DenoiseResult> together =
                Denoiser.builder(engine.threads(3).build()).build().denoiseAll(noisy);
        for (int s = 0; s < count; s++) {
            assertThat(Arrays.equals(
                            together.get(s).values(),
                            alone.denoise(noisy.get(s)).values()))
                    .isTrue();
        }
    }

    @Test
    void degenerateGraphsGiveValuesWithinTheInputsRange() {
        Graph withIsolatedVertex = Graph.builder(4).addEdge(0, 1).addEdge(1, 2).build();
        for (Graph graph : List.of(
                TestGraphs.ring(8),
                TestGraphs.star(40),
                TestGraphs.complete(40),
                TestGraphs.star(2),
                withIsolatedVertex)) {
            for (Laplacian laplacian : Laplacian.values()) {
                for (EngineKind kind : List.of(EngineKind.EXACT, EngineKind.CHEBYSHEV)) {
                    double[] noisy = TestGraphs.gaussian(graph.vertexCount(), 3);
                    var range = Arrays.stream(noisy).summaryStatistics();
                    double[] values =
                            automatic(graph, laplacian, kind).denoise(noisy).values();
                    assertThat(Arrays.stream(values))
                            .allMatch(x -> x > range.getMin() - 1e-9 && x < range.getMax() + 1e-9);
                    assertThat(IntStream.range(0, values.length).filter(v -> graph.degree(v) == 0))
                            .allMatch(v -> values[v] == noisy[v]);
                }
            }
        }
    }

    private static double[] structured(Graph graph, long seed) {
        SpectralEngine engine = SpectralEngine.builder(graph).build();
        double top = engine.spectrum().largest();
        double[] smooth = engine.filter(x -> Math.exp(-8 * x / top), TestGraphs.gaussian(graph.vertexCount(), seed));
        return TestGraphs.noisy(Vectors.affine(smooth, 3, 0), 0.5, seed + 1);
    }

    private static Denoiser automatic(Graph graph, Laplacian laplacian, EngineKind kind) {
        return Denoiser.builder(SpectralEngine.builder(graph)
                        .laplacian(laplacian)
                        .engineKind(kind)
                        .order(40)
                        .build())
                .build();
    }
}
