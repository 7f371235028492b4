package io.graphsure.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluationTest {
    /** A path of three vertices, whose Laplacian has the eigenvalues 0, 1 and 3. */
    private final SpectralEngine path = SpectralEngine.builder(
                    Graph.builder(3).addEdge(0, 1, 1).addEdge(1, 2, 1).build())
            .build();

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200, 1e200})
    void scoresWhereBothHaveValuesAtAnyScale(double unit) {
        double[] truth = {3 * unit, -4 * unit, Double.NaN, 9 * unit};
        double[] estimate = {3.5 * unit, -4 * unit, unit, Double.NaN};

        Score score = Score.of(truth, estimate);

        assertThat(score.count()).isEqualTo(2);
        assertThat(score.snr()).isCloseTo(20, within(1e-12));
        assertThat(score.rmse() / unit).isCloseTo(Math.sqrt(0.125), within(1e-15));
        assertThat(score.psnr()).isCloseTo(10 * Math.log10(128), within(1e-12));
    }

    @Test
    void noErrorIsInfinitelyGoodAndNoValuesAreNoScore() {
        assertThat(Score.of(new double[2], new double[2]).snr()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Score.of(new double[] {Double.NaN}, new double[1]).snr()).isNaN();
    }

    @Test
    void spreadsSourcesAlongEdges() {
        assertThat(SyntheticSignals.diffused(path, 1, 1, new Random(1)))
                .containsExactly(new double[] {1 / 3.0, 2 / 3.0, 1 / 3.0}, within(1e-12));
        assertThat(SyntheticSignals.diffused(path, 1, 2, new Random(1)))
                .containsExactly(new double[] {2 / 9.0, 2 / 9.0, 2 / 9.0}, within(1e-12));
    }

    @Test
    void choosesSourcesAtTheGivenRate() {
        SpectralEngine large = SpectralEngine.builder(
                        Graph.builder(10_000).addEdge(0, 1, 1).build())
                .build();

        assertThat(Arrays.stream(SyntheticSignals.diffused(large, 0.2, 0, new Random(1)))
                        .sum())
                .isCloseTo(2000, within(160.0));
    }

    @Test
    void noiseHasTheGivenLevelAndShape() {
        double[] truth = new double[10_000];
        Arrays.fill(truth, 5);
        NoiseMap tripled = z -> Arrays.stream(z).map(value -> 3 * value).toArray();

        assertThat(Score.of(truth, SyntheticSignals.noisy(truth, 0.5, tripled, new Random(1)))
                        .rmse())
                .isCloseTo(1.5, within(0.05));
    }

    @Test
    void refusesWhatHasNoMeaning() {
        assertThatThrownBy(() -> Score.of(new double[2], new double[3])).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> SyntheticSignals.diffused(path, Double.NaN, 1, new Random(1)))
                .hasMessageContaining("density");
        assertThatThrownBy(() -> SyntheticSignals.diffused(path, 0.5, -1, new Random(1)))
                .hasMessageContaining("steps");
        assertThatThrownBy(() -> SyntheticSignals.noisy(new double[1], -1, NoiseMap.WHITE, new Random(1)))
                .hasMessageContaining("Sigma");
    }
}
