package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.fixtures.TestGraphs;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ApplyTest extends CommandTest {
    private static final int PAST = 30;
    private static final int SENSORS = 9;
    private static final String IDS =
            IntStream.range(0, SENSORS).mapToObj(v -> "s" + v).collect(Collectors.joining(","));

    private final InputStream standardInput = System.in;

    private static String time(int t) {
        return LocalDateTime.of(2026, 3, 1, 0, 0).plusHours(t).toString();
    }

    private static double reading(int t, int v) {
        return Math.rint(100 * (20 + v + 3 * Math.sin(t / 4.0) + 0.3 * TestGraphs.gaussian(SENSORS, t)[v])) / 100;
    }

    private static String row(int t) {
        return IntStream.range(0, SENSORS)
                .mapToObj(v -> "" + reading(t, v))
                .collect(Collectors.joining(",", time(t) + ",", "\n"));
    }

    private static String table(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(ApplyTest::row)
                .collect(Collectors.joining("", "time," + IDS + "\n", ""));
    }

    @BeforeEach
    void learn() throws IOException {
        write("past.csv", table(0, PAST));
        succeed("denoise --signal ~past.csv --effort low --save-model ~model --out ~clean.csv");
    }

    @AfterEach
    void restoreInput() {
        System.setIn(standardInput);
    }

    private Run feed(String text, String flags) {
        System.setIn(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        return succeed("apply --model ~model --signal - " + flags);
    }

    @Test
    @Timeout(60)
    void aPipeAnswersEachRowBeforeTheNextIsSent() throws Exception {
        write("later.csv", table(PAST, PAST + 4));
        double[] expected = succeed("apply --model ~model --signal ~later.csv").column(5);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments("apply --model ~model --signal -")));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader answers = process.inputReader(StandardCharsets.UTF_8);
                Writer rows = process.outputWriter(StandardCharsets.UTF_8)) {
            rows.append(table(0, 0)).flush();
            assertThat(answers.readLine()).isEqualTo("time," + IDS);
            for (int t = 0; t < expected.length; t++) {
                rows.append(row(PAST + t)).flush();
                assertThat(Double.parseDouble(answers.readLine().split(",", -1)[5]))
                        .isEqualTo(expected[t]);
            }
        }
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void anHourlyJobGivesWhatOneLongRunDoes() throws IOException {
        write("later.csv", table(PAST, PAST + 3));
        double[] expected = succeed("apply --model ~model --signal ~later.csv").column(2);
        for (int t = 0; t < expected.length; t++) {
            write("hour.csv", table(PAST + t, PAST + t + 1));
            assertThat(succeed("apply --model ~model --signal ~hour.csv --save-model ~model")
                            .column(2))
                    .containsExactly(expected[t]);
        }
        assertThat(fail(2, "apply --model ~model --signal ~hour.csv --out ~model"))
                .contains("would replace");
    }

    @Test
    void aStreamGoesOnPastBadLinesAndLosesNothing() {
        Run run = feed(table(PAST, PAST + 1) + row(PAST) + "\"broken,1\n" + row(3) + row(PAST + 1), "");
        assertThat(run.out().lines().skip(2).limit(2)).containsExactly(row(PAST).strip(), row(3).strip());
        assertThat(run.out().lines().skip(4))
                .containsExactlyElementsOf(
                        feed(table(PAST, PAST + 2), "").out().lines().skip(2).toList());
        assertThat(run.err()).contains("is that of the latest", "lies before", "Line 4", "broken,1");
    }

    @Test
    void aLineWithNeitherTimeNorReadingsIsNoTime() {
        String padding = ",".repeat(SENSORS) + "\n";
        assertThat(feed(table(PAST, PAST + 1) + padding + row(PAST + 1) + padding, "")
                        .out())
                .isEqualTo(feed(table(PAST, PAST + 2), "").out());
    }

    @Test
    void aLongStreamFillsAnAbsentSensorAndPassesOnAnUnknownOne() {
        String rows = IntStream.range(1, SENSORS)
                .mapToObj(v -> "s" + v + "," + time(PAST) + "," + reading(PAST, v) + "\n")
                .collect(Collectors.joining());
        Run run = feed("sensor,time,pm\nnew," + time(PAST) + ",-7\n" + rows, "--level 0.9");
        assertThat(run.out())
                .startsWith("sensor,time,pm,pm_lower,pm_upper\nnew," + time(PAST) + ",-7,,\ns0,")
                .hasLineCount(2 + SENSORS);
        assertThat(run.column(2)[1]).isCloseTo(reading(PAST, 0), within(1.5));
        assertThat(run.err()).contains("does not know \"new\"");
    }

    @Test
    void theFirstFormatOfAModelStillOpens() throws IOException {
        String corpus = "../integration/src/test/corpus/2.0.0/model/";
        assertThat(succeed("apply --model " + corpus + "sensors.model --signal " + corpus + "later.csv")
                        .column(3))
                .containsExactly(column(Files.readString(Path.of(corpus + "cleaned.csv")), 3), within(0.05));
    }

    @Test
    void aStreamKnowsTheMarkersThatAFileDoes() {
        String start = table(0, 0) + time(PAST) + ",20,21,22,23,24,";
        Run marked = feed(start + "-1.0,n/a,None,..\n", "--missing=-1");
        assertThat(marked.out()).isEqualTo(feed(start + ",,,\n", "").out());
        assertThat(marked.err()).doesNotContain("not a number");
    }

    @Test
    void onlyFormulasAreGuardedAndOnlyIfWanted() {
        String rows = "sensor,time,pm\n-12," + time(PAST) + ",1\n=a," + time(PAST) + ",2\n";
        assertThat(feed(rows, "").out()).contains("\n-12,", "\n'=a,");
        assertThat(feed(rows, "--no-formula-guard").out()).contains("\n-12,", "\n=a,");
    }
}
