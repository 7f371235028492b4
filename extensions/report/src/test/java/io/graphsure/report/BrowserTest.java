package io.graphsure.report;

import static io.graphsure.report.Samples.HOSTILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest extends BrowserCase {
    private static Path page;

    @BeforeAll
    static void write(@TempDir Path folder) throws Exception {
        page = Files.writeString(folder.resolve("report.html"), Samples.html(Samples.square()));
    }

    @BeforeEach
    void open() throws Exception {
        browser.open(page);
    }

    @Test
    void hostileTextStaysText() throws Exception {
        browser.hover(PICTURE, 0.5, 0.5);

        for (String place :
                List.of("#readout strong", "[data-field=name]", ".warnings li:last-child span", "#command")) {
            assertThat(browser.text(place)).isEqualTo(HOSTILE);
        }
        assertThat(browser.text("option")).startsWith("</script><img");
        assertThat(browser.evaluate("document.title")).isEqualTo("GraphSURE report: " + HOSTILE);
        assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
    }

    @Test
    void thePageOpensWithTheVerdictAndFoldsSpecsAway() throws Exception {
        assertThat(browser.evaluate("document.querySelector('main').innerText"))
                .startsWith("The values changed")
                .containsSubsequence("What was assumed", "How much changed", "What to doubt", "The largest changes")
                .doesNotContain("sgwt", "Infinity");
        assertThat(browser.text("#method")).contains("sgwt");
    }

    @Test
    void hoverGivesTheValuesOfTheVertexBeneath() throws Exception {
        double denoised = Samples.DENOISER.denoise(Samples.FIRST).values()[0];

        browser.hover("figure:nth-child(2) .surface", 0.028, 0.972);

        assertThat(browser.text("#readout strong")).isEqualTo("south-west");
        assertThat(value(1)).isEqualTo(10);
        assertThat(value(2)).isCloseTo(denoised, within(0.005));
        assertThat(value(3)).isCloseTo(10 - denoised, within(0.005));

        browser.hover(PICTURE, 0.5, 0.2);
        assertThat(browser.text("#readout")).isEmpty();
    }

    @Test
    void theLeastAndGreatestValuesGetTheEndsOfViridis() throws Exception {
        assertThat(color(30, 1050)).isEqualTo("68,1,84,255");
        assertThat(color(30, 30)).isEqualTo("253,231,37,255");
    }

    @Test
    void choosingASignalChangesPicturesAndValues() throws Exception {
        browser.press("#choice", ARROW_DOWN);

        assertThat(browser.text("[data-field=name]")).isEqualTo("second");
        assertThat(color(540, 540)).isEqualTo("150,150,150,255");
        browser.hover(PICTURE, 0.5, 0.5);
        assertThat(browser.text("#readout dd")).isEqualTo("missing");
        browser.hover(PICTURE, 0.028, 0.028);
        assertThat(browser.text("#readout strong")).isEqualTo("north-west");
        assertThat(value(1)).isEqualTo(-1);
    }

    @Test
    void arrowKeysMoveAmongTheVertices() throws Exception {
        browser.hover("#explorer h2", 0.5, 0.5);

        browser.press(PICTURE, ARROW_RIGHT);
        assertThat(value(1)).isEqualTo(30);

        browser.press(PICTURE, ARROW_RIGHT);
        assertThat(value(1)).isIn(20.0, 40.0);
    }

    @Test
    void thePolicyStopsAScriptThatSlipsIn() throws Exception {
        browser.evaluate(
                "document.body.append(Object.assign(document.createElement('script'), {text: 'document.title = 1'}))");

        assertThat(browser.evaluate("document.title")).startsWith("GraphSURE");
        assertThat(browser.console()).contains("Content Security Policy");
    }

    private static double value(int row) throws Exception {
        return Double.parseDouble(browser.text("#readout div:nth-of-type(" + row + ") dd"));
    }

    private static String color(int x, int y) throws Exception {
        return browser.color("canvas", x, y);
    }
}
