package io.graphsure.report;

import static io.graphsure.report.Samples.DENOISER;
import static io.graphsure.report.Samples.FIRST;
import static io.graphsure.report.Samples.html;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.plan.Readings;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.report.internal.content.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    @Test
    void aSingleEstimatorShowsItsCurvesAndFilterBank() throws IOException {
        int bands = DENOISER.transforms().values().iterator().next().bandCount();

        assertThat(html(Samples.square()))
                .contains("SURE against the threshold", "Band " + (bands - 1) + ": ", ", " + bands + " bands")
                .doesNotContain("mixture's weights", "this page holds");
    }

    @Test
    void theCurvesLeaveOutWhatWasSetAside() throws IOException {
        Denoiser denoiser = Denoiser.builder(TestGraphs.grid(8))
                .rule("soft")
                .sigma(0.3)
                .outliers(true)
                .build();
        double[] noisy = TestGraphs.noisy(TestGraphs.waveAndDisc(8), 0.3, 1);
        noisy[20] = 500;
        DenoiseResult result = denoiser.denoise(noisy);

        String page = html(Report.builder(denoiser).add("wave", noisy, result));

        assertThat(result.outliers()).contains(20);
        assertThat(result.candidates().get(0).thresholds())
                .isNotEmpty()
                .allSatisfy(used -> assertThat(page)
                        .contains("Band " + used.band().orElseThrow() + ": " + Text.number(used.value()) + "<"));
    }

    @Test
    void aMixtureShowsItsWeights() throws IOException {
        Denoiser denoiser = Denoiser.builder(TestGraphs.grid(8)).build();
        double[] noisy = TestGraphs.noisy(TestGraphs.waveAndDisc(8), 0.3, 1);
        DenoiseResult result = denoiser.denoise(noisy);

        String page = html(Report.builder(denoiser).add("wave", noisy, result));

        assertThat(result.candidates())
                .filteredOn(candidate -> candidate.weight() > 0.01)
                .isNotEmpty()
                .allSatisfy(used ->
                        assertThat(page).contains(used.rule(), ">" + Math.round(100 * used.weight()) + "%<"));
        assertThat(page).doesNotContain("SURE against");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void poissonCountsHaveNoSigmaAnywhere(boolean asRates) throws IOException {
        double[] counts =
                new SplittableRandom(1).ints(36, 0, 6).asDoubleStream().toArray();
        double[] births =
                DoubleStream.generate(() -> asRates ? 100 : 1).limit(36).toArray();
        DenoiserBuilder method = Denoiser.builder(TestGraphs.grid(6)).counts(true);
        Denoiser denoiser = (asRates ? method.exposure(List.of(births)) : method).build();
        DenoiseResult result = denoiser.denoise(counts);
        ReportBuilder builder = Report.builder(denoiser)
                .add(
                        "deaths",
                        Arrays.stream(counts).map(count -> count / births[0]).toArray(),
                        result);
        ByteArrayOutputStream svg = new ByteArrayOutputStream();

        builder.build().writeSvg(svg);

        assertThat(html(builder).replaceAll("(?s)<script.*?</script>", ""))
                .contains(asRates ? "The rates changed" : "The counts changed", "held-out events")
                .contains(result.notes())
                .doesNotContainIgnoringCase("sigma", "SURE ag");
        assertThat(svg.toString(StandardCharsets.UTF_8))
                .contains(asRates ? "Raw rate" : "Raw count", asRates ? ">Denoised rate<" : ">Denoised<")
                .doesNotContain("sigma");
    }

    @Test
    void aNoteOnTheNoiseIsAmongWhatWasAssumed() throws IOException {
        Denoiser denoiser = Denoiser.builder(TestGraphs.grid(6)).counts(true).build();
        double[] fractions = new SplittableRandom(1).doubles(36, 0, 6).toArray();
        DenoiseResult result = denoiser.denoise(fractions);

        assertThat(html(Report.builder(denoiser).add("scaled", fractions, result)))
                .containsOnlyOnce(result.notes().get(0))
                .containsSubsequence("What was assumed", result.notes().get(0), "How much changed")
                .doesNotContain("Width of the");
    }

    @Test
    @Tag("slow")
    void aPageFullOfValuesAndLongLabelsStaysUnderTenMegabytes() throws IOException {
        int side = 216;
        Graph graph = TestGraphs.grid(side);
        Denoiser denoiser =
                Denoiser.builder(graph).frame("identity").rule("soft").sigma(0).build();
        SplittableRandom random = new SplittableRandom(1);
        double[] noisy = TestGraphs.gaussian(side * side, 1);
        DenoiseResult result = denoiser.denoise(noisy);
        ReportBuilder builder = Report.builder(denoiser)
                .labels(Stream.generate(
                                () -> new String(random.ints(50, 0x4E00, 0x9FFF).toArray(), 0, 50))
                        .limit(noisy.length)
                        .toList())
                .coordinates(
                        IntStream.range(0, noisy.length)
                                .mapToDouble(v -> v % side)
                                .toArray(),
                        IntStream.range(0, noisy.length)
                                .mapToDouble(v -> Math.floorDiv(v, side))
                                .toArray());
        IntStream.range(0, 20).forEach(i -> builder.add("signal " + i, noisy, result));

        assertThat(html(builder).getBytes(StandardCharsets.UTF_8).length).isBetween(4_000_000, 10_000_000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 7, -1e50, Double.NaN})
    void aConstantOrEmptySignalAtOnePointStillGivesAPage(double value) throws IOException {
        Denoiser denoiser = Denoiser.builder(TestGraphs.ring(5)).build();
        double[] flat = new double[5];
        Arrays.fill(flat, value);
        ReportBuilder builder = Report.builder(denoiser)
                .coordinates(new double[5], new double[5], new double[5])
                .add("flat", flat, denoiser.denoise(flat));

        assertThat(html(builder)).contains("nothing was removed").doesNotContain("\"NaN\"", ">NaN<");
    }

    @Test
    void aMarkerIsAGapAndAColumnOfYearsIsNoSignal() throws IOException {
        Denoiser denoiser = Denoiser.builder(TestGraphs.grid(8)).markers(-999).build();
        double[] years = IntStream.range(0, 64).mapToDouble(v -> 2020).toArray();
        double[] noisy = TestGraphs.noisy(TestGraphs.waveAndDisc(8), 0.3, 1);
        noisy[20] = -999;
        List<DenoiseResult> results =
                denoiser.denoiseTable(Readings.of(List.of(years, noisy)).named(List.of("year", "wave")));
        ReportBuilder builder = Report.builder(denoiser).add("year", years, results.get(0));

        assertThat(html(Report.builder(denoiser).add("year", years, results.get(0))))
                .contains("Left unchanged");
        assertThat(html(builder.add("wave", noisy, results.get(1))))
                .contains("1 signal.", "report: wave", "Signal &quot;year&quot;: Left unchanged", "1 missing value")
                .doesNotContain("<td>-999");
    }

    @Test
    void thePageCarriesTheLicenceOfItsLibrary() throws IOException {
        assertThat(html(Samples.square())).containsSubsequence("Mike Bostock", "Permission to use, copy", "d3-zoom");
    }

    @Test
    void laterChangesToAnArrayDoNotReachTheReport() throws IOException {
        double[] noisy = FIRST.clone();
        ReportBuilder builder = Report.builder(DENOISER).add("first", noisy, DENOISER.denoise(noisy));
        String before = html(builder);

        noisy[0] = -100;

        assertThat(html(builder)).isEqualTo(before);
    }

    @Test
    void badInputIsRefusedByName() {
        ReportBuilder builder = Report.builder(DENOISER);

        assertThatThrownBy(builder::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("needs a signal");
        assertThatThrownBy(() -> builder.labels(List.of("a"))).hasMessageContaining("labels has 1 values");
        assertThatThrownBy(() -> builder.add("short", new double[2], DENOISER.denoise(FIRST)))
                .hasMessageContaining("\"short\" has 2 values");
        assertThatThrownBy(() -> builder.coordinates(FIRST, Samples.SECOND))
                .hasMessageContaining("y must be finite, but was NaN at vertex 2");
        assertThatThrownBy(() -> builder.addPrediction("far", FIRST, Samples.SECOND, DENOISER.denoise(FIRST)))
                .hasMessageContaining("\"far\" needs a finite x and y");
        builder.addPrediction("first", FIRST, FIRST, DENOISER.denoise(FIRST));
        assertThatThrownBy(() -> builder.addPrediction("moved", FIRST, new double[5], DENOISER.denoise(FIRST)))
                .hasMessageContaining("\"moved\" is at other places");
    }
}
