package io.graphsure.integration.defaults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.estimators.Circle;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The way back from angles and from roots. */
class ScalesTest {

    @Test
    void limitsAndTheLineApplyToAnglesAsTheyAreWritten() {
        Circle circle = Circle.of(new double[] {350, 20});
        double[] x = {circle.x(350), circle.x(20), circle.x(200)};
        double[] y = {circle.y(350), circle.y(20), circle.y(200)};
        Estimate means = circle.angles(Estimate.of(x), Estimate.of(y));
        Estimate angles = means.withQuantiles(() -> Quantiles.normal(means.values(), new double[] {4, 4, 4}));
        Plan plan = Plan.EMPTY
                .with(Settings.LEVEL, 0.9)
                .with(Settings.ABOVE, 198.0)
                .with(Settings.CLIP, List.of(0.0, 351.0));
        DenoiseResult result = DenoiseResult.of(angles, plan, Wording.JAVA);
        assertThat(result.values()).containsExactly(new double[] {350, 20, 200}, within(1e-9));
        // The normal law has 90% within 1.644854, and 0.841345 below 1.
        assertThat(result.upper().orElseThrow())
                .containsExactly(new double[] {351, 20 + 2 * 1.644854, 200 + 2 * 1.644854}, within(1e-5));
        assertThat(result.exceedance().orElseThrow()).containsExactly(new double[] {1, 0, 0.841345}, within(1e-5));
    }

    @Test
    void aSmallColumnIsNotCorrectedForALargeOne() {
        double[] roots = Vectors.affine(TestGraphs.waveAndDisc(12), 0.1, 1);
        List<double[]> columns = IntStream.range(0, 4)
                .mapToObj(t -> Arrays.stream(TestGraphs.noisy(roots, 0.1, t))
                        .map(root -> (t < 2 ? 1 : 10_000) * root * root)
                        .toArray())
                .toList();
        List<DenoiseResult> results = Denoiser.builder(SpectralEngine.builder(TestGraphs.grid(12))
                        .effort(Effort.LOW)
                        .build())
                .family("roots")
                .joint(true)
                .build()
                .denoiseAll(columns);
        for (int t = 0; t < columns.size(); t++) {
            assertThat(Arrays.stream(results.get(t).values()).sum()
                            / Arrays.stream(columns.get(t)).sum())
                    .isCloseTo(1, within(0.02));
        }
    }
}
