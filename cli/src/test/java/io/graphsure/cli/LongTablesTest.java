package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.fixtures.TestGraphs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongTablesTest extends CommandTest {
    private static final List<String> DAYS = List.of("30/09/2024", "01/10/2024", "05/10/2024");
    private static final String LONG = " --signal ~long.csv --long site,day,level";

    /** The twins lack the same values. The long one has its rows shuffled. */
    @BeforeEach
    void writeTwins() throws IOException {
        double[][] days = IntStream.range(0, DAYS.size())
                .mapToObj(day -> TestGraphs.noisy(truth, SIGMA, day))
                .toArray(double[][]::new);
        writeTable(
                "wide.csv",
                String.join(",", DAYS),
                v -> days[0][v] + "," + (v % 9 == 0 ? "" : days[1][v]) + "," + days[2][v]);
        List<String> rows = new ArrayList<>();
        for (int day = 0; day < days.length; day++) {
            for (int v = 0; v < SIZE; v++) {
                if (day != 1 || v % 9 != 0) {
                    rows.add(DAYS.get(day) + ",v" + v + "," + days[day][v] + "\n");
                }
            }
        }
        Collections.shuffle(rows, new Random(1));
        write("long.csv", "day,site,level\n" + String.join("", rows));
    }

    @Test
    void aLongTableGivesTheNumbersOfItsWideTwin() {
        List<String> melted = succeed("denoise --graph ~edges.csv --signal ~wide.csv")
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .flatMap(cells -> IntStream.range(0, DAYS.size())
                        .mapToObj(day -> DAYS.get(day) + "," + cells[0] + "," + cells[day + 1]))
                .toList();

        assertThat(succeed("denoise --graph ~edges.csv" + LONG).out().lines().skip(1))
                .containsExactlyInAnyOrderElementsOf(melted);
        assertThat(succeed("denoise --graph ~edges.csv --signal ~long.csv")
                        .out()
                        .lines()
                        .skip(1))
                .containsExactlyInAnyOrderElementsOf(melted);
    }

    @Test
    void theOtherCommandsTakeItToo() {
        succeed("denoise --graph ~edges.csv --rule soft --truth ~long.csv --out ~full.csv" + LONG);

        assertThat(succeed("inspect --graph ~edges.csv" + LONG).out()).contains("3 signals on 64 vertices", "8 pairs");
        assertThat(succeed("transform --graph ~edges.csv --signal ~full.csv --long 2,1,3")
                        .out())
                .startsWith("coefficient," + String.join(",", DAYS));
    }

    @Test
    void aTruthIsPairedByTime() throws IOException {
        write("a.csv", "id,t,v\nx,2024-01-02,5\ny,2024-01-02,5\nx,2024-01-03,7\ny,2024-01-03,7\n");
        write("b.csv", "id,t,v\nx,1 Jan 2024,0\nx,2 Jan 2024,4\nx,3 Jan 2024,4\ny,3 Jan 2024,4\n");

        assertThat(succeed("score --signal ~a.csv --truth ~b.csv --long id,t,v").column(3))
                .containsExactly(new double[] {1, 3}, within(1e-12));
        assertThat(fail(2, "score --signal ~b.csv --truth ~a.csv --long id,t,v"))
                .contains("no row at the time \"1 Jan 2024\"");
    }

    @Test
    void datesThatReadTwoWaysNameTheFlag() throws IOException {
        write("long.csv", read("long.csv").replace("30/09", "03/09"));

        assertThat(fail(2, "inspect --graph ~edges.csv" + LONG)).contains("--date-order dmy", "--date-order mdy");
        assertThat(succeed("inspect --graph ~edges.csv --date-order mdy" + LONG).out())
                .contains("01/10/2024, 03/09/2024, 05/10/2024");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            denoise --signal ~long.csv --orientation rows            | --long site,day,level
            denoise --signal ~long.csv --long site,day               | needs 3 columns
            denoise --signal ~long.csv --long site,day,day           | a column each
            denoise --signal ~long.csv --long 2,1,3 --id-column site | Leave out --id-column or --long
            denoise --long 2,1,3                                     | --signal
            transform --signal ~long.csv --long 2,1,3 --inverse      | Leave out --long
            """)
    void wrongCallsSayWhy(String command, String message) throws IOException {
        assertThat(fail(2, command + " --graph ~edges.csv")).contains(message);
    }
}
