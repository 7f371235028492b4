package io.graphsure.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** Gives a test class a browser, and fails any test that leaves a message on its console. */
abstract class BrowserCase {
    static final char ENTER = '\uE007';
    static final char END = '\uE010';
    static final char ARROW_LEFT = '\uE012';
    static final char ARROW_RIGHT = '\uE014';
    static final char ARROW_DOWN = '\uE015';
    static final String PICTURE = ".surface";
    static final String CHOSEN = "#vertex-values strong";
    static final String POINTED = "#readout strong";

    static Chromium browser;

    @BeforeAll
    static void start() throws Exception {
        browser = Chromium.start();
    }

    @AfterAll
    static void quit() throws Exception {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void nothingFailedOrWasBlocked() throws Exception {
        assertThat(browser.console()).isEmpty();
    }
}
