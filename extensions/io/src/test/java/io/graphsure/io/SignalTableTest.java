package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.io.option.Match;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignalTableTest extends FileTest {
    private static final String PATH = "1,2 / 2,10 / 1,10";

    @Test
    void verticesFollowTheTable() throws IOException {
        try (SignalTable table = join("1,2,5 / 2,10,6 / 10,7,8 / 7,1,9", "id,v / 10,1 / x,2 / 1,3 / 2,4")) {
            assertThat(table.labeledGraph().labels()).containsExactly("10", "x", "1", "2", "7");
            assertThat(edges(table.labeledGraph())).isEqualTo("1-2=5.0 1-7=9.0 10-2=6.0 10-7=8.0");
            assertThat(table.signal(0)).containsExactly(1, 2, 3, 4, Double.NaN);
            assertThat(table.repairs())
                    .extracting(Repair::kind)
                    .containsExactly(Repair.Kind.IDS_ONLY_IN_TABLE, Repair.Kind.IDS_ONLY_IN_GRAPH);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "id,v / 10,1 / 1,2 / 2,-3 => id,v / 10,0.5 / 1,1 / 2,-1.5",
                "10 1 / # note / 01 2 / 2 4 => 10 0.5 / # note / 01 1 / 2 2",
                "Title;; / ;; / v;town;id / 1,5;\"a;b\";1 / NA;c;2 / 1.200,5;d;10 => Title;; / ;; / v;town;id / 0,75;\"a;b\";1 / 9;c;2 / 600,25;d;10",
                "id,v / 1,\"1,5\" / 2,3 / 10,null => id,v / 1,\"0,75\" / 2,\"1,5\" / 10,9",
                "time,10,1,2 / noon,2,4,6 / night,8,,NaN => time,10,1,2 / noon,1,2,3 / night,4,9,9",
                "id,v,w / ,kg,- / 1,2,4 / 2,2,4 / 10,2,4 => id,v,w / ,kg,'- / 1,1,2 / 2,1,2 / 10,1,2",
                "Place,Values, / site,v,w / 1,2,4 / 2,2,4 / 10,2,4 => Place,Values, / site,v,w / 1,1,2 / 2,1,2 / 10,1,2",
                "2.5,4,6 / 8,2,2 => 1.25,2,3 / 4,1,1",
                "v / 2 /  / 6 => v / 1 / 9 / 3",
                "name,1929,1930 / 1,2,4 / 2,2,4 / 10,2,4 => name,1929,1930 / 1,1,2 / 2,1,2 / 10,1,2",
                ",id,zip,lat,v / 0,2,11,4.5,2 / 1,1,12,4.5,2 / 2,10,13,4.5,2 => ,id,zip,lat,v / 0,2,11,4.5,1 / 1,1,12,4.5,1 / 2,10,13,4.5,1",
                "id,=1+1,n / 1,2,@x / 2,2,'=y / 10,2,<script> => id,'=1+1,n / 1,1,'@x / 2,1,'=y / 10,1,<script>"
            })
    void tablesComeBackInTheirOwnForm(String table, String expected) throws IOException {
        assertThat(halved(join(PATH, table))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "id,v / 1,1 / 2,2 / 1,3 => line 4: the id \"1\" is also on line 2",
                "id,v / a,1 / b,2 / 1,3 => Only here: \"a\", \"b\". Only there: \"2\", \"10\". If both list the vertices in one order, use SignalReader.match(Match.POSITION)",
                "id,v / 1,1 / 2,fast / 10,3 => line 3, column \"v\": \"fast\" is not a finite number. If it marks a missing value, use SignalReader.missing(List.of(\"fast\"))",
                "1,fast / 2,1 / 10,3 => line 1, column 2",
                "id,v / 1,Infinity / 2,1 / 10,3 => line 2, column \"v\"",
                "id,v / 1,1e999 / 2,1 / 10,3 => line 2, column \"v\"",
                "id,v / 1,1 / 2 / 10,3 => line 3",
                "id;v / 1;1,5 / 2;2.5 / 10;3 => Use one decimal mark",
                "v / 1,5 / 2,5 / 10,5 => decimalMark(DecimalMark.COMMA)",
                "1.5 / 2.5 => 2 rows, but",
                "id,v => no rows",
                "1,2,10 / 2,3,1 / 10,1,1 => SignalReader.orientation(Orientation.ROWS)",
                ".5,2,3 / .5,2,3 / .5,2,3 => SignalReader.orientation(Orientation.ROWS)",
                "id,1,2,10 / 1,1,1,1 / 2,1,1,1 / 10,1,1,1 => SignalReader.orientation(Orientation.ROWS)"
            })
    void doubtfulTablesAreRefusedWithTheRemedy(String table, String message) {
        assertRefused(() -> join(PATH, table), "signal.csv", message);
    }

    @Test
    void leadingZerosMatchOnlyWhenUnambiguous() throws IOException {
        try (SignalTable table = join("01001,02 / 02,002 / 002,Zürich", "id,v / 1001,1 / 2,2 / Zürich,3")) {
            assertThat(count(table.repairs(), Repair.Kind.RESPELLED_IDS)).isEqualTo(1);
            assertThat(table.labeledGraph().labels()).containsExactly("1001", "2", "Zürich", "02", "002");
        }
    }

    @Test
    void positionsFollowNumericOrderAndAreAnnounced() throws IOException {
        try (SignalTable table = join("99000000,5 / 5,70000000", "1.5 / 2.5 / 3.5")) {
            assertThat(table.labeledGraph().labels()).containsExactly("5", "70000000", "99000000");
            assertThat(count(table.repairs(), Repair.Kind.MATCHED_BY_POSITION)).isEqualTo(3);
        }
        try (SignalTable table = join("0,1 / 1,2 / 2,3", "id,v / 0,1 / 1,1 / 2,1 / 99,1")) {
            assertThat(table.labeledGraph().labels()).containsExactly("0", "1", "2", "99", "3");
        }
        assertRefused(
                () -> join("0,1 / 1,2 / 2,3", "id,v / 1,1 / 2,1 / 3,1 / 4,1"),
                "SignalReader.match(Match.POSITION)",
                "SignalReader.match(Match.ID)");
        assertRefused(
                () -> join("0,1,0 / 1,0,1 / 0,1,0", "id,v / 2,1 / 1,1 / 3,1"),
                "SignalReader.match(Match.POSITION)",
                "SignalReader.match(Match.ID)");
    }

    @Test
    void flagsChooseColumnsMarkersAndOutput() throws IOException {
        signals.missing(List.of("-999", "mq")).idColumn("b").columns(List.of("4"));
        assertThat(halved(
                        join(PATH, "a,b,=c,d / 1,2,4,mq / 2,1,4,-999.0 / 10,10,4,4"),
                        writer -> writer.keepMissing(true).guardFormulas(false)))
                .isEqualTo("a,b,=c,d / 1,2,4,mq / 2,1,4,-999.0 / 10,10,4,2");
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 2000, 1 << 20})
    void temporaryFilesChangeNothing(long budget) throws IOException {
        StringBuilder table = new StringBuilder("id,a,b,c");
        StringBuilder expected = new StringBuilder(table);
        StringBuilder ring = new StringBuilder();
        for (int v = 0; v < 500; v++) {
            ring.append(v + "," + (v + 1) % 500 + "\n");
            table.append(" / " + v + "," + 2 * v + "," + 4 * v + ",6");
            expected.append(" / " + v + "," + v + "," + 2 * v + ",3");
        }
        signals.memoryBudget(budget);
        assertThat(halved(join(ring.toString(), table.toString()))).isEqualTo(expected.toString());
    }

    @Test
    void furtherFilesAreAlignedById() throws IOException {
        List<Repair> repairs = new ArrayList<>();
        try (SignalTable first = signals.read(file("a.csv", "id,v / c,1 / a,2 / b,3"));
                SignalTable second = signals.align(file("b.csv", "id,v / a,5 / z,6 / c,7"), first.labeledGraph())) {
            assertThat(second.signal(0)).containsExactly(7, 5, Double.NaN);
            assertThat(signals.readGroups(
                            file("g.csv", "town,side / a,north / b,south / c,south"),
                            first.labeledGraph(),
                            repairs::add))
                    .containsExactly(1, 0, 1);
            assertThat(signals.readMatrix(
                            file("m.csv", ",b,a,c / a,-1,2,0 / b,3,-1,5 / c,5,0,4"),
                            first.labeledGraph(),
                            repairs::add))
                    .isDeepEqualTo(new double[][] {{4, 0, 5}, {0, 2, -1}, {5, -1, 3}});
        }
    }

    @Test
    void aFreshTableReadsBack() throws IOException {
        List<String> ids = List.of("=1+1", "a,\"b\"\nc", "#d");
        double[] values = {Math.PI * 1e-12, Double.NaN, 1e15 / 3};
        Path path = folder.resolve("fresh.csv.gz");
        try (TableWriter writer = TableWriter.create("vertex", ids, List.of("-x"))) {
            writer.put(0, values).writeTo(path);
        }
        try (SignalTable table = signals.read(path)) {
            assertThat(table.labeledGraph().labels()).isEqualTo(ids);
            assertThat(table.names()).containsExactly("-x");
            assertThat(table.signal(0)).containsExactly(values);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b / b,c     | id,v / a,1 / b,2 / c,3 / Total,6        | 1
            1,2 / 2,3     | id,v / 1,1 / 2,2 / 3,3 / Grand total:,6 | 1
            a,b / b,c     | t,a,b,c / May,1,2,3 / Total,1,2,3       | 1
            a,b / b,Total | id,v / a,1 / b,2 / Total,3              | 0
            a,b / b,c     | id,v / a,1 / b,2 / c,3 / Totana,6       | 0
            """)
    void aTotalAtTheEndIsPointedOut(String graph, String content, int warnings) throws IOException {
        try (SignalTable table = join(graph, content)) {
            assertThat(count(table.repairs(), Repair.Kind.TOTALS)).isEqualTo(warnings);
        }
    }

    @Test
    void aTotalThatSpoilsTheCountIsPointedOut() {
        signals.match(Match.POSITION);
        assertRefused(() -> join("a,b / b,c", "id,v / a,1 / b,2 / c,3 / Total,6"), "\"Total\", is a total, remove it");
    }

    @Test
    void groupsThatAreSpelledAlmostAlikeArePointedOut() throws IOException {
        List<Repair> repairs = new ArrayList<>();
        Path groups = file("g.csv", "id,side / a,north / b,North / c,south");
        assertThat(signals.readGroups(groups, graph("a,b / b,c"), repairs::add)).containsExactly(0, 1, 2);
        assertThat(repairs).singleElement().asString().contains("separate groups", "north");
    }

    @Test
    void utf16WithoutItsMarkIsRefusedByName() throws IOException {
        Path file = Files.writeString(folder.resolve("bare.csv"), "id,v\na,1\nb,2\n", StandardCharsets.UTF_16LE);
        assertRefused(() -> signals.read(file), "UTF-16 without its byte-order mark");
    }

    @Test
    void aHeaderAloneIsCalledThat() {
        assertRefused(() -> join("a,b / b,c", "station,rain,snow"), "a header but no rows");
    }
}
