package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuppressedCountsReadTest extends FileTest {
    private static final String PATH = "a,b / b,c";

    @ParameterizedTest
    @CsvSource({
        "<5, 9, 0, 4",
        "<= 4, 9, 0, 4",
        "\u22644, 9, 0, 4",
        "1-4, 9, 1, 4",
        "5 to 10, 0, 5, 10",
        "<5, 0, 1, 4",
        "0-4, 0, 0, 4"
    })
    void aRangeHasItsLeastAndItsMost(String cell, int other, int least, int most) throws IOException {
        signals.countRanges(true);
        try (SignalTable table = join(PATH, "id,n / a,7 / b," + cell + " / c," + other)) {
            assertThat(table.signal(0)).containsExactly(7, least, other);
            assertThat(table.most().orElseThrow().get(0)).containsExactly(Double.NaN, most, Double.NaN);
        }
    }

    @Test
    void aFirstRowOfRangesIsNoHeading() throws IOException {
        signals.countRanges(true);
        try (SignalTable table = join(PATH + " / c,d", "id,m,n / a,<5,<5 / b,6,7 / c,8,9 / d,9,<5")) {
            assertThat(table.labeledGraph().labels()).startsWith("a");
            assertThat(table.most().orElseThrow().get(1)).containsExactly(4, Double.NaN, Double.NaN, 4);
        }
    }

    @Test
    void aReaderThatWasNotAskedRefusesThem() {
        assertRefused(() -> join(PATH, "id,n / a,7 / b,<5 / c,9"), "line 3", "<5");
    }

    @Test
    void groupsAreSignalsWithoutTheirSums() throws IOException {
        signals.countRanges(true).strata(List.of("age", "sex")).columns(List.of("n"));
        String rows =
                "age,sex,area,n,kind / 0-4,All,a,<5,x / 5-9,All,a,6,x / All ages,All,a,9,x / 5-9,All,b,8,y / 0-4,All,b,7,y";
        try (SignalTable table = join("a,b", rows)) {
            assertThat(table.names()).containsExactly("0-4 / All", "5-9 / All");
            assertThat(table.signal(1)).containsExactly(6, 8);
            assertThat(table.most().orElseThrow().get(0)).containsExactly(4, Double.NaN);
            assertThat(table.categories("kind")).contains(List.of("x", "y"));
            assertRefused(() -> table.categories("age"), "differs between the rows of one id");
            assertThat(halved(table.summed(new double[] {8, 16}))).isEqualTo("area,kind,n / a,x,4 / b,y,8");
        }
    }
}
