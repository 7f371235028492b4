package io.graphsure.report;

import static io.graphsure.report.AreaMap.IMPERIAL;
import static io.graphsure.report.AreaMap.SIDE;
import static io.graphsure.report.AreaMap.SIZE;
import static io.graphsure.report.AreaMap.across;
import static io.graphsure.report.AreaMap.down;
import static io.graphsure.report.AreaMap.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.plan.Finding;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a reader does on a map of rates. */
@Tag("slow")
class AreaBrowserTest extends BrowserCase {
    @TempDir
    static Path folder;

    private static Path page;

    @BeforeAll
    static void write() throws Exception {
        BitSet most = new BitSet();
        most.set(0, 250);
        Estimate rates = AreaMap.rates(1)
                .with(Finding.decision("counts", "Took the values for counts."))
                .with(Finding.warning("x-thin", "Some counties are thin.").at(most))
                .with(Finding.note("effect", "A unit of {subject} multiplies the rate by {effect}.")
                        .about(Samples.HOSTILE)
                        .with("effect", 1.25)
                        .with("lower", 1.1)
                        .with("upper", 1.4))
                .with(Finding.note("no-causal-claim", "These are no causes."));
        page = Samples.page(
                folder,
                AreaMap.report(rates)
                        .check(List.of(
                                Finding.note("check-error", "The error was {error}.")
                                        .with("error", 3),
                                Finding.note("check-verdict", "Denoising helps."))));
    }

    @BeforeEach
    void open() throws Exception {
        browser.open(page);
    }

    @Test
    void aRateCanBeQuotedWithItsUnitAndWhatIsBehindIt() throws Exception {
        List<String> rows = List.of(
                "deaths: 15",
                "births: 1,570",
                "Raw rate: 9.6",
                "Denoised rate: 6.0 per 1,000 births",
                "Removed: 3.6",
                "90% interval: 5.2 to 6.8",
                "Probability above 2.5: over 99%");

        browser.hover(PICTURE, across(5), down(3));

        assertThat(browser.rows("#readout")).isEqualTo(rows);
        assertThat(browser.rows("#vertex-values")).isEqualTo(rows);
        assertThat(browser.text("#verdict")).contains("mean width of 1.64 per 1,000 births");
    }

    @Test
    void theUsersOwnUnitIsKept() throws Exception {
        browser.open(Samples.page(folder, AreaMap.report(AreaMap.rates(100_000))));

        assertThat(browser.rows("#vertex-values")).contains("Raw rate: 955", "Denoised rate: 600 per 100,000 births");
    }

    @Test
    void theTableOfChangesHasTheSignOfThePictures() throws Exception {
        assertThat(browser.text("#changes th:last-child")).isEqualTo("Removed");
        assertThat(browser.texts("#changes tr:has([data-mark=\"" + IMPERIAL + "\"]) td:not(:first-child)"))
                .containsExactly("1.91", "6", "5.18 to 6.822", "-4.09");

        browser.press("#changes .link", ENTER);

        assertThat(browser.rows("#vertex-values")).contains("Removed: -4.1");
    }

    @Test
    void theFirstClickInAnotherPictureCounts() throws Exception {
        browser.click(PICTURE, across(0), down(0));
        browser.click("[data-layer=denoised] .surface", across(4), down(10));

        assertThat(browser.text(CHOSEN)).isEqualTo(id(10 * SIDE + 4));
    }

    @Test
    void aHeldArrowKeyTravelsToTheEdgeAndStays() throws Exception {
        browser.click(PICTURE, across(2), down(8));

        browser.type(PICTURE, String.valueOf(ARROW_RIGHT).repeat(5));
        assertThat(browser.text(POINTED)).isEqualTo(id(8 * SIDE + 7));

        browser.type(PICTURE, String.valueOf(ARROW_RIGHT).repeat(11) + ENTER);
        assertThat(browser.text(CHOSEN)).isEqualTo(id(9 * SIDE - 1));
    }

    @Test
    void theFinderChoosesOnlyWhatIsSurelyMeant() throws Exception {
        browser.type("#find", "dona" + ENTER);
        assertThat(browser.text(CHOSEN)).isEqualTo("Doña Ana (90007)");

        browser.type("#find", "6025" + ENTER);
        assertThat(browser.text(CHOSEN)).isEqualTo("Imperial (06025)");

        browser.type("#find", "601" + ENTER);
        assertThat(browser.text(CHOSEN)).isEqualTo("Imperial (06025)");
        assertThat(browser.text("#found")).startsWith("2 vertices have “601”");
        assertThat(browser.texts("#matches .link")).containsExactly("36010", "26010");

        browser.press("#matches .link", ENTER);
        assertThat(browser.text(CHOSEN)).isEqualTo("36010");
    }

    @Test
    void aNameThatTwoAreasShareListsBoth() throws Exception {
        browser.type("#find", "lee" + ENTER);

        assertThat(browser.texts("#matches .link")).containsExactly("Lee (90008)", "Lee (90009)");
        assertThat(browser.text(CHOSEN)).startsWith("Imperial");
    }

    @Test
    void aWarningLinksToEachOfItsVertices() throws Exception {
        browser.press(".warnings summary", ENTER);
        browser.press(".warnings .more", ENTER);
        assertThat(browser.texts(".warnings .link")).hasSize(250).contains(Samples.HOSTILE + " (90010)");

        browser.press(".warnings .link:last-child", ENTER);

        assertThat(browser.text(CHOSEN)).isEqualTo(id(249));
        assertThat(browser.number("parseFloat(document.querySelector('.pin').style.left)"))
                .isCloseTo(100 * across(9), within(0.01));
        assertThat(browser.number("document.querySelector('#explorer').getBoundingClientRect().top"))
                .isCloseTo(0, within(1.0));
    }

    @Test
    void theAddressLeadsBackToTheSignalAndTheVertex() throws Exception {
        browser.press("#next", ENTER);
        browser.click(PICTURE, across(1), down(0));
        browser.waitUntil("location.hash.includes('16025')");

        browser.open(browser.evaluate("location.href"));

        assertThat(browser.text("[data-field=name]")).isEqualTo("later & more");
        assertThat(browser.text(CHOSEN)).isEqualTo("16025");

        browser.open(page.toUri() + "#signal=gone&vertex=x~3");

        assertThat(browser.text("[data-field=name]")).isEqualTo("deaths");
        assertThat(browser.text(CHOSEN)).startsWith("Imperial");
    }

    @Test
    void thePageOpensWithWhatWasRecognisedAndWithTheCheck() throws Exception {
        assertThat(browser.texts("main > :first-child :is(h2, p, li)"))
                .containsExactly(
                        "What was recognised in the data",
                        "Took the values for counts.",
                        "The check on hidden readings",
                        "Denoising helps.",
                        "The error was 3.");
        assertThat(browser.text("#verdict") + browser.text("#explorer"))
                .doesNotContain("Took the values", "multiplies", "no causes");
    }

    @Test
    void theEffectsHaveATableWithItsCaveat() throws Exception {
        assertThat(browser.texts("#effects :is(strong, .when, td + td, .note)"))
                .containsExactly(
                        Samples.HOSTILE,
                        "A unit of " + Samples.HOSTILE + " multiplies the rate by 1.25.",
                        "1.25",
                        "1.1 to 1.4",
                        "These are no causes.");
        assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
    }

    @Test
    void theExceedanceHasAMap() throws Exception {
        String chances = "[data-layer=chance] ";

        browser.hover(chances + PICTURE, across(0), down(0));

        assertThat(browser.text(chances + "figcaption")).isEqualTo("Probability above 2.5 per 1,000 births");
        // The line is one standard error above the usual rate.
        assertThat(browser.rows("#readout")).contains("Probability above 2.5: 16%");
        assertThat(browser.color(chances + "canvas", (int) (1080 * across(5)), (int) (1080 * down(3))))
                .isEqualTo("103,0,31,255");
    }

    @Test
    void theWheelZoomsAndADragPansEveryPicture() throws Exception {
        // d3 doubles the zoom for every 500 pixels of the wheel.
        browser.scroll(PICTURE, 0.5, 0.5, -1000);
        browser.waitUntil("document.querySelector('.zoomed')");
        assertThat(pointedAt("[data-layer=removed] .surface", 0.9, 0.45)).isEqualTo(id(8 * SIDE + 9));

        browser.drag("[data-layer=denoised] .surface", 0.8, 0.3);

        assertThat(pointedAt(PICTURE, 0.9, 0.45)).isEqualTo(id(8 * SIDE + 11));
        assertThat(browser.text(CHOSEN)).startsWith("Imperial");
    }

    @Test
    void keysAndButtonsZoomAndPan() throws Exception {
        browser.type(PICTURE, "++" + Browser.SHIFT + ARROW_LEFT + ARROW_LEFT);
        assertThat(pointedAt(PICTURE, 0.9, 0.45)).isEqualTo(id(8 * SIDE + 8));
        browser.waitUntil("!document.querySelector('.pin.shown')");

        browser.type("#find", "16025" + ENTER);
        assertThat(browser.number("document.querySelectorAll('.pin.shown').length"))
                .isEqualTo(5);

        browser.press(".tools [data-key=\"0\"]", ENTER);
        assertThat(pointedAt(PICTURE, across(15), down(15))).isEqualTo(id(SIZE - 1));
    }

    private static String pointedAt(String picture, double across, double down) throws Exception {
        browser.hover(picture, across, down);
        return browser.text(POINTED);
    }
}
