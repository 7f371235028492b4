package io.graphsure.consumer;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** What a process printed that ended well. */
record Run(String out, String err) {
    static Run of(Path folder, Object... command) throws IOException, InterruptedException {
        return of(folder, Map.of(), command);
    }

    static Run of(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("graphsure", ".out");
        Path err = Files.createTempFile("graphsure", ".err");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // The JVM announces these variables, and the tests want silence.
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPT(ION)?S"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, MINUTES)).as("ends").isTrue();
            Run run = new Run(Files.readString(out), Files.readString(err));
            assertThat(process.exitValue()).as(run.err()).isZero();
            return run;
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
