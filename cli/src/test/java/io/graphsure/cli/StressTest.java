package io.graphsure.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Takes away the program's disk, heap or life. Whatever happens, the file of an earlier run must survive. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class StressTest extends CommandTest {
    private static final String QUICK = DENOISE + " --quiet --rule soft --sigma 0.2";

    private final List<Process> started = new ArrayList<>();
    private List<Path> before;

    /** The table and the summary of so many signals are each larger than a buffer and than a pipe. */
    @BeforeEach
    void writeManySignals() throws IOException {
        int signals = 200;
        writeTable(
                "noisy.csv",
                IntStream.range(0, signals).mapToObj(i -> "y" + i).collect(Collectors.joining(",")),
                v -> (noisy[v] + ",").repeat(signals - 1) + noisy[v]);
        write("earlier", "kept");
        before = files();
    }

    @AfterEach
    void theEarlierFileSurvives() throws IOException {
        started.forEach(Process::destroyForcibly);
        assertThat(read("earlier")).isEqualTo("kept");
    }

    @Test
    void aFullDeviceIsNamedAndStopsTheOtherOutputs() throws IOException {
        assertThat(fail(1, QUICK + " --out ~earlier --summary /dev/full")).contains("/dev/full: cannot be written");
    }

    @Test
    void aFullStandardOutputStopsTheOtherOutputs() throws Exception {
        Process program = start("exec >/dev/full", QUICK + " --summary ~earlier");
        assertFails(program, "Standard output cannot be written (No space left on device).");
    }

    @Test
    void aFileThatCannotGrowIsNamed() throws Exception {
        Process program = start("ulimit -f 100", QUICK + " --out ~earlier");
        assertFails(program, folder.resolve("earlier") + ": cannot be written (File too large).");
    }

    /** With this heap the table's text goes to a temporary file. */
    @Test
    void aTemporaryFileThatCannotGrowNamesItsFolder() throws Exception {
        write("noisy.csv", "0.5\n".repeat(500_000));
        Process program = start("ulimit -f 100", QUICK + " --out ~earlier", "-Xmx16m");
        assertFails(program, "A temporary file in " + folder + " failed (File too large).");
    }

    @Test
    void aSmallHeapNamesTheStep() throws Exception {
        write("edges.csv", "1,2\n".repeat(2_000_000));
        Process program = start(":", QUICK + " --out ~earlier", "-Xmx16m");
        assertFails(program, "Out of memory at the step \"Reading the graph\"");
    }

    @Test
    void aReaderThatHasSeenEnoughGetsNoMessage() throws Exception {
        Process program = startAndStallInWriting();
        program.getInputStream().close();

        assertThat(messagesOf(program)).isEmpty();
        assertThat(program.waitFor()).isOne();
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void terminationRemovesTheDrafts() throws Exception {
        Process program = startAndStallInWriting();
        program.toHandle().destroy();

        assertThat(program.waitFor()).isEqualTo(128 + 15);
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void aKillLeavesOnlyAHiddenDraft() throws Exception {
        Process program = startAndStallInWriting();
        program.toHandle().destroyForcibly();

        assertThat(program.waitFor()).isEqualTo(128 + 9);
        assertOneDraft();
    }

    /** Returns a program that has drafted its summary, and is stuck in a table that nobody reads. */
    private Process startAndStallInWriting() throws IOException {
        Process program = start(":", QUICK + " --summary ~earlier");
        assertThat(program.getInputStream().read()).isEqualTo('i');
        assertOneDraft();
        return program;
    }

    private void assertOneDraft() throws IOException {
        assertThat(files())
                .filteredOn(file -> !before.contains(file))
                .singleElement()
                .satisfies(file -> assertThat(file.getFileName().toString()).matches("\\.graphsure-\\w+\\.tmp"))
                .satisfies(file -> assertThat(Files.size(file)).isPositive());
    }

    /** Starts the program in a JVM of its own, after a shell command. Its temporary files go in the folder. */
    private Process start(String shell, String command, String... jvmFlags) throws IOException {
        List<String> words = new ArrayList<>(List.of("sh", "-c", shell + "; exec \"$@\"", "sh"));
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        words.addAll(List.of(jvmFlags));
        words.addAll(List.of("-Djava.io.tmpdir=" + folder, "-cp", System.getProperty("java.class.path")));
        words.add(Main.class.getName());
        words.addAll(List.of(arguments(command)));
        ProcessBuilder builder = new ProcessBuilder(words);
        // The system's messages must be in English, and the JVM must announce no options.
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
        Process program = builder.start();
        started.add(program);
        return program;
    }

    private void assertFails(Process program, String message) throws IOException, InterruptedException {
        assertThat(messagesOf(program).lines()).singleElement().asString().startsWith("error: " + message);
        assertThat(program.waitFor()).isOne();
        assertThat(files()).isEqualTo(before);
    }

    private static String messagesOf(Process program) throws IOException {
        return new String(program.getErrorStream().readAllBytes(), UTF_8);
    }
}
