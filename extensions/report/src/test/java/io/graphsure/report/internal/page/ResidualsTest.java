package io.graphsure.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.estimators.NoiseModels;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.report.internal.content.ShownSignal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResidualsTest {
    private final DenoiserBuilder builder = Denoiser.builder(TestGraphs.ring(3)).rule("soft");

    @Test
    void eachIsScaledByTheNoiseAtItsVertex() {
        Denoiser denoiser = builder.sigma(2)
                .noise(NoiseModels.deviations(new double[] {1, 3, 1}))
                .build();

        assertThat(scores(denoiser, new double[] {5, 7, Double.NaN}, new double[] {1, 10, 4}))
                .containsExactly(new double[] {2, -0.5}, within(1e-9));
    }

    @Test
    void countsAreComparedOnAnscombesScale() {
        Denoiser denoiser = builder.sigma(1).counts(true).build();

        assertThat(scores(denoiser, new double[] {8.625, 0.625, 3}, new double[] {3.625, 3.625, 3}))
                .containsExactly(new double[] {2, -2, 0}, within(1e-9));
    }

    @Test
    void theHistogramIsADensityThatKeepsOutliers() {
        assertThat(new Residuals(new double[] {-100, -0.5, 0.5, 1.5}).density(4))
                .containsExactly(0.125, 0.125, 0.25, 0);
    }

    private static double[] scores(Denoiser denoiser, double[] noisy, double[] denoised) {
        return Residuals.of(denoiser, List.of(new ShownSignal("signal", noisy, denoised, denoiser.denoise(noisy))))
                .scores();
    }
}
