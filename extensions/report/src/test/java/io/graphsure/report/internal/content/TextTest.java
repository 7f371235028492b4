package io.graphsure.report.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "1.23456, 1, 1.23",
        "0, 1, 0",
        "12345, 20000, 12300",
        "1000000.256, 1, 1000000.26",
        "-2.5e-9, 1, -2.5e-9"
    })
    void numbersHaveTheDigitsThatTheirSpanNeeds(double value, double span, String expected) {
        assertThat(Text.number(value, span)).isEqualTo(expected);
    }

    @Test
    void shorteningKeepsCharactersWhole() {
        assertThat(Text.shorten("😀😀😀", 3)).isEqualTo("😀😀😀");
        assertThat(Text.shorten("😀😀😀😀", 3)).isEqualTo("😀😀…");
    }

    @Test
    void markupEscapesAttributesAndText() {
        assertThat(new Markup().element("a", "<&\uD800", "title", "\"x").toString())
                .isEqualTo("<a title=\"&quot;x\">&lt;&amp;\uFFFD</a>\n");
    }
}
