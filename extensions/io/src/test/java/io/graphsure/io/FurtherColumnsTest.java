package io.graphsure.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results under new names and with further columns, and the cells that stay as they were. */
class FurtherColumnsTest extends FileTest {
    private static final String PATH = "a,b / b,c";

    /** Writes 0.5, 0.25 and so on into the columns of each signal. */
    private static String written(SignalTable table, String name, String... suffixes) throws IOException {
        try (table;
                TableWriter writer = table.writer(List.of(suffixes)).formatOf(Path.of(name))) {
            for (int column = 0; column < table.signalCount() * suffixes.length; column++) {
                double[] values = new double[table.graph().vertexCount()];
                Arrays.fill(values, Math.scalb(0.5, -column));
                writer.put(column, values);
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            writer.writeTo(out);
            return out.toString(UTF_8).stripTrailing().replace("\n", " / ");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            id,"n",note / a,"1",x / b,,y / c,3 p,z / Total,4, => id,"n_r","n_l",note / a,"0.5",0.25,x / b,0.5,0.25,y / c,0.5 p,0.25,z / Total,4,,
            n / a,1 / b,2 / c,3                               => n_r,n_l / a,0.5,0.25 / b,0.5,0.25 / c,0.5,0.25
            id;n;n_r / a;1,5;x / b;2;y / c;3;z                => id;n_r_2;n_l;n_r / a;0,5;0,25;x / b;0,5;0,25;y / c;0,5;0,25;z
            time,a,b,c / t1,1,2,3                             => time,a,a_l,b,b_l,c,c_l / t1,0.5,0.25,0.5,0.25,0.5,0.25
            """)
    void theColumnsTakeTheSignalsPlace(String table, String expected) throws IOException {
        assertThat(written(join(PATH, table), "out.csv", "_r", "_l")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"out.csv, ','", "out.tsv, '\t'"})
    void aLongTableHasThemInItsAddedRowsToo(String name, String delimiter) throws IOException {
        signals.longColumns("id", "year", "n");
        assertThat(written(join("a,b", "id,n,year / a,1,1 / b,2,1 / a,3,2"), name, "", "_l")
                        .replace(delimiter, ","))
                .isEqualTo("id,n,n_l,year / a,0.5,0.25,1 / b,0.5,0.25,1 / a,0.125,0.0625,2 / b,0.125,0.0625,2");
    }

    @Test
    void aLayoutWithoutNamesRefusesThem() {
        assertRefused(() -> written(join(PATH, "a,1 / b,2 / c,3"), "out.csv", "", "_l"), "no header");
        assertRefused(() -> written(join(PATH, "id,n / a,1 / b,2 / c,3"), "out.npy", "", "_l"), "NumPy", "no place");
    }

    @ParameterizedTest
    @CsvSource({"out.csv, ','", "out.tsv, '\t'"})
    void anUnchangedCellKeepsItsSpelling(String name, String delimiter) throws IOException {
        assertThat(written(join(PATH, "id,n / a,0.50 / b,5e-1 / c,1.50"), name, "")
                        .replace(delimiter, ","))
                .isEqualTo("id,n / a,0.50 / b,5e-1 / c,0.5");
    }
}
