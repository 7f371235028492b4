package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartnersTest extends CommandTest {
    /** The estimates are 10 in 2019 and 20 in 2020, and the truths 11 and 23, so the right errors are 1 and 3. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,2019,2020            | area,2020,2019~x,23,11~y,23,11
            id,cases_2019,cases_2020| id,pop2021,pop2020,pop2019~x,0,23,11~y,0,23,11
            id,2019-03-01,2020-W09  | id,2020,2019~x,23,11~y,23,11
            id,2019,2020            | id,year,v~x,2020,23~y,2020,23~x,2019,11~y,2019,11
            id,first,second         | id,u,v~x,11,23~y,11,23
            """)
    void datedSignalsArePairedByTheirDates(String header, String truths) throws IOException {
        write("a.csv", header + "\nx,10,20\ny,10,20\n");
        write("b.csv", truths.replace('~', '\n'));

        assertThat(succeed("score --signal ~a.csv --truth ~b.csv").column(3))
                .startsWith(new double[] {1, 3}, within(1e-12));
    }

    @Test
    void otherYearsAreNeverPairedByPosition() throws IOException {
        write("a.csv", "id,2019,2020\nx,10,20\ny,10,20\n");
        write("b.csv", "id,pop_2020,pop_2021\nx,10,20\ny,10,20\n");

        assertThat(fail(2, "score --signal ~a.csv --truth ~b.csv")).contains("no signal at the time \"2019\"");
    }
}
