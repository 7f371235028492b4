package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest extends CommandTest {
    private static final String OUTPUTS = " --out ~out.csv --summary ~summary.json";

    /** The graph is malformed, so each of these is found before any file is read. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --sigam 1                       | --signal or --sigma
            --engine fast                   | one of auto, exact, chebyshev
            --rule sotf                     | No rule is named "sotf"
            --frame sgwt:base=0.5           | must be greater than 1
            --noise pink                    | No noise model is named "pink"
            --sigma best                    | No sigma estimator is named "best"
            --sigma 0,5                     | a number such as 0.5
            --sigma -1                      | Sigma must be from 0
            --candidate meyer sotf          | No rule is named "sotf"
            --candidate meyer               | --candidate
            --clip 1                        | MIN,MAX
            --clip 2,1                      | must run upwards
            --threads 0                     | threads
            --order 0                       | order must be from 1
            --order 9 --engine exact        | Chebyshev
            --neighbors 3                   | --points
            --points ~noisy.csv             | either --graph
            --unweighted --distances        | --unweighted cannot
            --truth ~truth.csv              | single estimator
            --curves ~curves.csv            | single estimator
            --rule soft --truth ~absent.csv | no such file
            --rule soft --curves ~no/c.csv  | does not exist
            --rule soft --curves ~out.csv   | two outputs
            --report ~no/page.html          | does not exist
            --plugins ~absent               | folder of jars
            """)
    void wrongCallsAreRefusedFirst(String flags, String message) throws IOException {
        write("edges.csv", "a,b,-1\n");

        assertThat(fail(2, DENOISE + OUTPUTS + " " + flags)).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            edges.csv | v0,v1,1;v1,v2,-3;v2,v3,1 | line 2
            edges.csv | v0,v1;v1;v2,v3           | line 2
            edges.csv | ''                       | empty
            noisy.csv | id,y;v0,1;v1,fast;v2,3   | line 3
            noisy.csv | id,y;v0,1;v1,Inf;v2,3    | line 3
            noisy.csv | 0.5;1.5;2.5              | 64
            noisy.csv | id,y;a,1;b,2;c,3         | 0 of 3 match
            """)
    void badFilesAreNamed(String file, String lines, String message) throws IOException {
        write(file, lines.replace(';', '\n'));

        assertThat(fail(2, DENOISE + OUTPUTS)).contains(file, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                      | Name a command
            denose                                                  | Did you mean denoise
            denoise --signal ~noisy.csv                             | --graph
            denoise --graph ~edges.csv                              | --signal
            denoise --points ~noisy.csv --neighbors 2 --radius 1         | --neighbors
            denoise --graph ~edges.csv --signal ~noisy.csv --out ~a.obj | came in that format
            denoise --graph ~edges.csv --summary -                  | standard output
            score --signal ~noisy.csv                               | --truth
            simulate --graph ~edges.csv --sigma 1 --density 2       | density
            simulate --graph ~edges.csv --sigma 1 --draws 0         | --draws
            transform --graph ~edges.csv --inverse                  | --signal
            transform --graph ~edges.csv --fourier --frame meyer    | --fourier
            """)
    void incompleteCommandsSayWhatTheyNeed(String command, String message) throws IOException {
        assertThat(fail(2, command)).contains(message);
    }

    @Test
    void anInputIsNeverReplaced() throws IOException {
        String before = read("noisy.csv");
        writeTable("sd.csv", "sd", v -> 1.5);

        assertThat(fail(2, DENOISE + " --out ~./noisy.csv")).contains("would replace", "--signal");
        assertThat(fail(2, DENOISE + " --noise deviations:file=~sd.csv --out ~sd.csv"))
                .contains("would replace");
        assertThat(read("noisy.csv")).isEqualTo(before);
    }

    @Test
    void aLateFailureLeavesEarlierOutputsIntact() throws IOException {
        write("out.csv", "earlier");
        writeTable(
                "noisy.csv",
                IntStream.range(0, 100).mapToObj(i -> "y" + i).collect(Collectors.joining(",")),
                v -> (v + ",").repeat(99) + (v == 5 ? -1 : v));

        assertThat(fail(2, DENOISE + OUTPUTS + " --counts --rule soft --threads 1"))
                .contains("\"y99\"", "\"v5\"", "negative");
        assertThat(read("out.csv")).isEqualTo("earlier");
    }

    @Test
    void theExactEngineRefusesALargeGraphWithItsMemory() throws IOException {
        write(
                "edges.csv",
                IntStream.range(1, 100_000)
                        .mapToObj(v -> v + "," + (v + 1) + "\n")
                        .collect(Collectors.joining()));
        write("noisy.csv", "0.5\n".repeat(100_000));

        assertThat(fail(2, DENOISE + OUTPUTS + " --engine exact")).contains("GB of memory", "--engine chebyshev");
    }
}
