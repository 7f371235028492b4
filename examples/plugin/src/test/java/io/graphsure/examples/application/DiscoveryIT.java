package io.graphsure.examples.application;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.Denoiser;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.examples.plugin.FirmRule;
import io.graphsure.examples.plugin.HeatFrame;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts real JVMs on the packaged jars, which must all give what the plug-ins give as instances. */
class DiscoveryIT {
    private static final String PLUGIN = "graphsure-example-plugin";
    private static final String LIBRARY = jars(PLUGIN, "graphsure-core", "hipparchus-core", "slf4j-api");

    @TempDir
    Path folder;

    @Test
    void onTheClassPath() throws Exception {
        Run run = java("-cp", LIBRARY + File.pathSeparator + application(), Application.class.getName());
        assertThat(run.lines()).as(run.errors()).startsWith("null", "null");
        assertDenoised(run.lines().stream().skip(2));
    }

    @Test
    void onTheModulePath() throws Exception {
        // Only core is asked for: the plug-in's module is bound as a provider of its services.
        Run run = java(
                "-p", LIBRARY, "--add-modules", "io.graphsure.core", "-cp", application(), Application.class.getName());
        assertThat(run.lines())
                .as(run.errors())
                .startsWith("io.graphsure.examples.plugin", "io.graphsure.examples.plugin");
        assertDenoised(run.lines().stream().skip(2));
    }

    @Test
    void throughTheCommandLine() throws Exception {
        Run without = denoise();
        assertThat(without.status()).isEqualTo(2);
        assertThat(without.errors()).containsPattern("is named \"(heat|firm)\"");

        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.copy(Path.of(jars(PLUGIN)), plugins.resolve("example.jar"));
        Run with = denoise("--plugins", plugins.toString());
        assertThat(with.status()).as(with.errors()).isZero();
        assertDenoised(with.lines().stream().skip(1).map(line -> line.substring(line.indexOf(',') + 1)));
    }

    private Run denoise(String... flags) throws IOException, InterruptedException {
        double[] noisy = Application.noisy();
        Path edges = table(
                "edges.csv", "source,target", IntStream.range(1, noisy.length).mapToObj(v -> "v" + (v - 1) + ",v" + v));
        Path values = table(
                "values.csv", "id,value", IntStream.range(0, noisy.length).mapToObj(v -> "v" + v + "," + noisy[v]));
        List<String> arguments = new ArrayList<>(List.of("-jar", jars("graphsure.jar"), "denoise"));
        arguments.addAll(List.of("--graph", edges.toString(), "--signal", values.toString()));
        arguments.addAll(List.of("--frame", "heat:bands=3", "--rule", "firm", "--sigma", "0.3"));
        arguments.addAll(List.of(flags));
        return java(arguments.toArray(String[]::new));
    }

    private Path table(String name, String header, Stream<String> rows) throws IOException {
        return Files.write(
                folder.resolve(name), Stream.concat(Stream.of(header), rows).toList());
    }

    private static void assertDenoised(Stream<String> printed) {
        double[] expected = Denoiser.builder(Application.path())
                .frame(Plugins.none().with(new HeatFrame()).frames().create("heat:bands=3"))
                .rule(new FirmRule())
                .sigma(0.3)
                .build()
                .denoise(Application.noisy())
                .values();
        assertThat(expected).isNotEqualTo(Application.noisy());
        assertThat(printed.mapToDouble(Double::parseDouble).toArray()).containsExactly(expected, within(1e-6));
    }

    private static String application() {
        return Path.of("target", "test-classes").toString();
    }

    /** Returns the jars of this test's class path whose names begin as given, as a path. */
    private static String jars(String... prefixes) {
        List<Path> entries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
        return Stream.of(prefixes)
                .map(prefix -> entries.stream()
                        .filter(entry -> entry.getFileName().toString().startsWith(prefix))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No jar " + prefix + " among " + entries)))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private Run java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(List.of(arguments));
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, MINUTES)).as("finishes").isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), Files.readAllLines(out), Files.readString(err));
    }

    private record Run(int status, List<String> lines, String errors) {}
}
