package io.graphsure.integration;

import static io.graphsure.fixtures.PaperData.column;
import static io.graphsure.fixtures.PaperData.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.FittedThreshold;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import io.graphsure.estimators.NoiseModels;
import io.graphsure.fixtures.PaperData;
import io.graphsure.fixtures.Vectors;
import io.graphsure.frames.Frames;
import io.graphsure.frames.Window;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every intermediate value for one Pittsburgh signal, against reference values that agree with gasper 1.1.6. */
class ReferenceValuesTest {
    private SpectralEngine engine;
    private Transform sgwt;
    private double[] noisy;

    @BeforeEach
    void load() {
        engine = PaperEngines.exact("pittsburgh");
        sgwt = Frames.sgwt(2, Window.LINEAR).prepare(engine);
        noisy = PaperData.signals("pittsburgh", "diffused-0.005.csv").get(0);
    }

    @Test
    void eigenvalues() {
        assertMatches(engine.fourier().eigenvalues(), column(rows("reference/eigenvalues.csv"), "eigenvalue"));
    }

    @Test
    void coefficientsAndTheirWeights() {
        List<Map<String, String>> expected = rows("reference/coefficients.csv");
        assertMatches(flat(sgwt.analyze(noisy)), column(expected, "coefficient"));
        assertMatches(weights(NoiseModel.WHITE), column(expected, "white_weight"));
        assertMatches(weights(NoiseModels.neighbor(0.1)), column(expected, "correlated_weight"));
    }

    @Test
    void sigmas() {
        List<Map<String, String>> expected = rows("reference/sigma.csv");
        double[] found = expected.stream()
                .map(row -> Denoiser.builder(engine)
                        .frame("sgwt")
                        .sigma(row.get("estimator"))
                        .build())
                .mapToDouble(denoiser -> denoiser.denoise(noisy).sigma())
                .toArray();
        assertMatches(found, column(expected, "sigma"));
    }

    @ParameterizedTest
    @CsvSource({
        "soft, GLOBAL, UNIFORM",
        "soft, LEVEL, UNIFORM",
        "soft, GLOBAL, SCALED",
        "soft, LEVEL, SCALED",
        "james-stein, GLOBAL, UNIFORM",
        "james-stein, LEVEL, UNIFORM",
        "james-stein, GLOBAL, SCALED",
        "james-stein, LEVEL, SCALED"
    })
    void thresholdsSureAndDenoisedSignal(String rule, ThresholdScope scope, Scaling scaling) {
        String setting = (rule + "_" + scope + "_" + scaling).toLowerCase(Locale.ROOT);
        DenoiseResult result = Denoiser.builder(engine)
                .rule(rule)
                .thresholdScope(scope)
                .scaling(scaling)
                .sigma(0.005)
                .build()
                .denoise(noisy);

        List<Map<String, String>> expected = rows("reference/thresholds.csv").stream()
                .filter(row -> row.get("setting").equals(setting))
                .toList();
        List<FittedThreshold> found = result.candidates().get(0).thresholds();
        assertMatches(found.stream().mapToDouble(FittedThreshold::value).toArray(), column(expected, "threshold"));
        assertMatches(
                found.stream().mapToDouble(each -> each.sure().orElseThrow()).toArray(), column(expected, "sure"));
        assertMatches(result.values(), column(rows("reference/denoised.csv"), setting));
    }

    private double[] weights(NoiseModel model) {
        return flat(Noise.of(engine, model.prepare(engine.graph())).in(sgwt).variances());
    }

    private static double[] flat(Coefficients coefficients) {
        return IntStream.range(0, coefficients.bandCount())
                .mapToObj(coefficients::band)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Some values are tiny, so they must also agree to eight digits of the largest. */
    private static void assertMatches(double[] actual, double[] expected) {
        double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(Vectors.largestDifference(actual, expected)).isBetween(0.0, Math.min(1e-9, 1e-8 * largest));
    }
}
