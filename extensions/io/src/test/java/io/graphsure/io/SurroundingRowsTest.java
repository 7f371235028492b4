package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Titles, stacked headers and notes around a table. */
class SurroundingRowsTest extends FileTest {
    private static final String PATH = "source,target / p,q / q,r";
    private static final String TABLE = "site,rate / p,2.5 / q,4.5 / r,6.5 / ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--- / Query: rates by site / Year: 2020, 2021 / 1. Small counts, if any, are hidden. / ---",
                "Source: the regional office",
                "\"Source: the regional office, 2020\", / \"All rates are crude\",",
                "Source: the regional office, 2020",
                ", / Data from database: Health,",
                "(3 rows)",
                "* provisional",
                "Rates are per thousand residents",
                " / Provisional",
                " / 1. Provisional, and may change / 2. Without visitors",
                " / Extracted on,2024-01-01 / Unit,percent",
                "Notes:,see the annex"
            })
    void notesBelowATableAreSkippedAndWrittenBack(String notes) throws IOException {
        SignalTable table = join(PATH, TABLE + notes);
        assertThat(table.labeledGraph().labels()).containsExactly("p", "q", "r");
        assertThat(count(table.repairs(), Repair.Kind.SKIPPED_LINES)).isPositive();
        assertThat(halved(table).replace("'", "")).isEqualTo("site,rate / p,1.25 / q,2.25 / r,3.25 / " + notes);
    }

    @Test
    void manyNotesDoNotOutvoteAShortTable() throws IOException {
        String rows = "Notes\tSite\tDeaths / \tp\t2 / \tq\t4 / \tr\t6 / Total\t\t12 / \"---\"";
        try (SignalTable table = join(PATH, rows + " / \"See the help, part 2; or ask.\"".repeat(300))) {
            assertThat(table.signal(0)).containsExactly(2, 4, 6);
            assertThat(count(table.repairs(), Repair.Kind.SKIPPED_LINES)).isEqualTo(301);
            assertThat(count(table.repairs(), Repair.Kind.TOTALS)).isEqualTo(1);
        }
    }

    @Test
    void notesMayFollowEdgesPointsAndALoneColumn() throws IOException {
        assertThat(edges(graph("1 2 / 2 3 / Source: survey"))).isEqualTo("1-2=1.0 2-3=1.0");
        assertThat(edges(graph(PATH + " / Source: a survey"))).isEqualTo("p-q=1.0 q-r=1.0");
        assertThat(points.read(file("points.csv", "id,x,y / p,0,1 / q,2,3 / (2 rows)"))
                        .labels())
                .containsExactly("p", "q");
        assertThat(halved(join(PATH, "rate / 2.5 / 4.5 / 6.5 / Source: survey")))
                .isEqualTo("rate / 1.25 / 2.25 / 3.25 / Source: survey");
    }

    @Test
    void dataIsNeverTakenForANote() throws IOException {
        assertThat(halved(join(PATH, TABLE + " / Isle of Wight,"))).endsWith("Isle of Wight,9");
        assertRefused(() -> join(PATH, TABLE + "Zuri"), "line 5", "has 1 cell");
        assertRefused(() -> join(PATH, TABLE + "Source: survey / s,8.5"), "line 5", "goes on at line 6");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GEO_ID,E1,M1 / Geography,Estimate!!Total,Margin!!Total / p,2.5,1 / q,4.5,1 / r,6.5,1",
                "TOA5,logger / TIMESTAMP,p,q,r / TS,degC,degC,degC / ,Avg,Avg,Avg / 2024-01-01,2.5,4.5,6.5 / 2024-01-02,1,1,1 / 2024-01-03,1,1,1",
                "site\trate / 15s\t14n / p\t2.5 / q\t4.5 / r\t6.5",
                "| site | rate | / |---|---| / | p | 2.5 | / | q | 4.5 | / | r | 6.5 |",
                "Survey,rivers / Year,2020 /  / id,rate / p,2.5 / q,4.5 / r,6.5"
            })
    void soAreSubheadingsAndSettings(String rows) throws IOException {
        SignalTable table = join(PATH, rows);
        assertThat(table.signal(0)).containsExactly(2.5, 4.5, 6.5);
        assertThat(count(table.repairs(), Repair.Kind.SKIPPED_LINES)).isPositive();
        assertThat(halved(table).replace("'", "")).startsWith(rows.substring(0, rows.indexOf("2.5")) + "1.25");
    }

    @Test
    void aRuleUnderTheHeaderIsSkipped() throws IOException {
        try (SignalTable table = join(PATH, "site | rate / -----+----- / p | 2.5 / q | 4.5 / r | 6.5 / (3 rows)")) {
            assertThat(table.signal(0)).containsExactly(2.5, 4.5, 6.5);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p,q / q,r     | ,v,v,v / site,p,q,r / day,,, / 1,1.5,2.5,3.5 / 2,4.5,5.5,6.5
            p,q / q,r     | ,v,v,v / site,p,q,r / 1,1.5,2.5,3.5 / 2,4.5,5.5,6.5
            p,q / q,r     | site,p,q,r / stat,mean,mean,mean / day,,, / 1,1.5,2.5,3.5 / 2,4.5,5.5,6.5
            p,q / q,r     | ,mean,mean,mean / ,v,v,v / site,p,q,r / day,,, / 1,1.5,2.5,3.5 / 2,4.5,5.5,6.5
            p,q / q,r     | ,,v,v,v / site,,p,q,r / year,month,,, / 2020,1,1.5,2.5,3.5 / 2020,2,4.5,5.5,6.5
            71,72 / 72,73 | ,v,v,v / site,71,72,73 / day,,, / 1,1.5,2.5,3.5 / 2,4.5,5.5,6.5
            p,q / q,r     | ,v,v / year,2020,2021 / site,, / p,1.5,4.5 / q,2.5,5.5 / r,3.5,6.5
            71,72 / 72,73 | ,v,v / ,mean,max / site,, / 71,1.5,4.5 / 72,2.5,5.5 / 73,3.5,6.5
            """)
    void aStackedHeaderReadsAsOneRow(String edges, String rows) throws IOException {
        SignalTable table = join("source,target / " + edges, rows);
        assertThat(table.signals()).containsExactly(new double[] {1.5, 2.5, 3.5}, new double[] {4.5, 5.5, 6.5});
        assertThat(count(table.repairs(), Repair.Kind.MATCHED_BY_POSITION)).isZero();
        assertThat(halved(table)).startsWith(rows.substring(0, rows.indexOf("1.5")) + "0.75");
    }

    @Test
    void aVertexWithoutValuesEndsNoHeader() throws IOException {
        try (SignalTable table = join(PATH, ",u,v / p,1,1 / q,, / r,3,4")) {
            assertThat(table.signal(0)).containsExactly(1, Double.NaN, 3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "\t", " "})
    void aTablePastTheColumnLimitIsRefusedByThatName(String delimiter) throws IOException {
        Path wide =
                Files.writeString(folder.resolve("wide.txt"), ("1" + delimiter).repeat(FileLimits.COLUMNS) + "1\n1\n");
        assertRefused(() -> signals.read(wide), "line 1", "more than 5,000,000 columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sep=\"", "\"sep=", "sep=\"\""})
    void aDeclaredDelimiterCannotBeAQuotationMark(String line) {
        assertRefused(() -> graph(line + " / a,b / b,c"), "line 1", "names no delimiter");
        assertRefused(() -> join("a,b", line + " / id,v / a,1 / b,2"), "line 1", "names no delimiter");
    }
}
