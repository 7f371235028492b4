package io.graphsure.integration;

import static io.graphsure.fixtures.Vectors.largestDifference;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.FittedThreshold;
import io.graphsure.core.transform.Transform;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import io.graphsure.frames.Frames;
import io.graphsure.frames.Window;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs on which the paper's formulas, taken literally, go wrong. */
class TrapsTest {
    @ParameterizedTest
    @ValueSource(ints = {6, 7})
    void aRingKeepsItsMean(int n) {
        SpectralEngine engine = SpectralEngine.builder(TestGraphs.ring(n)).build();
        Transform sgwt = Frames.sgwt(2, Window.LINEAR).prepare(engine);
        double[] constant = Vectors.affine(new double[n], 0, 5);
        assertThat(engine.fourier().eigenvalues()[0]).isZero();
        assertThat(largestDifference(sgwt.analyze(constant).band(0), constant)).isLessThan(1e-13);
    }

    @Test
    void aBandThatHoldsOnlySignalIsLeftAlone() {
        double[] noisy = TestGraphs.noisy(Vectors.affine(new double[64], 0, 100), 0.1, 1);
        DenoiseResult result = Denoiser.builder(TestGraphs.grid(8))
                .frame("sgwt")
                .sigma(0.1)
                .build()
                .denoise(noisy);
        assertThat(result.candidates().get(0).thresholds().get(0).value()).isZero();
        assertThat(Arrays.stream(result.values()).sum())
                .isCloseTo(Arrays.stream(noisy).sum(), within(1e-9));
    }

    /** The complete graph's eigenvalues are 0 and 8, so its finest band that is not empty holds all but the mean. */
    @ParameterizedTest
    @EnumSource(names = {"EXACT", "CHEBYSHEV"})
    void hpfvnSkipsAnEmptyFinestBand(EngineKind kind) {
        double[] noisy = TestGraphs.gaussian(8, 1);
        double mean = Arrays.stream(noisy).average().orElseThrow();
        for (double rounding : new double[] {1 - 1e-15, 1, 1 + 1e-15}) {
            SpectralEngine engine = SpectralEngine.builder(TestGraphs.scaled(TestGraphs.complete(8), rounding))
                    .engineKind(kind)
                    .build();
            assertThat(Denoiser.builder(engine)
                            .frame("sgwt")
                            .sigma("hpfvn")
                            .build()
                            .denoise(noisy)
                            .sigma())
                    .isCloseTo(Vectors.norm(Vectors.affine(noisy, 1, -mean)) / Math.sqrt(7), within(1e-9));
        }
    }

    @Test
    void tinyWeightsGiveOneBandAndAWarning() {
        Denoiser denoiser = Denoiser.builder(TestGraphs.scaled(TestGraphs.ring(9), 0.01))
                .frame("sgwt")
                .sigma(1)
                .build();
        assertThat(denoiser.transforms().values())
                .singleElement()
                .extracting(Transform::bandCount)
                .isEqualTo(1);
        assertThat(denoiser.warnings()).singleElement().asString().contains("unit of the weights");
        assertThat(Vectors.norm(denoiser.denoise(TestGraphs.gaussian(9, 1)).values()))
                .isFinite();
    }

    @ParameterizedTest
    @ValueSource(strings = {"soft", "james-stein", "james-stein:threshold=0", "block:size=2", "hard:threshold=0"})
    void zeroCoefficientsAndZeroWeightsGiveZero(String rule) {
        Graph withIsolatedVertices =
                Graph.builder(5).addEdge(0, 1).addEdge(1, 2).build();
        DenoiseResult result = Denoiser.builder(withIsolatedVertices)
                .rule(rule)
                .sigma(1)
                .build()
                .denoise(new double[5]);
        assertThat(Vectors.norm(result.values())).isZero();
        assertThat(result.candidates().get(0).thresholds().stream().map(FittedThreshold::value))
                .allMatch(Double::isFinite);
    }

    @Test
    void aCoefficientAtTheThresholdIsRemoved() {
        DenoiseResult result = Denoiser.builder(TestGraphs.ring(3))
                .frame("identity")
                .rule("soft:threshold=2")
                .sigma(1)
                .build()
                .denoise(new double[] {2, -2, 3});
        assertThat(result.values()).containsExactly(new double[] {0, 0, 1}, within(1e-15));
        assertThat(result.candidates().get(0).thresholds().get(0).sure().orElseThrow())
                .isCloseTo(12 + 2 - 3, within(1e-12));
    }
}
