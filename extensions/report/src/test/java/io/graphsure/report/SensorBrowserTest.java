package io.graphsure.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.fixtures.TestGraphs;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Four sensors over 250 hours, whose true value is 10. The first has gaps, the second is stuck for 220 hours, the third
 * has a gross error, and the last has three times the others' noise. A grid of 5 by 5 places lies among them.
 */
@Tag("slow")
class SensorBrowserTest extends BrowserCase {
    private static final int HOURS = 250;

    private static Path page;

    @BeforeAll
    static void write(@TempDir Path folder) throws Exception {
        double[] x = IntStream.range(0, 25).mapToDouble(place -> place % 5).toArray();
        double[] y = IntStream.range(0, 25)
                .mapToDouble(place -> Math.floorDiv(place, 5))
                .toArray();
        ReportBuilder builder = Report.builder(TestGraphs.ring(4))
                .labels(List.of("gappy", "stuck", "spiky", "noisy"))
                .coordinates(new double[] {0.5, 3.5, 3.5, 0.5}, new double[] {0.5, 0.5, 3.5, 3.5})
                .redact(text -> text.replace("/home/ann/", ""));
        for (int hour = 0; hour < HOURS; hour++) {
            double[] read = {hour == 3 || (hour >= 10 && hour < 15) ? Double.NaN : 11, 9, hour == 240 ? 500 : 11, 13};
            Estimate estimate = Estimate.of(new double[] {10, hour < 220 ? 9 : 10, hour == 240 ? 500 : 10, 10})
                    .withSigma(1);
            if (hour < 220 || hour == 240) {
                BitSet bad = new BitSet();
                bad.set(hour < 220 ? 1 : 2);
                estimate = estimate.withSetAside(Finding.note(hour < 220 ? "stuck-sensor" : "gross-error", "Bad.")
                        .at(bad));
            }
            if (hour == 0) {
                estimate = estimate.with(Finding.warning("x-file", "/home/ann/errors.csv is odd."));
            }
            builder.add("hour " + hour, hour, read, Samples.result(estimate));
            builder.addPrediction("hour " + hour, x, y, prediction(hour));
        }
        page = Samples.page(folder, builder);
    }

    private static DenoiseResult prediction(int hour) {
        double[] values =
                IntStream.range(0, 25).mapToDouble(place -> 100 * hour + place).toArray();
        Estimate estimate = Estimate.of(values).withQuantiles(() -> (place, z) -> values[place] + Math.signum(z));
        return DenoiseResult.of(estimate, Plan.EMPTY.with(Settings.LEVEL, 0.9), Wording.JAVA);
    }

    @BeforeEach
    void open() throws Exception {
        browser.open(page);
    }

    @Test
    void theHealthTableGivesGapsBadReadingsAndNoise() throws Exception {
        assertThat(browser.texts("#health .link")).containsExactly("stuck", "gappy", "spiky", "noisy");
        assertThat(browser.texts("#health td + td:not(:last-child)"))
                .containsExactly("0 0 0 220 1 6 5 0 0 1 0 0 1 0 1 0 0 0 0 3".split(" ", -1));

        browser.press("#health [data-key=noise] button", ENTER);
        browser.press("#health .link", ENTER);

        assertThat(browser.text(CHOSEN)).isEqualTo("noisy");
    }

    @Test
    void everyReadingThatWasSetAsideLeadsToItsTimeAndPlace() throws Exception {
        browser.press("#set-aside .more", ENTER);
        assertThat(browser.texts("#set-aside .link")).hasSize(221);
        assertThat(browser.texts("#set-aside tr:last-child td + td")).containsExactly("500", "kept", "gross error");

        browser.press("#set-aside tr:last-child .link", ENTER);

        assertThat(browser.text("[data-field=name]")).isEqualTo("hour 240");
        assertThat(browser.text(CHOSEN)).isEqualTo("spiky");
        assertThat(browser.rows("#vertex-values")).containsExactly("Noisy: 500, set aside", "Result: kept as read");
    }

    @Test
    void aFailedSearchLeavesTheLastChoiceNamed() throws Exception {
        browser.type("#find", "gappy" + ENTER);
        browser.type("#find", "77" + ENTER);

        assertThat(browser.text("#found")).startsWith("Not found");
        assertThat(browser.text(CHOSEN)).isEqualTo("gappy");
    }

    @Test
    void thePredictedGridFollowsTheChosenTime() throws Exception {
        assertThat(browser.color("#places canvas", 1000, 80)).isEqualTo("253,231,37,255");

        browser.press("#next", ENTER);
        browser.hover("#places .surface", 0.26, 0.5);

        assertThat(browser.text(POINTED)).isEqualTo("At 1, 2");
        assertThat(browser.rows("#readout")).containsExactly("Predicted: 111", "interval: 110 to 112");
    }

    @Test
    void theRedactionReachesWhatIsSaidOfOneSignal() throws Exception {
        assertThat(browser.text("[data-field=warnings]")).isEqualTo("In “hour 0”: errors.csv is odd.");
        assertThat(browser.text("main")).doesNotContain("/home");
    }
}
