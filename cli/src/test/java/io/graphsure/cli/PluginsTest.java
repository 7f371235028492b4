package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginsTest extends CommandTest {
    @BeforeEach
    void writeJar() throws IOException {
        FaultyPlugins.writeJar(Files.createDirectory(folder.resolve("jars")).resolve("faulty.jar"));
    }

    @Test
    void listsThePluginsOfAFolderWithTheBuiltInOnes() {
        assertThat(succeed("plugins").out())
                .contains("sgwt", "base=2", "james-stein", "robust")
                .doesNotContain("faulty");
        assertThat(succeed("plugins --plugins ~jars").out()).contains("sgwt", "faulty", "fault=none");
        assertThat(succeed(DENOISE + " --plugins ~jars --noise faulty").out())
                .isEqualTo(succeed(DENOISE).out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                DENOISE + " --noise",
                DENOISE + " --frame",
                DENOISE + " --rule",
                DENOISE + " --sigma",
                DENOISE + " --effort low --candidate meyer",
                "simulate --graph ~edges.csv --sigma 1 --noise",
                "transform --graph ~edges.csv --signal ~noisy.csv --frame"
            })
    void aPluginThatThrowsOrReturnsNanIsNamed(String command) throws IOException {
        write("out.csv", "earlier");
        String faulty = command + " faulty:fault=%s --plugins ~jars --out ~out.csv";

        assertThat(fail(1, faulty.replace("%s", "exception"))).contains("faulty", "lost count");
        assertThat(fail(1, faulty.replace("%s", "assertion"))).contains("faulty", "lost count");
        assertThat(fail(1, faulty.replace("%s", "nan"))).contains("faulty", "NaN");
        assertThat(read("out.csv")).isEqualTo("earlier");
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() throws IOException {
        assertThat(fail(1, DENOISE + " --plugins ~jars --noise faulty:fault=memory --out ~out.csv"))
                .contains("JAVA_OPTS=-Xmx");
    }

    @Test
    void jarsThatDeclareNothingAreRefusedUnlessTheyServeOthers() throws IOException {
        Path jar = Files.createDirectory(folder.resolve("lib")).resolve("plain.jar");
        new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();

        assertThat(fail(2, "plugins --plugins ~lib"))
                .contains("META-INF/services/io.graphsure.core.plugin.RuleProvider");
        assertThat(succeed("plugins --plugins ~lib --plugins ~jars").out()).contains("faulty");
    }

    @Test
    void aDamagedJarIsRefused() throws IOException {
        write("jars/half.jar", "PK");

        assertThat(fail(2, "plugins --plugins ~jars")).contains("half.jar");
    }
}
