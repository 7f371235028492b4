package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Denoises a roof whose height is 10 less the distance from x = 8, with noise of 0.1 on the heights. */
class MeshesTest extends CommandTest {
    private static final int WIDTH = 17;

    @BeforeEach
    void writeRoof() throws IOException {
        Random random = new Random(1);
        List<String> points = IntStream.range(0, WIDTH * WIDTH)
                .mapToObj(v -> "v " + v % WIDTH + " " + v / WIDTH + " "
                        + (10 - Math.abs(v % WIDTH - 8) + 0.1 * random.nextGaussian()))
                .toList();
        List<String> welded = new ArrayList<>(points);
        List<String> soup = new ArrayList<>();
        for (int v = 0; v < WIDTH * (WIDTH - 1); v++) {
            if (v % WIDTH < WIDTH - 1) {
                welded.add("f " + (v + 1) + " " + (v + 2) + " " + (v + WIDTH + 2) + " " + (v + WIDTH + 1));
                IntStream.of(v, v + 1, v + WIDTH + 1, v + WIDTH)
                        .mapToObj(points::get)
                        .forEach(soup::add);
                soup.add("f -4 -3 -2 -1");
            }
        }
        Files.write(folder.resolve("roof.obj"), welded);
        Files.write(folder.resolve("soup.obj"), soup);
    }

    private static List<double[]> points(Run run) {
        return run.out()
                .lines()
                .filter(line -> line.startsWith("v "))
                .map(line -> Arrays.stream(line.split(" "))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void theRidgeStaysSharpAndEveryOutputSaysWhatWasDone() throws IOException {
        Run run = succeed(
                "denoise --graph ~roof.obj --sigma 0.07 --summary ~s.json --report ~r.html --png ~p.png --svg ~p.svg");
        assertThat(points(run)).allMatch(p -> Math.abs(p[2] - 10 + Math.abs(p[0] - 8)) < 0.08);
        assertThat(run.err()).contains("as a surface: sigma 0.07").doesNotContain("Engine", "warning");
        assertThat(Files.readString(folder.resolve("s.json")))
                .contains(
                        "\"method\" : \"surface\"",
                        "\"engine\" : \"none\"",
                        "\"sigma\" : 0.07",
                        "\"estimatedRmse\" : null");
        assertThat(Files.readString(folder.resolve("r.html")))
                .contains("was given as 0.07", "facetedWeight")
                .doesNotContain("Filter banks");
        assertThat(folder.resolve("p.png")).isNotEmptyFile();
        assertThat(folder.resolve("p.svg")).content().contains("sigma 0.07");
    }

    @Test
    void clipLimitsEveryCoordinate() {
        double[] values = points(succeed("denoise --graph ~roof.obj --clip 3,9")).stream()
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        assertThat(values).startsWith(3).endsWith(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--frame sgwt --sigma 0.1"})
    void copiesOfAVertexMoveAsTheWeldedOneDoes(String flags) {
        List<double[]> welded = points(succeed("denoise --graph ~roof.obj " + flags));
        Run soup = succeed("denoise --graph ~soup.obj " + flags);
        assertThat(soup.err()).containsOnlyOnce("same place").contains("welded 735 vertices");
        assertThat(points(soup))
                .hasSize(1024)
                .allMatch(p -> welded.stream()
                        .anyMatch(q -> IntStream.range(0, 3).allMatch(i -> Math.abs(p[i] - q[i]) < 1e-6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--sigma gvn", "--counts", "--joint", "--outliers"})
    void aFlagForSignalsWorksOnTheCoordinatesAndSaysSo(String flag) {
        assertThat(succeed("denoise --effort low --graph ~roof.obj " + flag).err())
                .contains("With " + flag + ", the coordinates", "Denoised 3 signals");
    }

    @Test
    void aFlagWithoutEffectIsNamed() {
        assertThat(succeed("denoise --graph ~roof.obj --sigma 0 --engine exact").err())
                .contains("--engine has no effect");
    }

    @Test
    void aFlagForSignalsIsNotIgnored() {
        assertThat(run("denoise --graph ~roof.obj --effort low --covariates x").err())
                .contains("With --covariates");
    }
}
