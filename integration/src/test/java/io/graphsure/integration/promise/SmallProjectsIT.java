package io.graphsure.integration.promise;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A project that depends on just the artifacts that it needed under 1.0.0 still runs. Never add one to a row. */
@Tag("slow")
class SmallProjectsIT {
    private static final String SOURCE = "src/test/java-project/";

    @TempDir
    static Path classes;

    @TempDir
    Path output;

    @BeforeAll
    static void compileAgainstCoreAlone() throws Exception {
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-d",
                        classes.toString(),
                        "--module-path",
                        pathOf("core"),
                        SOURCE + "module-info.java",
                        SOURCE + "project/Main.java");
        assertThat(status).isZero();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            core frames thresholds estimators | automatic all-named
            core frames thresholds            | automatic-given-sigma named-frame-and-rule default-frame default-rule
            core frames                       | named-frame
            core thresholds                   | named-rule
            core estimators                   | named-sigma default-sigma
            core                              | all-own
            """)
    void itDenoisesAlikeOnBothPaths(String modules, String methodNames) throws Exception {
        String path = pathOf(modules) + File.pathSeparator + classes;
        List<String> methods = List.of(methodNames.split(" "));

        List<String> errorsLeft = java(methods, "--class-path", path, "project.Main");

        assertThat(errorsLeft).hasSameSizeAs(methods).allMatch(share -> Double.parseDouble(share) < 0.5);
        assertThat(java(methods, "--module-path", path, "--module", "project/project.Main"))
                .isEqualTo(errorsLeft);
    }

    @Test
    void theManualsDependenciesAreEnoughForTheAutomaticMethod() throws Exception {
        String page = Files.readString(Path.of("../docs/library.md"));
        String block = page.substring(page.indexOf("```xml"), page.indexOf("```\n", page.indexOf("```xml")));
        String modules = Pattern.compile("<artifactId>graphsure-(?!bom)(\\w+)<")
                .matcher(block)
                .results()
                .map(found -> found.group(1))
                .collect(joining(" "));
        String core = PublishedJars.of("graphsure-core").get(0).getFileName().toString();
        assertThat(block).contains("<version>" + core.replaceAll("graphsure-core-|\\.jar", "") + "</version>");
        itDenoisesAlikeOnBothPaths(modules, "automatic");
    }

    private static String pathOf(String modules) throws Exception {
        List<Path> jars = new ArrayList<>();
        for (String module : modules.split(" ", -1)) {
            jars.addAll(PublishedJars.of("graphsure-" + module));
        }
        return jars.stream().distinct().map(Path::toString).collect(joining(File.pathSeparator));
    }

    private List<String> java(List<String> arguments, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        command.addAll(arguments);
        Path out = output.resolve("out");
        Path err = output.resolve("err");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, MINUTES)).as("ends").isTrue();
            assertThat(process.exitValue())
                    .as("%s: %s", options[0], Files.readString(err))
                    .isZero();
            return Files.readAllLines(out);
        } finally {
            process.destroyForcibly();
        }
    }
}
