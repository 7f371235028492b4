package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.fixtures.SharedData;
import io.graphsure.fixtures.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class RealFilesTest extends CommandTest {
    @Test
    void trafficNeedsNoFlags() throws IOException {
        Run run = succeed("denoise --graph ^real/traffic-la/los_adj.csv --signal ^real/traffic-la/los_speed.csv");

        List<String> given = Files.readAllLines(SharedData.path("real/traffic-la/los_speed.csv"));
        assertThat(run.out().lines())
                .hasSameSizeAs(given)
                .startsWith(given.get(0))
                .doesNotContain(given.get(1));
        assertThat(run.err()).contains("288 signals on 207 vertices in columns");
    }

    @Test
    void incomeNeedsMatchingByPosition() throws IOException {
        String command = "denoise --graph ^real/us-income/states48.gal --signal ^real/us-income/usjoin.csv";

        assertThat(fail(2, command)).contains("--match position");
        assertThat(succeed(command + " --match position").out())
                .hasLineCount(49)
                .contains("\n\"Alabama\",1,");
    }

    @Test
    void pollutionIsALongTable() throws IOException {
        String table = "field/native/long-piemonte/Piemonte_data_byday.csv";
        String command =
                "denoise --points ^field/native/long-piemonte/coordinates.csv --neighbors 5 --signal ^" + table;
        assertThat(fail(2, command)).contains("--long Station.ID,Date,PM10");

        Run run = succeed(command + " --long Station.ID,Date,PM10 --effort low");

        assertThat(run.err()).contains("182 signals on 24 vertices", "from \"01/10/05\" to \"31/03/06\"", "314 cells");
        assertThat(DoubleStream.of(run.column(10))).hasSize(24 * 182).allMatch(Double::isFinite);
        assertThat(run.out().replaceAll("(?m),[^,\n]*$", ""))
                .isEqualTo(Files.readString(SharedData.path(table)).replaceAll("(?m),[^,\n]*$", ""));
    }

    @Test
    void genesAreDenoisedOnTheirCellsNeighbours() throws IOException {
        Run run = succeed("denoise --points ^real/osmfish/osmFISH_prep_cell_coordinates.txt --neighbors 8 --counts"
                + " --signal ^real/osmfish/osmFISH_prep_expression.txt --columns Gad2,Sox10 --effort low");

        List<String> given = Files.readAllLines(SharedData.path("real/osmfish/osmFISH_prep_expression.txt"));
        assertThat(run.out()
                        .lines()
                        .filter(line -> !given.contains(line))
                        .map(line -> line.substring(0, line.indexOf('\t'))))
                .containsExactly("Gad2", "Sox10");
        assertThat(run.out().contains("\t-")).as("a negative count").isFalse();
        assertThat(run.err()).contains("522 points");
    }

    /** Each half of the molecules has the same mean, so the result from one should predict the other. */
    @Test
    void theGeneRecipePredictsHeldOutMolecules() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.path("real/osmfish/osmFISH_prep_expression.txt"));
        SplittableRandom random = new SplittableRandom(0);
        StringBuilder half = new StringBuilder(lines.get(0));
        for (String line : lines.subList(1, lines.size())) {
            half.append("\n").append(line, 0, line.indexOf('\t'));
            cells(line)
                    .forEach(count -> half.append("\t")
                            .append(random.doubles((long) count)
                                    .filter(draw -> draw < 0.5)
                                    .count()));
        }
        write("half.txt", half + "\n");
        Run run = succeed("denoise --points ^real/osmfish/osmFISH_prep_cell_coordinates.txt --neighbors 8"
                + " --signal ~half.txt --counts --joint");
        double[] kept = table(half.toString().lines());
        double[] held = Vectors.plus(table(lines.stream()), -1, kept);
        double[] means = table(run.out().lines());
        double[] totals = table(lines.stream());
        // Errors count against the size of each count, or the few largest would be all that is judged.
        ToDoubleFunction<double[]> error = guess -> IntStream.range(0, held.length)
                .mapToDouble(i -> Math.pow(guess[i] - held[i], 2) / (1 + totals[i]))
                .sum();

        assertThat(error.applyAsDouble(means)).isLessThan(0.9 * error.applyAsDouble(kept));
    }

    private static DoubleStream cells(String line) {
        return Stream.of(line.split("\t", -1)).skip(1).mapToDouble(Double::parseDouble);
    }

    private static double[] table(Stream<String> lines) {
        return lines.skip(1).flatMapToDouble(RealFilesTest::cells).toArray();
    }

    @Test
    void aScanEndsCloserToTheOriginal() {
        succeed("denoise --graph ^real/fandisk/fandisk_noisy0.3.obj --out ~clean.obj");

        String score = "score --truth ^real/fandisk/fandisk_original.obj --signal ";
        double before = Vectors.norm(
                succeed(score + "^real/fandisk/fandisk_noisy0.3.obj").column(3));
        double after = Vectors.norm(succeed(score + "~clean.obj").column(3));
        assertThat(20 * Math.log10(before / after)).isGreaterThanOrEqualTo(2.5);
    }

    @ParameterizedTest
    @CsvSource({
        "virginia/virginia_queen.gal, 136, 293, ''",
        "virginia/virginia_queen.mtx, 136, 293, ''",
        "baltimore/baltim_k4.gwt, 211, 512, 180 one-way edges",
        "baltimore/baltim_q.gal, 211, 595, ''",
        "polbooks/polbooks.gml, 105, 441, ''"
    })
    void inspectGivesThePublishedCounts(String file, int vertices, int edges, String repair) {
        assertThat(succeed("inspect --graph ^real/" + file).out())
                .containsPattern("Vertices: +" + vertices + "\nEdges: +" + edges + "\n")
                .containsPattern(repair.isEmpty() ? "Repairs: +0" : repair);
    }
}
