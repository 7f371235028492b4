package io.graphsure.integration.joint;

import static io.graphsure.integration.joint.Tables.noisy;
import static io.graphsure.integration.joint.Tables.rmse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import io.graphsure.integration.count.Maps;
import io.graphsure.tables.Model;
import io.graphsure.tables.ModelStream;
import io.graphsure.tables.spi.Forecaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelTest {
    private static final int SIDE = 4;
    private static final int N = SIDE * SIDE;
    private static final int PAST = 150;
    private static final List<String> IDS =
            IntStream.range(0, N).mapToObj(v -> "s" + v).toList();
    private static final double[][] TRUTH = Tables.waves(SIDE, PAST + 100);
    private static final double[][] READ = noisy(TRUTH, 0.5, 1);
    private static final Denoiser DENOISER = Denoiser.builder(SpectralEngine.builder(TestGraphs.grid(SIDE))
                    .effort(Effort.LOW)
                    .build())
            .build();
    private static final Readings HISTORY = Readings.of(List.of(READ).subList(0, PAST))
            .at(IntStream.range(0, PAST).asDoubleStream().toArray());
    private static final Model MODEL = Model.learn(DENOISER, HISTORY, IDS);

    private static byte[] bytes(Model model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        model.save(out);
        return out.toByteArray();
    }

    private static Model load(byte[] bytes) throws IOException {
        return Model.load(new ByteArrayInputStream(bytes));
    }

    @Test
    void laterTimesAreCleanedWithinTheirIntervals() {
        ModelStream stream = MODEL.stream(Plan.EMPTY.with(Settings.LEVEL, 0.9), Wording.JAVA);
        List<DenoiseResult> results =
                Arrays.stream(READ).skip(PAST).map(stream::next).toList();
        double[][] truth = Arrays.copyOfRange(TRUTH, PAST, TRUTH.length);
        assertThat(rmse(Tables.values(results), truth)).isLessThan(0.3);
        assertThat(IntStream.range(0, truth.length * N)
                                .filter(i -> results.get(i / N).lower().orElseThrow()[i % N] <= truth[i / N][i % N]
                                        && truth[i / N][i % N]
                                                <= results.get(i / N).upper().orElseThrow()[i % N])
                                .count()
                        / (double) (truth.length * N))
                .isBetween(0.8, 0.98);
    }

    @Test
    void savingAndLoadingBetweenRowsChangesNothing() throws IOException {
        ModelStream whole = MODEL.stream();
        Model hourly = MODEL;
        for (int t = PAST; t < READ.length; t++) {
            double[] row = READ[t].clone();
            row[t % N] = t % 3 == 0 ? Double.NaN : t % 17 == 0 ? 80 : row[t % N];
            ModelStream once = load(bytes(hourly)).stream();
            assertThat(once.next(t, row).values()).isEqualTo(whole.next(t, row).values());
            hourly = once.model();
        }
        assertThat(bytes(hourly)).isEqualTo(bytes(whole.model()));
    }

    @Test
    void markersAreFilledAndAGrossErrorDoesNotSpread() {
        double[] row = READ[PAST].clone();
        row[3] = Double.NaN;
        row[9] = Double.NaN;
        double[] expected = MODEL.stream().next(row).values();
        assertThat(expected[3]).isCloseTo(TRUTH[PAST][3], within(1.0));
        row[3] = -9999;
        row[9] = 55;
        expected[9] = 55;
        DenoiseResult result = MODEL.stream().next(row);
        assertThat(result.values()).containsExactly(expected, within(1e-9));
        assertThat(result.outliers()).containsExactly(9);
        assertThat(result.missing()).containsExactly(3);
    }

    @Test
    void aBadReadingKeepsItsValueBeyondTheRecognisedBounds() {
        List<double[]> warm = Arrays.stream(READ)
                .map(row -> Arrays.stream(row).map(value -> value + 30).toArray())
                .toList();
        double[] row = warm.get(PAST).clone();
        row[9] = -2;
        Model model = Model.learn(DENOISER, HISTORY.withColumns(warm.subList(0, PAST)), IDS);
        assertThat(model.stream().next(row).values()[9]).isEqualTo(-2);
    }

    @Test
    void fewSensorsShareOneNoiseLevelOverTime() {
        for (int seed = 0; seed < 4; seed++) {
            List<DenoiseResult> results = new ArrayList<>();
            DENOISER.denoiseTable(Readings.of(List.of(noisy(TRUTH, 0.5, seed))), Plan.EMPTY, results::add);
            assertThat(results).allSatisfy(result -> assertThat(result.sigma()).isGreaterThan(0.35));
        }
    }

    @Test
    void aTimeThatIsPastIsRefusedAndChangesNothing() {
        ModelStream stream = MODEL.stream();
        assertThatThrownBy(() -> stream.next(PAST - 1, READ[PAST])).hasMessageContaining("latest readings");
        assertThat(stream.next(PAST, READ[PAST]).values())
                .isEqualTo(MODEL.stream().next(READ[PAST]).values());
    }

    @Test
    void itSaysWhenTheDataNoLongerFits() {
        ModelStream stream = MODEL.stream();
        assertThat(Arrays.stream(READ).skip(PAST).limit(50).flatMap(row -> stream.next(row).warnings().stream()))
                .isEmpty();
        assertThat(Arrays.stream(noisy(TRUTH, 3, 2))
                        .skip(PAST + 50)
                        .limit(20)
                        .flatMap(row -> stream.next(row).warnings().stream()))
                .anyMatch(warning -> warning.contains("no longer fits"));
    }

    @Test
    void columnsWithoutOrderAreEachCleanedAlone() {
        List<double[]> shuffled = new ArrayList<>(List.of(READ).subList(0, PAST));
        Collections.shuffle(shuffled, new Random(1));
        ModelStream stream = Model.learn(DENOISER, Readings.of(shuffled), IDS).stream();
        double[] first = stream.next(READ[PAST]).values();
        stream.next(READ[PAST + 40]);
        assertThat(stream.next(READ[PAST]).values()).isEqualTo(first);
        assertThat(Vectors.distance(first, TRUTH[PAST])).isLessThan(Vectors.distance(READ[PAST], TRUTH[PAST]));
    }

    @Test
    void countsStayCounts() {
        double[][] means = Tables.of(PAST + 40, N, (t, v) -> 4 + 3.5 * Math.sin(t / 7.0 + v / 9.0));
        double[][] counts = IntStream.range(0, means.length)
                .mapToObj(t -> Maps.poisson(means[t], t))
                .toArray(double[][]::new);
        ModelStream stream = Model.learn(DENOISER, Readings.of(List.of(counts).subList(0, PAST)), IDS).stream();
        double[][] clean = Arrays.stream(counts)
                .skip(PAST)
                .map(row -> stream.next(row).values())
                .toArray(double[][]::new);
        assertThat(rmse(clean, Arrays.copyOfRange(means, PAST, means.length))).isLessThan(1);
        assertThat(Arrays.stream(clean).flatMapToDouble(Arrays::stream)).allMatch(mean -> mean >= 0);
    }

    @Test
    void aForecasterTakesPartAndIsNamedIfItIsAbsent() throws IOException {
        Plugins plugins = Plugins.discover().withService(new Forecaster() {
            @Override
            public String name() {
                return "x-next-door";
            }

            @Override
            public double[] forecast(List<double[]> latest) {
                return IntStream.range(0, N)
                        .mapToDouble(v -> latest.get(0)[(v + 5) % N])
                        .toArray();
            }
        });
        Model model = Model.learn(DENOISER, HISTORY, DENOISER.denoiseTable(HISTORY), IDS, plugins);
        double[] values = Model.load(new ByteArrayInputStream(bytes(model)), plugins).stream()
                .next(READ[PAST])
                .values();
        assertThat(values)
                .isEqualTo(model.stream().next(READ[PAST]).values())
                .isNotEqualTo(MODEL.stream().next(READ[PAST]).values());
        assertThatThrownBy(() -> load(bytes(model))).hasMessageContaining("\"x-next-door\"");
    }

    @Test
    void aDamagedOversizedOrNewerFileIsRefused() throws IOException {
        byte[] sound = bytes(MODEL);
        BiFunction<Integer, Integer, byte[]> changed = (place, bits) -> {
            byte[] copy = sound.clone();
            copy[place] = (byte) (copy[place] ^ bits);
            return copy;
        };
        assertThatThrownBy(() -> load(changed.apply(0, 1))).hasMessageContaining("no GraphSURE model");
        assertThatThrownBy(() -> load(changed.apply(19, 3))).hasMessageContaining("format 2");
        assertThatThrownBy(() -> load(changed.apply(21, 1))).hasMessageContaining("the limit is");
        assertThatThrownBy(() -> load(changed.apply(sound.length / 2, 1))).hasMessageContaining("damaged");
        for (int length : new int[] {18, 30, sound.length - 1}) {
            assertThatThrownBy(() -> load(Arrays.copyOf(sound, length))).hasMessageContaining("damaged");
        }
    }

    private static Model learned(DenoiserBuilder builder) {
        return Model.learn(
                builder.build(),
                Readings.of(List.of(READ).subList(0, 20).stream()
                        .map(column -> Vectors.affine(column, 1, 50))
                        .toList()),
                IDS);
    }

    @Test
    void aReadingThatTheFamilyCannotHaveIsReported() {
        double[] readings = Vectors.affine(READ[20], 1, 50);
        readings[3] = 0;
        readings[5] = -999;
        DenoiseResult result = learned(Denoiser.builder(DENOISER.engine()).family("logs")).stream()
                .next(readings);
        assertThat(result.missing()).containsExactly(3, 5);
        assertThat(result.findings())
                .filteredOn(finding -> finding.code().equals("unusable-reading"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.vertices()).containsExactly(3));
    }

    @Test
    void aModelKeepsToTheMarkersThatItWasGiven() throws IOException {
        double[] readings = Vectors.affine(READ[20], 1, 50);
        readings[5] = -999;
        Model model = load(bytes(learned(Denoiser.builder(DENOISER.engine()).markers())));
        assertThat(model.stream().next(readings).missing()).isEmpty();
    }
}
