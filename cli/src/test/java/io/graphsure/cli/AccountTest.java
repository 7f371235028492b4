package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What standard error says of a run. */
class AccountTest extends CommandTest {
    private static final String COUNTS = "denoise --graph ~edges.csv --counts --signal ~counts.csv";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --seed 1 | with the automatic mixture: sigma | (estimated)
            --rule soft --frame sgwt --sigma 0.25 | with soft on sgwt: sigma 0.25 | (given)
            """)
    void theMethodIsNamedWithoutItsSpecs(String flags, String method, String source) {
        assertThat(succeed(DENOISE + " " + flags).err())
                .contains("Denoised 1 signal " + method, source)
                .doesNotContain("robust", "Infinity")
                .doesNotContainPattern("[a-z]:[a-z]+=");
    }

    @ParameterizedTest
    @CsvSource({
        "--separate, as Poisson counts",
        "--joint, jointly as Poisson counts",
        "--exposure ~births.csv, jointly as rates of Poisson counts"
    })
    void poissonCountsHaveHeldOutEventsInPlaceOfASigma(String flags, String method) throws IOException {
        writeTable("counts.csv", "a,b", v -> 3 + v * 7 % 5 + "," + (2 + v * 3 % 7));
        writeTable("births.csv", "births", v -> 100 + v % 3);

        assertThat(succeed(COUNTS + " " + flags).err())
                .contains("Denoised 2 signals " + method)
                .containsOnlyOnce("held-out events better than the raw counts")
                .doesNotContain("sigma");
    }

    @Test
    void onlySignalsThatAreNotWholeNumbersHaveASigma() throws IOException {
        writeTable("counts.csv", "whole,scaled", v -> 3 + v * 7 % 5 + "," + (2.5 + v * 3 % 7));

        assertThat(succeed(COUNTS + " --separate").err())
                .contains(
                        "1 signal as Poisson counts",
                        "1 signal with the automatic mixture: sigma",
                        "Signal \"whole\": The result predicts",
                        "Signal \"scaled\": The values are not whole numbers");
    }
}
