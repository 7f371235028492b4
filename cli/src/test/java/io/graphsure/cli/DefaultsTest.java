package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A user who gives only files. */
class DefaultsTest extends CommandTest {
    @Test
    void theAccountAndInspectSayWhatWasRecognised() throws IOException {
        writeTable("noisy.csv", "y,kind", v -> (v % 9 == 0 ? -999 : 5 + noisy[v]) + "," + v * 7 % 2);
        for (String told : List.of(
                succeed(DENOISE).err(),
                succeed("inspect --graph ~edges.csv --signal ~noisy.csv").out())) {
            assertThat(told)
                    .contains(
                            "Took -999 to mark missing values",
                            "--markers none",
                            "Signal \"kind\": Left unchanged",
                            "--columns",
                            "No reading is negative");
        }
        succeed(DENOISE + " --filled ~filled.csv");
        assertThat(column(read("filled.csv"), 1))
                .containsExactly(IntStream.range(0, SIZE)
                        .mapToDouble(v -> v % 9 == 0 ? 1 : 0)
                        .toArray());
        assertThat(succeed(DENOISE + " --keep-missing").out()).containsPattern("\nv9,-999(\\.0)?,1\n");
    }

    @Test
    void anHourWithNoReadingIsFilled() throws IOException {
        writeTable("noisy.csv", "h1,h2,h3", v -> noisy[v] + ",," + (noisy[v] + 0.2 * Math.sin(v * v)));
        assertThat(Vectors.largestDifference(succeed(DENOISE).column(2), truth)).isLessThan(1.2);
    }

    @Test
    void theCheckGivesAVerdictEverywhere() throws IOException {
        Run run = succeed(
                "check --graph ~edges.csv --signal ~noisy.csv --effort low --summary ~s.json --report ~page.html");
        assertThat(run.out()).startsWith("It helps").contains("the neighbours' mean", "cannot show");
        assertThat(json("s.json"))
                .containsEntry("/check/verdict", "helps")
                .containsKeys("/check/fillRmse", "/check/rivals/mean", "/check/coverage");
        assertThat(read("page.html")).contains("It helps");
    }

    @Test
    void aTableAloneGetsAGraphThatCanBeUsedAgain() throws IOException {
        writeTable(
                "wide.csv",
                IntStream.range(0, 12).mapToObj(t -> "t" + t).collect(Collectors.joining(",")),
                v -> IntStream.range(0, 12)
                        .mapToObj(t -> "" + (Math.sin(t + truth[v]) + 0.1 * TestGraphs.gaussian(SIZE, t)[v]))
                        .collect(Collectors.joining(",")));
        Run run = succeed("denoise --signal ~wide.csv --graph-out ~learned.csv");
        assertThat(run.err()).contains("Learned a graph");
        assertThat(succeed("denoise --signal ~wide.csv --graph ~learned.csv").column(4))
                .containsExactly(run.column(4), within(1e-6));
        assertThat(fail(2, "denoise --signal ~noisy.csv")).contains("at least 8 signals", "--graph");
    }

    @Test
    void aGridHasARowForEachOfItsPlaces() throws IOException {
        writeTable(
                "points.csv",
                "x,y,height",
                v -> v % SIDE + "," + v / SIDE + "," + (2.0 * (v % SIDE) + noisy[v] - truth[v]));
        Run run = succeed(
                "denoise --points ~points.csv --coordinate-columns x,y --columns height --grid 3.5 --lower ~lower.csv --report ~page.html");
        assertThat(run.out()).startsWith("id,x,y,height\n").hasLineCount(1 + 9);
        assertThat(run.column(3)).containsExactly(Vectors.affine(run.column(1), 2, 0), within(0.6));
        assertThat(column(read("lower.csv"), 1)).isEqualTo(run.column(1));
        assertThat(fail(2, DENOISE + " --grid 1")).contains("--points");
    }
}
