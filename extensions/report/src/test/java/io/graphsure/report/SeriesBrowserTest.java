package io.graphsure.report;

import static io.graphsure.report.Samples.HOSTILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.plan.Plan;
import io.graphsure.fixtures.TestGraphs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A grid of sensors that rise by 1 an hour. Sensor 14 has a gap and a gross error, and the last time comes late. */
@Tag("slow")
class SeriesBrowserTest extends BrowserCase {
    private static final int SIDE = 6;
    private static final int TIMES = 60;
    private static final int FAULTY = 14;
    private static final int GAP = 7;
    private static final int SPIKE = 40;
    private static final double[][] NOISY = new double[TIMES][];

    private static Path page;
    private static List<DenoiseResult> results;

    @BeforeAll
    static void write(@TempDir Path folder) throws Exception {
        Arrays.setAll(
                NOISY,
                t -> Arrays.stream(TestGraphs.gaussian(SIDE * SIDE, t))
                        .map(noise -> t + noise)
                        .toArray());
        NOISY[GAP][FAULTY] = Double.NaN;
        NOISY[SPIKE][FAULTY] = 65;
        NOISY[SPIKE + 1][FAULTY] = -500;
        Denoiser denoiser = Denoiser.builder(TestGraphs.grid(SIDE))
                .rule("soft")
                .sigma(1)
                .outliers(true)
                .intervals(0.8)
                .build();
        results = denoiser.denoiseAll(List.of(NOISY));
        ReportBuilder builder = Report.builder(denoiser)
                .labels(IntStream.range(0, SIDE * SIDE)
                        .mapToObj(v -> v == FAULTY ? HOSTILE : "sensor " + v)
                        .toList())
                .coordinates(
                        IntStream.range(0, SIDE * SIDE)
                                .mapToDouble(v -> v % SIDE)
                                .toArray(),
                        IntStream.range(0, SIDE * SIDE)
                                .mapToDouble(v -> Math.floorDiv(v, SIDE))
                                .toArray());
        for (int t = 0; t < TIMES; t++) {
            builder.add("<b>hour\t" + t, t == TIMES - 1 ? 100 : t, NOISY[t], results.get(t));
        }
        page = Files.writeString(folder.resolve("table.html"), Samples.html(builder));
    }

    @BeforeEach
    void open() throws Exception {
        browser.open(page);
    }

    @Test
    void everyControlStepsThroughTheTimes() throws Exception {
        browser.press("#previous", ENTER);
        assertShows(0);
        browser.press("#next", ENTER);
        assertShows(1);
        browser.press("#step", ARROW_RIGHT);
        assertShows(2);
        browser.press("#series", ARROW_RIGHT);
        assertShows(3);
        browser.press("#choice", ARROW_DOWN);
        assertShows(4);
        browser.click("#series", 0.95, 0.5);
        assertShows(TIMES - 1);
        assertThat(browser.text(".by-signal > .chosen")).contains("first 50 times");
    }

    @Test
    void theSeriesTellsReadFilledAndSetAsideApart() throws Exception {
        double[][] denoised = points("denoised");
        double hour = denoised[1][0] - denoised[0][0];
        double unit = (denoised[TIMES - 1][1] - denoised[0][1]) / (estimate(TIMES - 1) - estimate(0));

        assertThat(denoised[TIMES - 1][0] - denoised[0][0]).isCloseTo(100 * hour, within(1e-6));
        assertThat(unit).isNegative();
        assertThat(points("read")).hasNumberOfRows(TIMES - 3);
        assertThat(points("read")[5][1])
                .isCloseTo(denoised[0][1] + unit * (NOISY[5][FAULTY] - estimate(0)), within(0.01));
        assertThat(middle("aside"))
                .containsExactly(
                        new double[] {denoised[SPIKE][0], denoised[0][1] + unit * (65 - estimate(0))}, within(0.01));
        assertThat(middle("below")[0]).isCloseTo(denoised[SPIKE + 1][0], within(0.01));
        assertThat(points("filled")).hasNumberOfRows(3);
        assertThat(points("filled")[0][1]).isEqualTo(denoised[GAP][1]);
    }

    @Test
    void theIntervalIsABandAndInTheReadout() throws Exception {
        double lower = results.get(0).lower().orElseThrow()[FAULTY];
        double upper = results.get(0).upper().orElseThrow()[FAULTY];
        double[][] denoised = points("denoised");
        double unit = (denoised[TIMES - 1][1] - denoised[0][1]) / (estimate(TIMES - 1) - estimate(0));

        browser.hover(PICTURE, 0.406, 0.594);

        assertThat(browser.text("#readout div:last-child dt")).isEqualTo("80% interval");
        assertThat(ends("#readout div:last-child dd")).containsExactly(new double[] {lower, upper}, within(0.001));
        double[][] band = points("band");
        assertThat(band).hasNumberOfRows(2 * TIMES);
        assertThat(band[0][1]).isCloseTo(denoised[0][1] + unit * (lower - estimate(0)), within(0.01));
        assertThat(band[2 * TIMES - 1][1]).isCloseTo(denoised[0][1] + unit * (upper - estimate(0)), within(0.01));
    }

    @Test
    void intervalsHaveAPictureAndStandBesideTheLargestChanges() throws Exception {
        DenoiseResult spiked = results.get(SPIKE + 1);
        double[] lower = results.get(0).lower().orElseThrow();
        double[] upper = results.get(0).upper().orElseThrow();
        double widest = IntStream.range(0, lower.length)
                .mapToDouble(v -> upper[v] - lower[v])
                .max()
                .orElseThrow();

        browser.press("#shared", ' ');

        assertThat(browser.text("[data-field=title3]")).isEqualTo("Width of the 80% interval");
        // A scale for equal values has room to spare.
        assertThat(Double.parseDouble(browser.text("[data-field=end3]"))).isBetween(0.99 * widest, 1.51 * widest);
        assertThat(ends("#changes .interval"))
                .containsExactly(
                        new double[] {
                            spiked.lower().orElseThrow()[FAULTY], spiked.upper().orElseThrow()[FAULTY]
                        },
                        within(0.05));
    }

    @Test
    void aPhoneNeedsNoSidewaysScrolling() throws Exception {
        browser.bePhone(true);
        try {
            assertThat(browser.number("innerWidth")).isEqualTo(360);
            assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(360);
            assertThat(browser.number("document.querySelector('canvas').clientWidth"))
                    .isGreaterThan(280);
        } finally {
            browser.bePhone(false);
        }
    }

    @Test
    void zoomingFollowsTheChosenTime() throws Exception {
        browser.press("#zoom", ARROW_DOWN);
        browser.press("#step", END);

        assertThat(points("denoised")).hasNumberOfRows(50);
        assertThat(browser.text("#series")).contains("<b>hour 10").doesNotContain("hour 0");
    }

    @Test
    void aLargestChangeLeadsToItsTimeAndVertex() throws Exception {
        browser.click(PICTURE, 0.028, 0.972);
        assertThat(browser.text("#vertex-values strong")).isEqualTo("sensor 0");

        browser.press("#changes button", ENTER);

        assertThat(browser.text("[data-field=name]")).isEqualTo("<b>hour " + (SPIKE + 1));
        assertThat(browser.text("#vertex-values")).startsWith(HOSTILE).contains("-500, set aside", "Filled");
        // The sensor is two steps of five from the left, within margins of 30 pixels in 1,080.
        assertThat(browser.number("parseFloat(document.querySelector('.pin').style.left)"))
                .isCloseTo(100 * (30 + 0.4 * 1020) / 1080, within(0.2));
        assertThat(browser.evaluate("document.querySelectorAll('img, b').length"))
                .isEqualTo("0");
    }

    @Test
    void timesShareAColourScaleUntilToldOtherwise() throws Exception {
        String top = "Number(document.querySelector('[data-field=end0]').textContent.replace('≥', ''))";
        assertThat(browser.number(top)).isCloseTo(TIMES, within(2.0));
        assertThat(browser.text("[data-field=end0]")).startsWith("≥");

        browser.press("#shared", ' ');

        assertThat(browser.number(top)).isCloseTo(Arrays.stream(NOISY[0]).max().orElseThrow(), within(0.01));
        assertThat(browser.text("[data-field=end0]")).doesNotContain("≥");
    }

    @Test
    void aVertexBehindOthersHasItsValuesAllTheSame(@TempDir Path folder) throws Exception {
        DenoiseResult flat = DenoiseResult.of(Estimate.of(new double[5]).withSigma(1), Plan.EMPTY, Wording.JAVA);
        double[] empty = new double[5];
        Arrays.fill(empty, Double.NaN);
        ReportBuilder builder = Report.builder(TestGraphs.ring(5))
                .coordinates(new double[] {-1, -1e-4, 0, 1e-4, 1}, new double[5])
                .add("a", 0, new double[] {1, 2, 9, 3, 4}, flat)
                .add("b", 1, empty, flat);
        browser.open(Files.writeString(folder.resolve("hidden.html"), Samples.html(builder)));

        browser.press("#changes button", ENTER);

        assertThat(browser.text("#vertex-values")).startsWith("Vertex 2").contains("Noisy9");
        assertThat(browser.evaluate("document.querySelectorAll('.pin.shown').length"))
                .isEqualTo("3");
    }

    private static void assertShows(int time) throws Exception {
        assertThat(browser.text("[data-field=name]")).isEqualTo("<b>hour " + time);
        assertThat(browser.evaluate("['choice', 'step'].map((id) => document.getElementById(id).value)"))
                .isEqualTo("<b>hour " + time + "," + time);
        assertThat(Double.parseDouble(browser.text("#vertex-values div:nth-child(2) dd")))
                .isCloseTo(estimate(time), within(0.01));
    }

    private static double[] ends(String selector) throws Exception {
        return Arrays.stream(browser.text(selector).split(" to ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static double estimate(int time) {
        return results.get(time).values()[FAULTY];
    }

    /** Returns the x and y of each point that a path of the series goes to. */
    private static double[][] points(String style) throws Exception {
        return Pattern.compile("[ML]([\\d.]+),([\\d.]+)")
                .matcher(browser.evaluate("document.querySelector('#series ." + style + "').getAttribute('d')"))
                .results()
                .map(found -> new double[] {Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))})
                .toArray(double[][]::new);
    }

    private static double[] middle(String style) throws Exception {
        String box = "document.querySelector('#series ." + style + "').getBBox()";
        return new double[] {
            browser.number(box + ".x + " + box + ".width / 2"), browser.number(box + ".y + " + box + ".height / 2")
        };
    }
}
