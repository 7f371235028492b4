package io.graphsure.integration.defaults;

import static io.graphsure.integration.defaults.Fields.N;
import static io.graphsure.integration.defaults.Fields.codes;
import static io.graphsure.integration.defaults.Fields.column;
import static io.graphsure.integration.defaults.Fields.onField;
import static io.graphsure.integration.defaults.Fields.rms;
import static io.graphsure.integration.defaults.Fields.run;
import static io.graphsure.integration.defaults.Fields.share;
import static io.graphsure.integration.defaults.Fields.smooth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.numeric.Walks;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.plan.Readings;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.integration.count.Maps;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a table holds is told from its values, under names that say nothing. */
class RecognitionTest {
    private static List<String> recognized(double[] values) {
        return codes(onField().recognize(Readings.of(List.of(values))).get(0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-999, 9999, -99.9, -666666666, -3.4028235e38, -1.7976931348623157e308, 0})
    void aMarkerIsAGapHoweverOftenItComes(double marker) {
        for (double share : new double[] {0.02, 0.6}) {
            double[] values = column(
                    1,
                    (v, random) -> random.nextDouble() < share ? marker : 60 + smooth(v) + 0.3 * random.nextGaussian());
            DenoiseResult result = run(onField(), values);
            double[] clean = result.values();
            assertThat(result.missing())
                    .containsExactly(IntStream.range(0, N)
                            .filter(v -> values[v] == marker)
                            .toArray());
            assertThat(result.filled()).isEqualTo(result.missing());
            assertThat(rms(v -> clean[v] - 60 - smooth(v))).isLessThan(0.25);
        }
    }

    @Test
    void aValueThatOnlyLooksLikeAMarkerIsKept() {
        double[] heights =
                column(1, (v, random) -> v % 50 == 0 ? 999 : 600 + 200 * smooth(v) + 20 * random.nextGaussian());
        assertThat(recognized(heights)).doesNotContain("markers");
        assertThat(run(onField().markers(), column(1, (v, random) -> v < 9 ? -999 : random.nextDouble()))
                        .missing())
                .isEmpty();
    }

    @Test
    void countsAreToldFromRoundedReadings() {
        for (double mean : new double[] {0.7, 8, 300}) {
            assertThat(recognized(Maps.poisson(column(1, (v, random) -> mean * (1 + 0.3 * smooth(v))), 2)))
                    .contains("counts");
        }
        assertThat(recognized(column(1, (v, random) -> Math.rint(15 + 3 * smooth(v) + random.nextGaussian()))))
                .doesNotContain("counts", "unchanged");
        assertThat(recognized(column(1, (v, random) -> Math.rint(150 + 3 * smooth(v) + 40 * random.nextGaussian()))))
                .doesNotContain("counts", "unchanged");
        assertThat(run(onField().counts(false), Maps.poisson(column(1, (v, random) -> 8), 2))
                        .sigmaSource())
                .startsWith("robust");
    }

    @Test
    void onlyMeasurementsAreDenoised() {
        Readings table = Readings.of(List.of(
                        column(1, (v, random) -> 15 + smooth(v) + 0.5 * random.nextGaussian()),
                        column(2, (v, random) -> 37001 + 2 * v),
                        column(3, (v, random) -> new int[] {11, 21, 41, 82}[random.nextInt(4)]),
                        column(4, (v, random) -> 1 + v / 70),
                        column(5, (v, random) -> random.nextInt(2)),
                        column(6, (v, random) -> random.nextInt(1950, 2020)),
                        column(7, (v, random) -> Math.rint(Math.exp(9 + random.nextGaussian()))),
                        column(8, (v, random) -> 7.5),
                        column(9, (v, random) -> 0.37 * (v % Fields.SIDE)),
                        column(10, (v, random) -> 0.41 * Math.floorDiv(v, Fields.SIDE))))
                .named(List.of("a", "b", "c", "d", "e", "f", "g", "h", "i", "j"));
        List<DenoiseResult> results = onField().build().denoiseTable(table);
        assertThat(results.get(0).isUnchanged()).isFalse();
        for (int column = 1; column < table.size(); column++) {
            assertThat(results.get(column).isUnchanged()).as(table.name(column)).isTrue();
            assertThat(results.get(column).values()).isEqualTo(table.column(column));
        }
        assertThat(onField().columns("f").build().denoiseTable(table))
                .extracting(DenoiseResult::isUnchanged)
                .containsOnlyOnce(false)
                .element(5)
                .isEqualTo(false);
        assertThatThrownBy(() -> onField().build().denoiseTable(table.select(2, 4)))
                .hasMessageContaining("DenoiserBuilder.columns");
    }

    @ParameterizedTest
    @CsvSource({"360, 0", "360, -180", "6.283185307179586, 0"})
    void anglesGoAroundTheCircle(double turn, double start) {
        IntToDoubleFunction truth = v -> start + turn * 0.07 * smooth(v);
        double[] angles = column(
                1,
                (v, random) ->
                        start + (truth.applyAsDouble(v) - start + turn * (1 + 0.04 * random.nextGaussian())) % turn);
        DenoiseResult result = run(onField().intervals(0.9), angles);
        double[] clean = result.values();
        double[] lower = result.lower().orElseThrow();
        double[] upper = result.upper().orElseThrow();
        assertThat(rms(v -> Math.IEEEremainder(clean[v] - truth.applyAsDouble(v), turn)))
                .isLessThan(0.02 * turn);
        assertThat(Stream.of(clean, lower, upper).flatMapToDouble(Arrays::stream))
                .allMatch(angle -> angle >= start && angle <= start + turn);
        assertThat(share(v -> Math.IEEEremainder(truth.applyAsDouble(v) - lower[v], turn) >= 0
                        && Math.IEEEremainder(upper[v] - truth.applyAsDouble(v), turn) >= 0))
                .isGreaterThan(0.8);
    }

    @Test
    void noiseInProportionIsRemovedWithoutBias() {
        IntToDoubleFunction truth = v -> Math.exp(1 + 1.5 * smooth(v));
        double[] values =
                column(1, (v, random) -> truth.applyAsDouble(v) * Math.exp(0.5 * random.nextGaussian() - 0.125));
        DenoiseResult result = run(onField(), values);
        double[] clean = result.values();
        assertThat(result.provenance()).containsEntry("family", "logs");
        assertThat(rms(v -> clean[v] / truth.applyAsDouble(v) - 1)).isLessThan(0.27);
        // The plain way back from the logarithms would give 0.88.
        assertThat(IntStream.range(0, N)
                        .mapToDouble(v -> clean[v] / truth.applyAsDouble(v))
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(0.06));
    }

    @Test
    void percentagesKeepTheirBounds() {
        DenoiseResult result = run(
                onField().intervals(0.99),
                column(1, (v, random) -> Math.max(0, Math.min(100, 50 + 35 * smooth(v) + 8 * random.nextGaussian()))));
        assertThat(Arrays.stream(result.lower().orElseThrow()).min()).hasValue(0);
        assertThat(Arrays.stream(result.upper().orElseThrow()).max()).hasValue(100);
    }

    @Test
    void aGrossErrorKeepsItsValueAndMovesNoOther() {
        double[] values = column(1, (v, random) -> smooth(v) + 0.3 * random.nextGaussian());
        values[210] = Double.NaN;
        double[] expected = run(onField(), values).values();
        values[210] = 47;
        expected[210] = 47;
        DenoiseResult result = run(onField(), values);
        assertThat(result.values()).containsExactly(expected, within(1e-9));
        assertThat(result.outliers()).containsExactly(210);
        assertThat(result.filled()).isEmpty();
    }

    @Test
    void aSpikeThatIsTheWholeSignalIsNoError() {
        Denoiser denoiser = Denoiser.builder(TestGraphs.grid(80)).build();
        double[] values = TestGraphs.gaussian(80 * 80, 1);
        values[210] = 30;
        assertThat(denoiser.denoise(values).outliers()).isEmpty();
        values[210] = 3000;
        assertThat(denoiser.denoise(values).outliers()).containsExactly(210);
    }

    @Test
    void growingSumsOfMoneyAreNoCounts() {
        List<double[]> years = IntStream.range(0, 40)
                .mapToObj(t -> column(t, (v, random) -> {
                    double level = (600 + 50 * smooth(v)) * Math.pow(1.05, t);
                    return Math.rint(level + 1.1 * Math.sqrt(level) * random.nextGaussian());
                }))
                .toList();
        assertThat(codes(onField().recognize(Readings.of(years)).get(0)))
                .contains("scale")
                .doesNotContain("counts");
    }

    @Test
    void aStuckSensorIsFoundButDrySpellsAreNot() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] table = Cells.columns(
                80,
                36,
                (t, v) ->
                        Math.max(0, 3 * Math.sin(t / 8.0) + 0.3 * random.nextGaussian() + (t > 30 && t < 45 ? -9 : 1)));
        IntStream.range(55, 70).forEach(t -> table[t][7] = table[54][7]);
        List<DenoiseResult> results =
                Denoiser.builder(TestGraphs.grid(6)).build().denoiseTable(Readings.of(List.of(table)));
        assertThat(IntStream.range(0, 80)
                        .filter(t -> codes(results.get(t).outlierReasons()).contains("stuck-sensor")))
                .containsExactlyElementsOf(IntStream.range(55, 70).boxed().toList());
    }

    @Test
    void smoothNoiseHasNoStatedErrorUntilSigmaIsGiven() {
        double[] noise = Walks.mean(Fields.GRID, TestGraphs.gaussian(N, 1), 3);
        double[] values = column(1, (v, random) -> smooth(v) + noise[v]);
        DenoiseResult blind = run(onField().intervals(0.9), values);
        assertThat(blind.estimatedRmse()).isEmpty();
        assertThat(Arrays.stream(blind.lower().orElseThrow())).allMatch(end -> end.isNaN());
        assertThat(run(onField().sigma(0.3), values).estimatedRmse()).isPresent();
        assertThat(run(onField(), column(1, (v, random) -> smooth(v) + 0.05 * random.nextGaussian()))
                        .estimatedRmse())
                .isPresent();
    }
}
