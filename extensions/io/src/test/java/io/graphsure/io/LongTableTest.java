package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.io.option.Match;
import io.graphsure.io.repair.Repair;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongTableTest extends FileTest {
    private static final String PATH = "source,target / a,b / b,c";

    private SignalTable joinLong(String table) throws IOException {
        signals.longColumns("id", "t", "v");
        return join(PATH, table);
    }

    @Test
    void eachTimeIsASignalInAscendingOrder() throws IOException {
        try (SignalTable table = joinLong("v,id,t / 1,c,10 / 2,a,2.5 / 3,a,10 / NA,b,2.50 / 4,c,-1 / 5,x,7")) {
            assertThat(table.names()).containsExactly("-1", "2.5", "7", "10");
            assertThat(table.times().orElseThrow()).containsExactly(-1, 2.5, 7, 10);
            assertThat(table.labeledGraph().labels()).containsExactly("c", "a", "b", "x");
            assertThat(table.signal(3)).containsExactly(1, 3, Double.NaN, Double.NaN);
            assertThat(count(table.repairs(), Repair.Kind.MISSING_VALUES)).isEqualTo(16 - 5);
            assertThat(count(table.repairs(), Repair.Kind.IDS_ONLY_IN_TABLE)).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            id,t,note,v / b,2,"x, y",4 / a,1,,NA / a,2,z,8 / # end => id,t,note,v / b,2,"x, y",2 / a,1,,9 / a,2,z,4 / b,1,,9 / # end
            Title /  / id;t;v / "a";0,5;1,5 / b;1,5;3             => Title /  / id;t;v / "a";0,5;0,75 / b;1,5;1,5 / b;0,5;9 / "a";1,5;9
            id t x v / a 1 7 2 / b 2 7 4                          => id t x v / a 1 7 1 / b 2 7 2 / b 1 NA 9 / a 2 NA 9
            id,t,v / a,1,2 / b,1,2 / =x,1,2 / a,2,2 / b,2,2       => id,t,v / a,1,1 / b,1,1 / '=x,1,1 / a,2,1 / b,2,1 / '=x,2,9
            """)
    void theTableComesBackLongWithItsAbsentPairs(String given, String written) throws IOException {
        assertThat(halved(joinLong(given))).isEqualTo(written);
    }

    @Test
    void spellingsOfOneVertexAreMerged() throws IOException {
        try (SignalTable table = joinLong("id,t,v / A,1,1 / b,1,2 / c,1,3 / a,2,4 / B.,2,5 / c,2,6")) {
            assertThat(table.signals()).containsExactly(new double[] {1, 2, 3}, new double[] {4, 5, 6});
            assertThat(count(table.repairs(), Repair.Kind.RESPELLED_IDS)).isEqualTo(3);
        }
    }

    @Test
    void keptGapsAddNoRows() throws IOException {
        assertThat(halved(joinLong("id,t,v / b,2,4 / a,1,NA / a,2,8"), writer -> writer.keepMissing(true)))
                .isEqualTo("id,t,v / b,2,2 / a,1,NA / a,2,4");
    }

    @Test
    void addedRowsKeepTheEncodingAndLineEnds() throws IOException {
        byte[] given = "id,t,v\r\n\u00e9,1,2\r\nb,2,4".getBytes(StandardCharsets.ISO_8859_1);
        Path file = Files.write(folder.resolve("long.csv.gz"), gzip(given));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        try (SignalTable table =
                        signals.longColumns("1", "2", "3").memoryBudget(0).read(file);
                TableWriter writer = table.writer()) {
            writer.put(0, new double[] {5, 6}).put(1, new double[] {7, 8}).writeTo(out);
        }

        assertThat(out.toString(StandardCharsets.ISO_8859_1))
                .isEqualTo("id,t,v\r\n\u00e9,1,5\r\nb,2,8\r\nb,1,6\r\n\u00e9,2,7");
    }

    @Test
    void aMarkerOfMissingValuesSparesTheTimes() throws IOException {
        signals.missing(List.of("0"));

        try (SignalTable table = joinLong("id,t,v / a,0,0 / b,0,1 / c,0,2")) {
            assertThat(table.signal(0)).containsExactly(Double.NaN, 1, 2);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            id,t,v / a,1,1 / b,1,2 / a,1.0,3                          => line 4: the id "a" at the time "1" is also on line 2
            id,t,v / a,2023-10-29 02:30,1 / a,2023-10-29 02:30,2      => If the clocks went back
            id,t,v / a,1,1 / b,,2                                     => line 3: column "t" must hold a time
            id,t,v / a,1,1 / b,2,2 / c,soon,3                         => line 4, column "t": "soon" is not a number
            id,t,v / a,1,1 / b,1,2 / c,1,high                         => line 4, column "v": "high" is not a finite number
            id,day,v / a,1,1                                          => no column "t"
            id,t,v / x,1,1 / y,1,2                                    => name that first in SignalReader.longColumns
            """)
    void faultsAreNamed(String table, String message) {
        assertRefused(() -> joinLong(table), message);
    }

    @Test
    void settingsOfAWideTableAreRefused() {
        signals.columns(List.of("v"));

        assertRefused(() -> joinLong("id,t,v / a,1,1"), "Leave out SignalReader.columns");
    }

    @Test
    void rowsInNoOrderAreNotMatchedByPosition() {
        signals.match(Match.POSITION);

        assertRefused(
                () -> joinLong("id,t,v / x,1,1 / y,1,1 / z,1,1 / z,2,1 / x,2,1"), "cannot be matched by position");
    }

    @ParameterizedTest
    @CsvSource({"6, 300", "1000, 300000"})
    void aTimeForEveryRowIsRefused(int vertices, int rows) {
        String table = IntStream.range(0, rows)
                .mapToObj(row -> row % vertices + "," + row + ",1")
                .collect(Collectors.joining("\n", "id,t,v\n", ""));

        assertRefused(() -> joinLong(table), "few vertices share a time", "Round column \"t\"");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            day,site,pm,no2 / 2024-01-01,a,5,1.5 / 2024-01-01,b,6,2 / 2024-01-02,a,7,3 / 2024-01-02,b,8,4    => "site", "day", "no2"
            a,1,0.5 / a,2,0.1 / b,1,0.2 / b,2,0.3 / c,1,0.4 / c,2,0.7                                        => "1", "2", "3"
            """)
    void aLongTableReadAsWideIsToldItsColumns(String table, String columns) {
        assertRefused(() -> join(PATH, table), "SignalReader.longColumns(" + columns + ")");
    }

    @Test
    void aWideTableWithOneIdTwiceIsNotCalledLong() {
        assertThatThrownBy(() -> join(PATH, "id,year,v / a,2001,1 / b,2002,2 / c,2003,3 / c,2004,4"))
                .hasMessageContaining("also on line 4")
                .hasMessageNotContaining("longColumns");
    }
}
