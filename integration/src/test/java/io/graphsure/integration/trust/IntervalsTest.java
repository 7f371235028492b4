package io.graphsure.integration.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import io.graphsure.integration.count.Maps;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Intervals hold about the share of simulated truths that they promise. */
@Tag("slow")
class IntervalsTest {
    private static final int N = 600;
    private static final int DRAWS = 6;
    private static final Maps.Points MAP = Maps.Points.random(N, 1);
    private static final double[] TRUTH =
            MAP.field((x, y) -> Math.sin(9 * x) * Math.cos(7 * y) + (Math.hypot(x - 0.4, y - 0.6) < 0.25 ? 1.5 : 0));

    private static DenoiserBuilder builder() {
        return Denoiser.builder(MAP.graph()).intervals(0.9);
    }

    private static List<double[]> draws(IntFunction<double[]> draw) {
        return IntStream.range(0, DRAWS).mapToObj(draw).toList();
    }

    private static double coverage(
            List<DenoiseResult> results, IntFunction<double[]> truth, BiPredicate<Integer, Integer> counted) {
        DoubleSummaryStatistics held = new DoubleSummaryStatistics();
        for (int s = 0; s < results.size(); s++) {
            double[] lower = results.get(s).lower().orElseThrow();
            double[] upper = results.get(s).upper().orElseThrow();
            double[] wanted = truth.apply(s);
            for (int v = 0; v < lower.length; v++) {
                if (counted.test(s, v)) {
                    held.accept(lower[v] <= wanted[v] && wanted[v] <= upper[v] ? 1 : 0);
                }
            }
        }
        return held.getAverage();
    }

    private static List<double[]> withGaps(List<double[]> signals, BiPredicate<Integer, Integer> missing) {
        for (int s = 0; s < signals.size(); s++) {
            for (int v = 0; v < N; v++) {
                signals.get(s)[v] = missing.test(s, v) ? Double.NaN : signals.get(s)[v];
            }
        }
        return signals;
    }

    @ParameterizedTest
    @CsvSource({"EXACT, 0.9", "CHEBYSHEV, 0.9", "CHEBYSHEV, 0.5"})
    void signalsAreCovered(EngineKind kind, double level) {
        List<DenoiseResult> results = Denoiser.builder(
                        SpectralEngine.builder(MAP.graph()).engineKind(kind).build())
                .intervals(level)
                .build()
                .denoiseAll(draws(seed -> TestGraphs.noisy(TRUTH, 0.3, seed)));
        assertThat(coverage(results, s -> TRUTH, (s, v) -> true)).isCloseTo(level, within((1 - level) / 4 + 0.035));
    }

    @ParameterizedTest
    @CsvSource({"0.3, false", "0.3, true", "0.02, false", "0.02, true"})
    void filledValuesAreCovered(double sigma, boolean holes) {
        BiPredicate<Integer, Integer> missing =
                (s, v) -> holes ? Math.hypot(MAP.x()[v] - MAP.x()[s], MAP.y()[v] - MAP.y()[s]) < 0.2 : (v + s) % 7 == 0;
        List<DenoiseResult> results = builder()
                .sigma(sigma)
                .build()
                .denoiseAll(withGaps(draws(seed -> TestGraphs.noisy(TRUTH, sigma, seed)), missing));
        assertThat(coverage(results, s -> TRUTH, missing)).isBetween(0.8, 0.97);
    }

    @ParameterizedTest
    @CsvSource({"0.001, 0", "0.02, 0", "0.001, 0.3", "0.02, 0.3"})
    void ratesAreCovered(double mean, double scatter) {
        double[] people = Maps.populations(N, 2);
        double[] factors = Arrays.stream(TestGraphs.gaussian(N, 3))
                .map(z -> Math.exp(scatter * z))
                .toArray();
        double[] rates = Maps.times(MAP.smooth(mean), factors);
        BiPredicate<Integer, Integer> missing = (s, v) -> (v + s) % 10 == 0;
        List<DenoiseResult> results = builder()
                .counts(true)
                .exposure(List.of(people))
                .build()
                .denoiseAll(withGaps(draws(seed -> Maps.poisson(Maps.times(rates, people), seed)), missing));
        double observed = coverage(results, s -> rates, missing.negate());
        assertThat(coverage(results, s -> rates, missing)).isBetween(0.8, 0.98);
        assertThat(observed).isBetween(0.84, 0.98);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTableAndItsGapsAreCovered(boolean outages) {
        Maps.Points map = Maps.Points.random(80, 4);
        double[][] truth = new double[120][];
        double[] drift = new double[80];
        for (int t = 0; t < truth.length; t++) {
            double[] steps = TestGraphs.gaussian(80, t);
            Arrays.setAll(drift, v -> 0.95 * drift[v] + 0.2 * map.x()[v] * steps[v]);
            int time = t;
            truth[t] = Vectors.plus(map.field((x, y) -> 2 * Math.sin(time / 6.0 + 4 * x + 2 * y)), 1, drift);
        }
        BiPredicate<Integer, Integer> missing =
                (t, v) -> outages ? v % 2 == 0 && t >= v && t < v + 20 : (31 * t + 17 * v * v) % 11 == 0;
        List<double[]> noisy = IntStream.range(0, truth.length)
                .mapToObj(t -> TestGraphs.noisy(truth[t], 0.4, 1000 + t))
                .toList();
        IntStream.range(0, truth.length)
                .forEach(t -> Arrays.setAll(noisy.get(t), v -> missing.test(t, v) ? Double.NaN : noisy.get(t)[v]));
        List<DenoiseResult> results =
                Denoiser.builder(map.graph()).joint(true).intervals(0.9).build().denoiseAll(noisy);
        double observed = coverage(results, t -> truth[t], missing.negate());
        assertThat(coverage(results, t -> truth[t], missing)).isBetween(0.82, 0.97);
        assertThat(observed).isBetween(0.84, 0.96);
    }

    @Test
    void askingForThemChangesNoValue() {
        double[] noisy = TestGraphs.noisy(TRUTH, 0.3, 0);
        DenoiseResult plain = Denoiser.builder(MAP.graph()).build().denoise(noisy);
        assertThat(builder().build().denoise(noisy).values()).isEqualTo(plain.values());
        assertThat(plain.lower()).isEmpty();
    }

    @Test
    void aSignalWithoutNoiseIsInDoubtOnlyInItsGaps() {
        double[] signal = TRUTH.clone();
        signal[7] = Double.NaN;
        DenoiseResult result = builder().sigma(0).build().denoise(signal);
        double[] widths =
                Vectors.plus(result.upper().orElseThrow(), -1, result.lower().orElseThrow());
        assertThat(IntStream.range(0, N).filter(v -> widths[v] > 0)).containsExactly(7);
    }

    @Test
    void aTableWithoutNoiseHasIntervalsInItsGaps() {
        List<DenoiseResult> results = builder()
                .joint(true)
                .sigma(0)
                .build()
                .denoiseAll(withGaps(draws(seed -> TestGraphs.noisy(TRUTH, 0.1, seed)), (s, v) -> (v + s) % 9 == 0));
        assertThat(coverage(results, s -> TestGraphs.noisy(TRUTH, 0.1, s), (s, v) -> (v + s) % 9 == 0))
                .isBetween(0.8, 0.98);
    }

    /** No event in an exposure of n is likely enough at rates up to about 3 / n, by the rule of three. */
    @Test
    void noEventsAtAllLeaveRoomForASmallRate() {
        DenoiseResult result = builder().counts(true).build().denoise(new double[N]);
        assertThat(result.lower().orElseThrow()).containsOnly(0);
        assertThat(Arrays.stream(result.upper().orElseThrow()).average().orElseThrow())
                .isBetween(0.3 / N, 10.0 / N);
    }
}
