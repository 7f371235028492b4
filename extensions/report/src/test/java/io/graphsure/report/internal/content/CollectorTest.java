package io.graphsure.report.internal.content;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.fixtures.TestGraphs;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollectorTest {
    private static final OptionalDouble NO_TIME = OptionalDouble.empty();
    private static final Map<String, String> GIVEN = Map.of("sigma", "given");
    private static final Captions NO_CAPTIONS = new Captions(List.of(), List.of(), "", List.of(), List.of(), "");
    private static final double[] FLAT = {5, 5, 5, 5};

    private final Collector collector = new Collector(TestGraphs.ring(4), null, 4);

    @Test
    void theVerdictGivesTheChangeAgainstTheSpread() {
        // The observed values have a standard deviation of 5, and each moves by 2.
        collector.add(signal("a", new double[] {0, 10, NaN, NaN}, new double[] {2, 8, 5, NaN}, 3, GIVEN), NO_TIME);

        Verdict verdict = content().verdict();

        assertThat(verdict.headline())
                .isEqualTo("The values changed a fair amount: by 40% of their spread between vertices.");
        assertThat(verdict.assumed()).contains("The noise level, sigma, was given as 3.");
        assertThat(verdict.changed())
                .containsExactly(
                        "The typical change (root mean square) is 2.",
                        "1 missing value (25% of all) was filled.",
                        "1 missing value (25% of all) was left empty.");
        assertThat(verdict.caveats())
                .anyMatch(text -> text.contains("sigma that was given"))
                .anyMatch(text -> text.contains("filled"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -Infinity,Infinity | alike.
            0.0,Infinity | at least 0.
            -Infinity,2.5 | at most 2.5.
            0.0,100.0 | from 0 to 100.
            """)
    void specsBecomeWords(String clip, String ending) {
        collector.add(signal("a", FLAT, FLAT, 1, Map.of("sigma", "robust:vector=false", "clip", clip)), NO_TIME);

        assertThat(String.join(" ", content().verdict().assumed()))
                .contains("estimated from the data at 1.")
                .endsWith(ending)
                .doesNotContain("robust", "Infinity");
    }

    @Test
    void changesAreRankedInSigmasAndAVertexIsListedOnce() {
        collector.add(signal("grams", new double[] {1005, 305, 5, NaN}, FLAT, 1000, GIVEN), NO_TIME);
        collector.add(signal("tons", new double[] {5.5, 3, 5, 5.25}, FLAT, 1, GIVEN), NO_TIME);

        assertThat(content().changes())
                .extracting(Change::signalName, Change::vertex, Change::size)
                .containsExactly(tuple("tons", 1, 2.0), tuple("grams", 0, 1.0), tuple("tons", 3, 0.25));
    }

    @Test
    void aLongSequenceIsSampledEvenlyAndKeepsItsLargestChange() {
        addMany(true);

        Content content = content();

        assertThat(content.table().columns())
                .extracting(Column::index)
                .containsExactlyElementsOf(IntStream.range(0, 20_000)
                        .filter(t -> t % 4 == 0 || t == 19_001)
                        .boxed()
                        .toList());
        assertThat(content.table().omission().orElseThrow())
                .contains("5,001 of the 20,000 times: one in every 4, and 1 with the largest changes");
        assertThat(content.verdict().changed())
                .contains("The typical change (root mean square) is 0 to 45 across the times.");
    }

    @Test
    void ofOtherSignalsTheFirstAreKept() {
        addMany(false);

        KeptTable table = content().table();
        int first = table.columns().size() - 1;

        assertThat(first).isBetween(5_000, 10_000);
        assertThat(table.columns().subList(first - 1, first + 1))
                .extracting(Column::index)
                .containsExactly(first - 1, 19_001);
        assertThat(table.omission().orElseThrow()).contains("20,000 signals: the first " + Text.count(first));
    }

    @Test
    void timesMustAscendAndComeWithEverySignal() {
        ShownSignal signal = signal("a", FLAT, FLAT, 1, GIVEN);
        collector.add(signal, OptionalDouble.of(2));

        assertThatThrownBy(() -> collector.add(signal, OptionalDouble.of(2)))
                .hasMessageContaining("was 2.0, after 2.0");
        assertThatThrownBy(() -> collector.add(signal, OptionalDouble.of(NaN))).hasMessageContaining("was NaN");
        assertThatThrownBy(() -> collector.add(signal, NO_TIME)).hasMessageContaining("has no time");
        assertThat(content().table().offered()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"20.1, 0.7, 4", "1000000000.1, 0.7, 8", "1e50, 1e49, 8", "1e-50, 1e-51, 8"})
    void valuesAreFloatsUnlessRoundingWouldShow(double value, double change, int bytes) {
        assertThat(signal("a", new double[] {value}, new double[] {value + change}, 1, GIVEN)
                        .bytesPerValue())
                .isEqualTo(bytes);
    }

    @Test
    void anAngleChangesTheShorterWayRound() {
        Estimate estimate = Estimate.of(new double[] {2, 350, 90, 90})
                .recording("family", "angles")
                .withQuantiles(() -> (v, z) -> new double[] {2, 350, 90, 90}[v] + 5 * Math.signum(z))
                .wrappedBy(angle -> (angle + 360) % 360);
        DenoiseResult result = DenoiseResult.of(estimate, Plan.EMPTY.with(Settings.LEVEL, 0.9), Wording.JAVA);
        collector.add(ShownSignal.of("wind", new double[] {358, 10, 90, 90}, result), NO_TIME);

        assertThat(content().changes()).extracting(Change::removed).containsExactly(20.0, -4.0);
        assertThat(content().verdict().changed()).contains("The 90% intervals have a mean width of 10.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            counts      | 0.9     | per unit of exposure
            counts      | 0.002   | per 1,000
            counts      | 0.00004 | per 100,000
            proportions | 0.6     | per 100
            """)
    void ratesGetAUnitThatSuitsThem(String family, double rate, String words) {
        Estimate estimate = Estimate.of(new double[] {rate, rate, rate, rate}).recording("family", family);
        collector.add(
                ShownSignal.ofRates("a", FLAT, FLAT, DenoiseResult.of(estimate, Plan.EMPTY, Wording.JAVA)), NO_TIME);

        assertThat(content().unit().words()).isEqualTo(words);
    }

    @Test
    void theVerticesWithoutNeighboursAreListed() {
        Collector apart = new Collector(Graph.builder(4).addEdge(0, 2, 1).build(), null, 4);
        apart.add(signal("a", FLAT, FLAT, 1, GIVEN), NO_TIME);

        Verdict verdict = apart.content(NO_CAPTIONS).verdict();

        assertThat(verdict.vertices().values()).containsExactly(new int[] {1, 3});
        assertThat(verdict.caveats()).containsAll(verdict.vertices().keySet());
    }

    private void addMany(boolean withTimes) {
        for (int t = 0; t < 20_000; t++) {
            double[] noisy = t == 19_001 ? new double[] {5, 95, 5, 5} : FLAT;
            collector.add(signal("day " + t, noisy, FLAT, 1, GIVEN), withTimes ? OptionalDouble.of(t) : NO_TIME);
        }
    }

    private Content content() {
        return collector.content(NO_CAPTIONS);
    }

    private static ShownSignal signal(
            String name, double[] noisy, double[] denoised, double sigma, Map<String, String> provenance) {
        Estimate estimate = Estimate.of(denoised).withSigma(sigma);
        for (Map.Entry<String, String> entry : provenance.entrySet()) {
            estimate = estimate.recording(entry.getKey(), entry.getValue());
        }
        return new ShownSignal(name, noisy, denoised, DenoiseResult.of(estimate, Plan.EMPTY, Wording.JAVA));
    }
}
