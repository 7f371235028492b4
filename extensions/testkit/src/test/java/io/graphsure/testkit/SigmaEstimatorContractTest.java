package io.graphsure.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.spi.SigmaEstimator;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SigmaEstimatorContractTest {
    private static final String FINDS = "finds the standard deviation";

    @Test
    void aSoundEstimatorPasses() {
        assertThat(failures(context -> signals -> signals.stream()
                        .mapToDouble(y -> Math.sqrt(variance(y, context.noise())))
                        .toArray()))
                .isEmpty();
    }

    @Test
    void aVarianceReturnedAsSigmaFails() {
        Map<String, String> failures = failures(context -> signals ->
                signals.stream().mapToDouble(y -> variance(y, context.noise())).toArray());
        assertThat(failures).containsOnlyKeys(FINDS, "scales with the signal");
        assertThat(failures.get(FINDS)).contains("That is the variance");
    }

    @Test
    void ignoringTheNoiseModelFails() {
        Map<String, String> failures = failures(context -> signals -> signals.stream()
                .mapToDouble(y -> Math.sqrt(variance(y, Noise.of(context.engine(), NoiseMap.WHITE))))
                .toArray());
        assertThat(failures).containsOnlyKeys(FINDS);
        assertThat(failures.get(FINDS)).contains("SigmaContext.noise()");
    }

    @Test
    void takingGapsForZerosFails() {
        Map<String, String> failures = failures(context -> signals -> signals.stream()
                .map(y -> Arrays.stream(y)
                        .map(value -> Double.isNaN(value) ? 0 : value)
                        .toArray())
                .mapToDouble(y -> Math.sqrt(variance(y, context.noise())))
                .toArray());
        assertThat(failures.get(FINDS)).contains("Leave missing values out");
    }

    @Test
    void undeclaredPoolingFails() {
        assertThat(failures(context -> signals -> signals.stream()
                        .mapToDouble(y -> Math.sqrt(variance(signals.get(0), context.noise())))
                        .toArray()))
                .containsOnlyKeys("pools signals only if it says so");
    }

    /** The scatter about the mean, which is right for a constant signal. */
    private static double variance(double[] signal, Noise noise) {
        double mean = Arrays.stream(signal).filter(Double::isFinite).average().orElse(0);
        return IntStream.range(0, signal.length)
                .filter(v -> !Double.isNaN(signal[v]))
                .mapToDouble(v -> Math.pow(signal[v] - mean, 2) / noise.variance(v))
                .average()
                .orElse(0);
    }

    private static Map<String, String> failures(SigmaEstimator estimator) {
        return Verdict.failures(
                new SigmaEstimatorContract() {
                    @Override
                    protected SigmaEstimator estimator(Graph graph) {
                        return estimator;
                    }
                }.clauses());
    }
}
