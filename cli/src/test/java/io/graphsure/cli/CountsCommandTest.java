package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CountsCommandTest extends CommandTest {
    private static final String DEATHS = "denoise --graph ~edges.csv --separate --counts --signal ";

    private static int births(int v) {
        return 500 + 300 * (v % 7);
    }

    private static int deaths(int v, int year) {
        return births(v) / 200 + (v * 5 + year) % 3;
    }

    @BeforeEach
    void writeCounts() throws IOException {
        writeTable("deaths.csv", "1974,1979", v -> deaths(v, 0) + "," + deaths(v, 1));
        writeTable("births.csv", "births", CountsCommandTest::births);
    }

    @Test
    void ratesExpectAsManyEventsAsThereWere() throws IOException {
        Run run = succeed(DEATHS + "~deaths.csv --exposure ~births.csv --summary ~s.json");
        double[] rates = run.column(1);
        assertThat(IntStream.range(0, SIZE)
                        .mapToDouble(v -> rates[v] * births(v) - deaths(v, 0))
                        .sum())
                .isCloseTo(0, within(1e-6));
        assertThat(json("s.json"))
                .containsEntry("/signals/0/sigma", "1.0")
                .containsEntry("/signals/0/sigmaSource", "poisson");
        assertThat(json("s.json").get("/signals/0/notes/0")).contains("held-out events better");
    }

    @Test
    void everyWayToGiveAnExposureAgrees() throws IOException {
        double[] expected =
                succeed(DEATHS + "~deaths.csv --exposure ~births.csv").column(2);
        writeTable("both.csv", "1974,births,1979", v -> deaths(v, 0) + "," + births(v) + "," + deaths(v, 1));
        Run run = succeed(DEATHS + "~both.csv --exposure-column births");
        assertThat(run.column(3)).isEqualTo(expected);
        assertThat(run.column(2)[1]).isEqualTo(births(1));

        writeTable("yearly.csv", "1979,1974", v -> births(v) + "," + 2 * births(v));
        assertThat(succeed(DEATHS + "~deaths.csv --exposure ~yearly.csv").column(2))
                .containsExactly(expected, within(1e-9));

        write(
                "long.csv",
                IntStream.range(0, 2 * SIZE)
                        .mapToObj(row -> "v%d,%d,%d,%d\n"
                                .formatted(
                                        row % SIZE,
                                        1979 - 5 * (row / SIZE),
                                        deaths(row % SIZE, 1 - row / SIZE),
                                        births(row % SIZE)))
                        .collect(Collectors.joining("", "id,year,deaths,births\n", "")));
        for (String flag : List.of("--exposure-column births", "--exposure ~births.csv")) {
            assertThat(Arrays.copyOf(
                            succeed(DEATHS + "~long.csv --long id,year,deaths " + flag)
                                    .column(2),
                            SIZE))
                    .containsExactly(expected, within(1e-9));
        }
    }

    @Test
    void aBadExposureIsNamedById() throws IOException {
        writeTable("births.csv", "births", v -> v == 9 ? 0 : 100);
        assertThat(fail(2, DEATHS + "~deaths.csv --exposure ~births.csv"))
                .contains("id \"v9\"", "the exposure is 0", "\"1974\"");
        writeTable("births.csv", "births", v -> v == 3 ? -5 : 100);
        assertThat(fail(2, DEATHS + "~deaths.csv --exposure ~births.csv"))
                .contains("id \"v3\"", "No exposure may be negative");
        writeTable("births.csv", "a,b,c", v -> "1,2,3");
        assertThat(fail(2, DEATHS + "~deaths.csv --exposure ~births.csv")).contains("3 signals for 2");
        assertThat(fail(2, DEATHS + "~deaths.csv --exposure-column people")).contains("people");
        writeTable("births.csv", "births", CountsCommandTest::births);
        assertThat(fail(2, DEATHS.replace("--counts", "--no-counts") + "~deaths.csv --exposure ~births.csv"))
                .contains("Leave out --no-counts.");
    }
}
