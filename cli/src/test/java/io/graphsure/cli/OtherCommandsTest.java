package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.fixtures.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherCommandsTest extends CommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"denoise", "check", "apply", "inspect", "transform", "simulate", "score", "plugins"})
    void everyCommandAndFlagIsInTheHelpAndTheManual(String command) throws IOException {
        String manual =
                Files.readString(Path.of("../docs/command-line.md")) + Files.readString(Path.of("../docs/formats.md"));
        List<String> flags = Pattern.compile("--[a-z-]+")
                .matcher(succeed(command + " --help").out())
                .results()
                .map(MatchResult::group)
                .toList();

        assertThat(succeed("--help").out()).contains(command);
        assertThat(flags).contains("--quiet");
        assertThat(manual).contains(flags);
    }

    @Test
    void inspectSaysWhatWasReadAndRepaired() throws IOException {
        write("edges.csv", "a,b,2\nb,a,2\nb,b,1\nb,c,3\nd,e,2\n");

        assertThat(succeed("inspect --graph ~edges.csv").out())
                .containsPattern("Vertices: +5\n")
                .containsPattern("Edges: +3\n")
                .containsPattern("Components: +2\n")
                .containsPattern("Weights: +2 to 3\n")
                .contains("1 loop");
    }

    @Test
    void scoreJoinsByIdAndPairsByName() throws IOException {
        write("truth.csv", "id,\"=q,r\",p\nb,1,4\na,1,3\n");
        write("noisy.csv", "id,p,\"=q,r\"\na,3.5,1\nb,4,1\n");

        List<String> rows = succeed("score --truth ~truth.csv --signal ~noisy.csv")
                .out()
                .lines()
                .toList();

        assertThat(rows.get(0)).isEqualTo("signal,snr,psnr,rmse,values");
        assertThat(Arrays.stream(rows.get(1).split(","))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {20, 10 * Math.log10(128), Math.sqrt(0.125), 2}, within(1e-12));
        assertThat(rows.get(2)).isEqualTo("\"'=q,r\",Infinity,Infinity,0.0,2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--frame tree-haar", "--frame meyer --laplacian normalized", "--fourier"})
    void aTransformKeepsTheEnergyAndComesBack(String flags) throws IOException {
        String command = "transform --graph ~edges.csv " + flags;
        succeed(command + " --signal ~noisy.csv --out ~coefficients.csv");
        succeed(command + " --signal ~coefficients.csv --inverse --out ~back.csv");

        assertThat(Vectors.norm(column(read("coefficients.csv"), flags.equals("--fourier") ? 2 : 1)))
                .isCloseTo(Vectors.norm(noisy), within(1e-9));
        Run score = succeed("score --truth ~noisy.csv --signal ~back.csv");
        assertThat(score.column(3)).containsExactly(new double[] {0}, within(1e-9));
        assertThat(score.column(4)).containsExactly(SIZE);
    }

    @Test
    void aMeshComesBackWithAllThreeCoordinates() throws IOException {
        write("mesh.obj", "v 0 0 0\nv 1 0 0\nv 0 2 0\nv 0 0 3\nf 1 2 3\nf 1 2 4\n");
        succeed("transform --graph ~mesh.obj --out ~coefficients.csv");

        Run back = succeed("transform --graph ~mesh.obj --signal ~coefficients.csv --inverse");

        assertThat(back.out()).startsWith("vertex,x,y,z\n");
        assertThat(back.column(2)).containsExactly(new double[] {0, 0, 2, 0}, within(1e-9));
    }

    @Test
    void coefficientsOfAnotherShapeAreRefused() throws IOException {
        succeed("transform --graph ~edges.csv --signal ~noisy.csv --frame meyer:bands=4 --out ~c.csv");

        assertThat(fail(2, "transform --graph ~edges.csv --signal ~c.csv --frame meyer:bands=3 --inverse"))
                .contains("192 coefficients");
    }

    @Test
    void simulateAddsNoiseOfTheGivenShapeToThePapersSignal() throws IOException {
        writeTable("sd.csv", "sd", v -> v == 0 ? 10.5 : 0.5);
        String command = "simulate --graph ~edges.csv --density 1 --steps 1 --sigma 0.1 --draws 400"
                + " --noise deviations:file=~sd.csv --truth-out ~made.csv";

        Run run = succeed(command);

        // The corner has 2 neighbours, and a grid's largest eigenvalue is twice a path's.
        double corner = 2 / (4 + 4 * Math.cos(Math.PI / SIDE));
        assertThat(read("made.csv")).startsWith("vertex,truth\nv0,");
        assertThat(column(read("made.csv"), 1)[0]).isCloseTo(corner, within(1e-9));
        double[] errors = Arrays.stream(run.out().lines().toList().get(1).split(","))
                .skip(1)
                .mapToDouble(cell -> Double.parseDouble(cell) - corner)
                .toArray();
        assertThat(Vectors.norm(errors) / Math.sqrt(400)).isCloseTo(1.05, within(0.15));
        assertThat(succeed(command).out()).isEqualTo(run.out());
        assertThat(succeed(command + " --seed 1").out()).isNotEqualTo(run.out());
    }
}
