package io.graphsure.integration.promise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Numbers move no further than docs/compatibility.md allows. The files hold the signal-to-noise ratios that release
 * 1.0.0 gave, so they show what users have seen, not what is right. Add rows; change one only to correct a wrong
 * result.
 */
class ReleasedNumbersTest {
    private static final int SIDE = 14;
    private static final double SIGMA = 0.3;
    private static final Graph GRID = TestGraphs.grid(SIDE);
    private static final SpectralEngine EXACT =
            SpectralEngine.builder(GRID).engineKind(EngineKind.EXACT).build();
    private static final double[] TRUTH = TestGraphs.waveAndDisc(SIDE);
    private static final List<double[]> NOISY = IntStream.range(0, 8)
            .mapToObj(seed -> TestGraphs.noisy(TRUTH, SIGMA, seed))
            .toList();

    @ParameterizedTest
    @CsvFileSource(resources = "fixed-1.0.0.txt", delimiter = '|')
    void aFormulaMovesByRoundingAlone(String frame, String rule, String sigma, double released) {
        assertThat(snr(EXACT, frame, rule, sigma)).isCloseTo(released, within(1e-6));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "improvable-1.0.0.txt", delimiter = '|')
    void whatMayImproveLosesAtMostHalfADecibel(
            EngineKind kind, String frame, String rule, String sigma, double released) {
        assertThat(snr(SpectralEngine.builder(GRID).engineKind(kind).build(), frame, rule, sigma))
                .isGreaterThan(released - 0.5);
    }

    private static double snr(SpectralEngine engine, String frame, String rule, String sigma) {
        DenoiserBuilder builder = frame == null
                ? Denoiser.builder(engine)
                : Denoiser.builder(engine).frame(frame).rule(rule);
        Denoiser denoiser = (sigma == null ? builder.sigma(SIGMA) : builder.sigma(sigma)).build();
        return denoiser.denoiseAll(NOISY).stream()
                .mapToDouble(result -> Vectors.snr(TRUTH, result.values()))
                .average()
                .orElseThrow();
    }
}
