package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.Denoiser;
import io.graphsure.core.pipeline.Cells;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Compiles the example project's services against core's exported packages alone, and runs them from a jar. */
class OutsideServicesTest extends CommandTest {
    private static final Path PROJECT = Path.of("../examples/plugin/src/main");
    private static final int TIMES = 16;

    @Test
    void aFamilyAndAGapFillerTakePart() throws Exception {
        buildJar(Files.createDirectory(folder.resolve("jars")).resolve("outside.jar"));
        // Each vertex repeats its own week, too few times for the built-in fillers to find that cycle.
        SplittableRandom random = new SplittableRandom(1);
        double[][] levels = Cells.columns(7, SIDE * SIDE, (t, v) -> random.nextDouble(100, 400));
        StringBuilder table = new StringBuilder("id");
        IntStream.range(0, TIMES).forEach(t -> table.append(",t").append(t));
        for (int v = 0; v < SIDE * SIDE; v++) {
            table.append('\n').append("v" + v);
            for (int t = 0; t < TIMES; t++) {
                table.append(',').append(random.nextInt(20) == 0 ? "" : levels[t % 7][v]);
            }
        }
        write("steps.csv", table + "\n");

        succeed("denoise --graph ~edges.csv --signal ~steps.csv --joint --effort low --plugins ~jars --family x-roots"
                + " --out ~out.csv --summary ~s.json");

        Map<String, String> summary = json("s.json");
        assertThat(summary).containsEntry("/provenance/family", "x-roots");
        assertThat(summary.get("/provenance/fill")).contains("x-last-week");
        // The values' deviation is 87, and that of their roots 2.8.
        assertThat(Double.parseDouble(summary.get("/signals/0/sigma"))).isLessThan(10);
    }

    private void buildJar(Path jar) throws Exception {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        List<String> modules = new ArrayList<>();
        for (Class<?> type : List.of(Denoiser.class, Erf.class, org.slf4j.Logger.class, Nullable.class)) {
            modules.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        List<String> arguments = new ArrayList<>(
                List.of("-d", classes.toString(), "--module-path", String.join(File.pathSeparator, modules)));
        try (Stream<Path> files = Files.walk(PROJECT.resolve("java"))) {
            files.filter(Files::isRegularFile).map(Path::toString).forEach(arguments::add);
        }
        assertThat(tool("javac", arguments.toArray(String[]::new))).isZero();
        assertThat(tool(
                        "jar",
                        "-cf",
                        jar.toString(),
                        "-C",
                        classes.toString(),
                        "io",
                        "-C",
                        PROJECT + "/resources",
                        "."))
                .isZero();
    }

    private static int tool(String name, String... arguments) {
        return java.util.spi.ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments);
    }
}
