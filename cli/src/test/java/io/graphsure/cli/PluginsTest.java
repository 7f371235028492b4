package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.plugin.NoiseProvider;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.NoiseModel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginsTest extends CommandTest {
    @BeforeEach
    void writeJar() throws IOException {
        Path jar = Files.createDirectory(folder.resolve("jars")).resolve("faulty.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("META-INF/services/" + NoiseProvider.class.getName()));
            zip.write(Faulty.class.getName().getBytes(StandardCharsets.UTF_8));
        }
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
    @ValueSource(strings = {DENOISE, "simulate --graph ~edges.csv --sigma 1"})
    void aPluginThatFailsIsNamed(String command) throws IOException {
        assertThat(fail(1, command + " --plugins ~jars --noise faulty:fault=bug --out ~out.csv"))
                .contains("faulty", "lost count");
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() throws IOException {
        assertThat(fail(1, DENOISE + " --plugins ~jars --noise faulty:fault=memory --out ~out.csv"))
                .contains("JAVA_OPTS=-Xmx");
    }

    @Test
    void aDamagedJarIsRefused() throws IOException {
        write("jars/half.jar", "PK");

        assertThat(fail(2, "plugins --plugins ~jars")).contains("half.jar");
    }

    /** White noise, or a failure. */
    public static final class Faulty implements NoiseProvider {
        private static final Option<String> FAULT =
                Option.of("fault", "What goes wrong.", "a word", text -> text).withDefault("none");

        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public String summary() {
            return "Fails on request.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(FAULT);
        }

        @Override
        public NoiseModel create(Options options) {
            return switch (options.get(FAULT)) {
                case "bug" -> throw new IllegalStateException("lost count");
                case "memory" -> throw new OutOfMemoryError();
                default -> NoiseModel.WHITE;
            };
        }
    }
}
