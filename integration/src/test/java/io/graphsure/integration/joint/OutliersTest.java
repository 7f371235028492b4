package io.graphsure.integration.joint;

import static io.graphsure.integration.joint.Tables.joint;
import static io.graphsure.integration.joint.Tables.like;
import static io.graphsure.integration.joint.Tables.noisy;
import static io.graphsure.integration.joint.Tables.rmse;
import static io.graphsure.integration.joint.Tables.run;
import static io.graphsure.integration.joint.Tables.values;
import static io.graphsure.integration.joint.Tables.waves;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutliersTest {
    private static final int SIDE = 6;
    private static final double[][] TRUTH = waves(SIDE, 120);
    private static final double[][] NOISY = noisy(TRUTH, 0.5, 1);

    private static boolean isWrong(int t, int v) {
        return (37 * t + 11 * v) % 101 == 0;
    }

    private static long listed(List<DenoiseResult> results) {
        return results.stream().mapToLong(result -> result.outliers().length).sum();
    }

    @Test
    void aTablesGrossErrorsAreListedAndCostLittle() {
        double[][] spoilt = like(NOISY, (t, v) -> NOISY[t][v] + (isWrong(t, v) ? 9 * Math.pow(-1, t) : 0));
        List<DenoiseResult> results = run(joint(SIDE).outliers(true).keepMissing(true), spoilt);
        for (int time = 0; time < spoilt.length; time++) {
            int t = time;
            assertThat(results.get(t).outliers())
                    .containsExactly(IntStream.range(0, SIDE * SIDE)
                            .filter(v -> isWrong(t, v))
                            .toArray());
            assertThat(results.get(t).missingCount()).isZero();
        }
        assertThat(rmse(values(results), TRUTH)).isLessThan(1.1 * rmse(values(run(joint(SIDE), NOISY)), TRUTH));

        DenoiseResult unasked = run(joint(SIDE), spoilt).get(0);
        assertThat(unasked.outliers()).isEqualTo(results.get(0).outliers());
        assertThat(unasked.values()[0]).isEqualTo(spoilt[0][0]);
        assertThat(unasked.notes()).anyMatch(warning -> warning.contains("DenoiserBuilder.outliers(true)"));
    }

    @Test
    void anExtremeThatNeighborsOrTheNextHoursConfirmIsKept() {
        Set<Integer> storm = Set.of(8, 9, 14, 15, 20, 21);
        double[][] eventful = like(
                NOISY,
                (t, v) -> NOISY[t][v] + ((t == 30 && storm.contains(v)) || (v == 7 && t >= 70 && t < 73) ? 12 : 0));
        assertThat(listed(run(joint(SIDE).outliers(true), eventful))).isZero();
    }

    @Test
    void gaussianNoiseHasNextToNone() {
        double[][] noise = noisy(new double[60][400], 1, 2);
        assertThat(listed(run(joint(20).outliers(true), noise))).isLessThan(3);
        assertThat(listed(run(joint(20).joint(false).outliers(true), noise))).isLessThan(3);
    }

    @Test
    void oneSignalsSpikesGoButItsEdgesStay() {
        double[] truth = TestGraphs.waveAndDisc(20);
        double[] noisy = TestGraphs.noisy(truth, 0.05, 3);
        int[] spikes = {0, 45, 210, 377};
        Arrays.stream(spikes).forEach(v -> noisy[v] += v % 2 == 0 ? 9 : -7);
        DenoiserBuilder builder = Denoiser.builder(TestGraphs.grid(20));
        assertThat(builder.build().denoise(noisy).values()[45]).isEqualTo(noisy[45]);
        DenoiseResult result = builder.outliers(true).build().denoise(noisy);
        assertThat(result.outliers()).containsExactly(spikes);
        assertThat(Vectors.largestDifference(result.values(), truth)).isLessThan(0.5);
    }
}
