package io.graphsure.integration.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.fixtures.Snippets;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java of the manual runs, that of the Javadoc compiles, and the manual's links lead somewhere. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    private static final String IMPORTS = Stream.of(
                    "java.io",
                    "java.nio.file",
                    "java.util",
                    "com.google.inject.multibindings",
                    "io.graphsure.core",
                    "io.graphsure.core.exception",
                    "io.graphsure.core.execution",
                    "io.graphsure.core.graph",
                    "io.graphsure.core.pipeline",
                    "io.graphsure.core.plan",
                    "io.graphsure.core.plugin",
                    "io.graphsure.core.spectral",
                    "io.graphsure.core.spi",
                    "io.graphsure.estimators",
                    "io.graphsure.frames",
                    "io.graphsure.guice",
                    "io.graphsure.io",
                    "io.graphsure.io.geometry",
                    "io.graphsure.mesh",
                    "io.graphsure.report",
                    "io.graphsure.tables",
                    "io.graphsure.testkit",
                    "io.graphsure.thresholds")
            .map(name -> "import " + name + ".*;")
            .collect(joining());

    /** What a snippet may use without declaring it. */
    private static final String GIVEN = """
            public class Snippet extends com.google.inject.AbstractModule {
                public Path folder;
                Graph graph = io.graphsure.fixtures.TestGraphs.grid(6);
                Denoiser denoiser = Denoiser.builder(graph).build();
                double[] signal = java.util.stream.IntStream.range(0, 36).mapToDouble(i -> 9 + i).toArray();
                double[] noisy = Arrays.stream(signal).map(value -> value + value * value % 7).toArray();
                List<double[]> columns = java.util.stream.IntStream.range(0, 20)
                        .mapToObj(t -> Arrays.stream(signal).map(value -> value + Math.sin(t * value * value)).toArray()).toList();
                double[] longitudes = signal, latitudes = noisy, x = {0, 1, 0, 0}, y = {0, 0, 1, 0}, z = {0, 0, 0, 1};
                int[][] faces = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}};
                List<String> ids = Arrays.stream(signal).mapToObj(String::valueOf).toList();
                LabeledGraph roads; TableWriter writer; OutputStream out; Path table, summary; byte[] json; int v; double sum;
                abstract static class CalibratedNoise implements NoiseProvider {}
                record HeatFrame() implements SpectralFrame { public List<Kernel> kernels(Spectrum s) { return null; } }
            """;

    @TempDir
    Path classes;

    @Test
    void everySnippetCompilesAndThoseOfTheManualRun() throws Exception {
        Files.writeString(classes.resolve("roads.csv"), "source,target\na,b\nb,c\n");
        Files.writeString(classes.resolve("speeds.csv"), "id,speed\na,50\nb,54\nc,49\n");
        int count = 0;
        for (Path file : files(".md", ".java")) {
            // The plug-in guide quotes a project that is built, and the Spark module compiles its own.
            if (!file.endsWith("plugins.md")
                    && !file.endsWith("spark.md")
                    && !file.startsWith(ROOT.resolve("extensions/spark"))) {
                for (String snippet : Snippets.in(file)) {
                    assertThat(Snippets.complaints(
                                    snippet.replace("Path.of(", "folder.resolve("), IMPORTS + GIVEN, classes))
                            .as("%s", file)
                            .isEmpty();
                    if (file.toString().endsWith(".md")) {
                        runCompiled();
                    }
                    count++;
                }
            }
        }
        assertThat(count).isGreaterThan(10);
    }

    private void runCompiled() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Class<?> type = loader.loadClass("Snippet");
            Object snippet = type.getConstructor().newInstance();
            type.getField("folder").set(snippet, classes);
            type.getMethod("run").invoke(snippet);
        }
    }

    @Test
    void aSnippetThatIsOutOfDateIsNoticed() {
        assertThat(Snippets.complaints("denoiser.smooth(noisy);", IMPORTS + GIVEN, classes))
                .contains("smooth");
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : files(".md")) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchorsOf(target).contains(link.group(2)))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
            assertThat(Files.readString(ROOT.resolve("README.md")))
                    .contains(pages.filter(Files::isRegularFile)
                            .map(page -> "(docs/" + page.getFileName() + ")")
                            .toList());
        }
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> files(String... endings) throws IOException {
        Pattern notOurs = Pattern.compile("[/\\\\](target|test|fixtures|\\.\\w+)[/\\\\]");
        try (Stream<Path> all = Files.walk(ROOT)) {
            return all.filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith))
                    .filter(file -> !notOurs.matcher(file.toString()).find())
                    .toList();
        }
    }
}
