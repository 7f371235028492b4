package io.graphsure.consumer;

import static io.graphsure.consumer.Release.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.examples.plugin.Demo;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the example's program on the jars that its own POM fetched, with the flags that the manual gives. */
class ExampleIT {
    private static final String JAR = "heat-and-firm-1.0.jar";

    @Test
    void itWasBuiltAgainstThisBuild() {
        String core = "graphsure-core-" + Release.VERSION + ".jar";
        assertThat(EXAMPLE.resolve("lib/" + core)).hasSameBinaryContentAs(Release.ROOT.resolve("core/target/" + core));
    }

    @ParameterizedTest
    @MethodSource(Release.JDKS)
    void bothPathsDenoiseAlikeAndInSilence(Path jdk) throws Exception {
        Run classPath = Run.of(
                EXAMPLE,
                jdk.resolve("bin/java"),
                "--enable-native-access=ALL-UNNAMED",
                "--class-path=" + JAR + File.pathSeparator + "lib/*",
                Demo.class.getName());
        Run modulePath = Run.of(
                EXAMPLE,
                jdk.resolve("bin/java"),
                "--enable-native-access=org.bytedeco.javacpp,org.bytedeco.openblas",
                "--add-modules=ALL-MODULE-PATH",
                "--module-path=" + JAR + File.pathSeparator + "lib",
                "--module=io.graphsure.examples.plugin/" + Demo.class.getName());

        assertThat(classPath.err()).isEmpty();
        assertThat(classPath.out()).startsWith("engine: OpenBLAS");
        assertThat(error(classPath, "alone")).isLessThan(error(classPath, "noisy") / 2);
        assertThat(error(classPath, "mixed")).isLessThan(error(classPath, "alone"));
        assertThat(modulePath).isEqualTo(classPath);
    }

    private static double error(Run run, String method) {
        return run.out()
                .lines()
                .filter(line -> line.startsWith(method + ": "))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(' '))))
                .findFirst()
                .orElseThrow();
    }
}
