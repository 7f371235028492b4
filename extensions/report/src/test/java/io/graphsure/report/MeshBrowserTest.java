package io.graphsure.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class MeshBrowserTest extends BrowserCase {
    private static Path page;

    private String front;

    @BeforeAll
    static void write(@TempDir Path folder) throws Exception {
        page = Samples.page(folder, Egg.report());
    }

    @BeforeEach
    void open() throws Exception {
        browser.open(page);
        front = inTheMiddle();
    }

    @Test
    void keysTurnItToItsFarSideAndResetTurnsItBack() throws Exception {
        browser.type(PICTURE, "dddddddd");
        assertThat(inTheMiddle()).isIn(Egg.farSide(front));

        browser.press(PICTURE, '0');
        assertThat(inTheMiddle()).isEqualTo(front);
    }

    @Test
    void aDragTurnsItAndChoosesNothing() throws Exception {
        browser.drag(PICTURE, 0.1, 0.6);
        browser.drag("[data-layer=removed] .surface", 0.1, 0.6);

        assertThat(browser.text("#vertex-values")).isEmpty();
        assertThat(inTheMiddle()).isIn(Egg.farSide(front));
    }

    @Test
    void itTurnsToAVertexThatIsAskedFor() throws Exception {
        browser.type("#find", Egg.opposite(front) + ENTER);

        assertThat(inTheMiddle()).isEqualTo(Egg.opposite(front));
        assertThat(browser.evaluate("document.querySelector('.pin').className")).isEqualTo("pin shown");

        browser.press(PICTURE, '0');
        browser.waitUntil("document.querySelector('.pin.behind')");
    }

    @Test
    void itZooms() throws Exception {
        assertThat(browser.color("canvas", 10, 10)).isEqualTo("0,0,0,0");

        browser.type(PICTURE, "++");

        assertThat(browser.color("canvas", 10, 10)).endsWith(",255");
    }

    private static String inTheMiddle() throws Exception {
        browser.hover(PICTURE, 0.2, 0.2);
        browser.hover(PICTURE, 0.5, 0.5);
        return browser.text(POINTED);
    }
}
