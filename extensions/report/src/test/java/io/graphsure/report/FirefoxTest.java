package io.graphsure.report;

import static io.graphsure.report.AreaMap.across;
import static io.graphsure.report.AreaMap.down;
import static io.graphsure.report.BrowserCase.CHOSEN;
import static io.graphsure.report.BrowserCase.ENTER;
import static io.graphsure.report.BrowserCase.PICTURE;
import static io.graphsure.report.BrowserCase.POINTED;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A short pass through the page in a second engine. */
@Tag("slow")
class FirefoxTest {
    @Test
    void aMapIsReadSearchedAndZoomedAndAMeshTurned(@TempDir Path folder, @TempDir Path profile) throws Exception {
        Browser browser = Firefox.start(profile);
        try {
            useTheMap(browser, Samples.page(folder, AreaMap.report(AreaMap.rates(1))));
            turnTheMesh(browser, Samples.page(folder, Egg.report()));
            assertThat(browser.console()).isEmpty();
        } finally {
            browser.quit();
        }
    }

    private static void useTheMap(Browser browser, Path page) throws Exception {
        browser.open(page);
        assertThat(browser.color("[data-layer=chance] canvas", (int) (1080 * across(5)), (int) (1080 * down(3))))
                .isEqualTo("103,0,31,255");

        browser.click(PICTURE, across(0), down(0));
        browser.click("[data-layer=denoised] .surface", across(1), down(0));
        assertThat(browser.text(CHOSEN)).isEqualTo("16025");

        browser.type("#find", "6025" + ENTER);
        assertThat(browser.rows("#vertex-values")).contains("Denoised rate: 6.0 per 1,000 births");
        browser.waitUntil("location.hash.includes('06025')");

        browser.type(PICTURE, "++");
        browser.drag(PICTURE, 0.8, 0.3);
        browser.hover(PICTURE, 0.9, 0.45);
        assertThat(browser.text(POINTED)).isEqualTo(AreaMap.id(8 * AreaMap.SIDE + 11));
    }

    private static void turnTheMesh(Browser browser, Path page) throws Exception {
        browser.open(page);
        browser.click(PICTURE, 0.5, 0.5);
        String front = browser.text(CHOSEN);

        browser.drag(PICTURE, 0.01, 0.99);
        browser.hover(PICTURE, 0.5, 0.5);

        assertThat(browser.text(POINTED)).isIn(Egg.farSide(front));
    }
}
