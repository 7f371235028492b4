package io.graphsure.core.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.exception.Wording;
import io.graphsure.core.pipeline.Settings;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FindingsTest {
    private static final Finding LOWER = Finding.note("lower", "It is {percent}% lower.");
    private static final Finding ODD = Finding.warning("odd", "Odd.").remedy("Use ", Settings.SIGMA.with(0.5), ".");

    @Test
    void likeFindingsAreWordedOnceWithTheRangeOfTheirFigures() {
        Findings findings = new Findings();
        findings.add("a", List.of(LOWER.with("percent", 40), Finding.warning("rough", "Rough.")));
        findings.add("b", List.of(LOWER.with("percent", 5), ODD));
        findings.add("{percent}", List.of(LOWER.with("percent", 15), ODD));

        assertThat(findings.lines(any -> true, Wording.JAVA))
                .containsExactly(
                        "It is 5 to 40% lower.",
                        "Signal \"a\": Rough.", "Signals \"b\", \"{percent}\": Odd. Use DenoiserBuilder.sigma(0.5).");
    }

    @Test
    void aFrontEndWordsTheRemedyOrLeavesItOut() {
        assertThat(ODD.in((name, value, call) -> Optional.of("--" + name + " " + value)))
                .isEqualTo("Odd. Use --sigma 0.5.");
        assertThat(ODD.in((name, value, call) -> Optional.empty())).isEqualTo("Odd.");
    }

    @Test
    void aFigureKeepsItsDigitsUnlessItIsRounded() {
        assertThat(LOWER.with("percent", -666666666)).hasToString("It is -666666666% lower.");
        assertThat(LOWER.with("percent", 2.0 / 3, 2)).hasToString("It is 0.67% lower.");
    }
}
