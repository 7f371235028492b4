package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JointCommandTest extends CommandTest {
    private static final int TIMES = 24;
    private static final String TABLE = "denoise --graph ~edges.csv --signal ~table.csv";

    private final double[][] table = IntStream.range(0, TIMES)
            .mapToObj(t -> TestGraphs.noisy(Vectors.affine(truth, 2 + Math.sin(t / 4.0), 0), SIGMA, t))
            .toArray(double[][]::new);

    /** The times are uneven: 1 to 12, and then 15 on. */
    private static int time(int t) {
        return t < 12 ? t + 1 : t + 3;
    }

    private void writeWide() throws IOException {
        writeTable(
                "table.csv",
                joined(t -> String.format("2026-03-%02d", time(t))),
                v -> joined(t -> Double.toString(table[t][v])));
    }

    private static String joined(IntFunction<String> cell) {
        return IntStream.range(0, TIMES).mapToObj(cell).collect(Collectors.joining(","));
    }

    @Test
    void columnsGoTogetherUnlessAFlagSaysOtherwise() throws IOException {
        writeWide();
        assertThat(succeed(TABLE).out()).isEqualTo(succeed(TABLE + " --joint").out());
        assertThat(succeed(TABLE + " --separate").err()).contains("the automatic mixture");
        assertThat(succeed(TABLE + " --rule soft").out())
                .isEqualTo(succeed(TABLE + " --rule soft --separate").out());
    }

    @Test
    void aLongTableGivesTheNumbersOfItsWideTwin() throws IOException {
        writeWide();
        StringBuilder rows = new StringBuilder("id,day,value\n");
        for (int t = TIMES - 1; t >= 0; t--) {
            for (int v = 0; v < SIZE; v++) {
                rows.append(String.format("v%d,2026-03-%02d,%s\n", v, time(t), table[t][v]));
            }
        }
        write("long.csv", rows.toString());
        double[] byRows = succeed("denoise --graph ~edges.csv --signal ~long.csv --long id,day,value --joint")
                .column(2);
        assertThat(Arrays.copyOf(byRows, SIZE))
                .isEqualTo(succeed(TABLE + " --joint").column(TIMES));
    }

    @Test
    void outliersAreListedByIdAndName() throws IOException {
        table[2][9] = 99;
        writeWide();
        assertThat(succeed(TABLE + " --outliers-out ~listed.csv").column(3)[9]).isEqualTo(99);
        assertThat(read("listed.csv")).contains("v9,2026-03-03,99.0,99.0,gross-error");
        Run run = succeed(TABLE + " --joint --outliers --outliers-out ~listed.csv");
        assertThat(run.err()).contains("Set aside and replaced 1 bad reading");
        assertThat(read("listed.csv").lines())
                .containsExactly(
                        "vertex,signal,value,estimate,reason",
                        "v9,2026-03-03,99.0," + run.column(3)[9] + ",gross-error");
        assertThat(run.column(3)[9]).isCloseTo(0, within(3 * SIGMA));
    }

    @Test
    void flagsThatNeedAnotherSaySo() throws IOException {
        assertThat(fail(2, DENOISE + " --rule soft --outliers-out ~listed.csv")).contains("Add --outliers.");
        assertThat(fail(2, DENOISE + " --separate --joint-candidate low-rank")).contains("Add --joint.");
        assertThat(fail(2, DENOISE + " --joint --rule soft --curves ~curves.csv"))
                .contains("cannot go with --joint");
    }
}
