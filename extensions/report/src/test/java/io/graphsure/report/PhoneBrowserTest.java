package io.graphsure.report;

import static io.graphsure.report.AreaMap.across;
import static io.graphsure.report.AreaMap.down;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What fingers do on a small screen. */
@Tag("slow")
class PhoneBrowserTest extends BrowserCase {
    @TempDir
    static Path folder;

    private static Path map;

    @BeforeAll
    static void write() throws Exception {
        map = Samples.page(folder, AreaMap.report(AreaMap.rates(1)));
        browser.bePhone(true);
    }

    @Test
    void aTapPutsTheValuesBesideItInAnyPicture() throws Exception {
        browser.open(map);
        tap(PICTURE, across(0), down(0));

        Browser.Spot spot = tap("[data-layer=denoised] .surface", across(15), down(8));

        assertThat(browser.text(POINTED)).isEqualTo(AreaMap.id(9 * AreaMap.SIDE - 1));
        assertThat(readout("bottom")).isBetween(spot.y() - 30.0, (double) spot.y());
        assertThat(readout("left")).isBetween(0.0, (double) spot.x());
        assertThat(readout("right")).isBetween(spot.x() - 30.0, 360.0);
        assertThat(browser.number("document.documentElement.scrollWidth")).isEqualTo(360);
    }

    @Test
    void twoFingersZoomAndThenOnePans() throws Exception {
        browser.open(map);

        browser.touch(List.of(fingers(0.4, 0.6), fingers(0.3, 0.7), fingers(0.1, 0.9)));
        tap(PICTURE, 0.9, 0.45);
        assertThat(browser.text(CHOSEN)).isEqualTo(AreaMap.id(8 * AreaMap.SIDE + 9));

        browser.touch(List.of(fingers(0.7), fingers(0.5), fingers(0.2)));
        browser.hover(PICTURE, 0.9, 0.45);
        assertThat(browser.text(POINTED)).isEqualTo(AreaMap.id(8 * AreaMap.SIDE + 11));
    }

    @Test
    void oneFingerTurnsAMesh() throws Exception {
        browser.open(Samples.page(folder, Egg.report()));
        tap(PICTURE, 0.5, 0.5);
        String front = browser.text(CHOSEN);

        browser.touch(List.of(fingers(0.01), fingers(0.5), fingers(0.99)));

        browser.hover(PICTURE, 0.5, 0.5);
        assertThat(browser.text(POINTED)).isIn(Egg.farSide(front));
    }

    private static List<Browser.Spot> fingers(double... across) throws Exception {
        List<Browser.Spot> spots = new ArrayList<>();
        for (double fraction : across) {
            spots.add(browser.spot(PICTURE, fraction, 0.5));
        }
        return spots;
    }

    /** A tap's click comes a moment after the finger lifts. */
    private static Browser.Spot tap(String picture, double across, double down) throws Exception {
        Browser.Spot spot = browser.spot(picture, across, down);
        browser.evaluate("void (window.tapped = new Promise((done) => addEventListener('click', done)))");
        browser.touch(List.of(List.of(spot)));
        browser.evaluate("tapped");
        return spot;
    }

    private static double readout(String side) throws Exception {
        return browser.number("document.querySelector('#readout').getBoundingClientRect()." + side);
    }
}
