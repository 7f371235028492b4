package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.OutputFiles;
import io.graphsure.io.TableWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The files of one run. Its outputs appear together at {@link #commit} or not at all, and never replace an input. */
final class Session implements Closeable {
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    private final OutputStream standardOutput;
    private final Terminal terminal;
    private final List<String> arguments;
    private final OutputFiles files = new OutputFiles();
    private final Map<Path, String> inputs = new LinkedHashMap<>();
    private final Map<Path, String> outputs = new LinkedHashMap<>();
    private final List<TableWriter> writers = new ArrayList<>();
    private @Nullable String standardOutputFlag;

    Session(OutputStream standardOutput, Terminal terminal, List<String> arguments) {
        this.standardOutput = new StandardOutput(standardOutput);
        this.terminal = terminal;
        this.arguments = arguments;
    }

    Terminal terminal() {
        return terminal;
    }

    List<String> arguments() {
        return arguments;
    }

    /** Notes a file that will be read, and returns it. */
    Path input(String flag, Path path) {
        if (!Files.exists(path)) {
            throw new InvalidInputException(path + ": there is no such file. Check the path given as " + flag + ".");
        }
        for (Path part : OutputFiles.partsOf(path)) {
            outputs.forEach((output, outputFlag) -> requireApart(flag, part, outputFlag, output));
            inputs.put(part, flag);
        }
        return path;
    }

    /** Opens a draft of a file, which shows at once whether it can be written. */
    OutputStream output(String flag, Path path) throws IOException {
        inputs.forEach((input, inputFlag) -> requireApart(inputFlag, input, flag, path));
        outputs.put(path, flag);
        return files.stage(claimsStandardOutput(flag, path) ? STANDARD_OUTPUT : path);
    }

    @Nullable
    OutputStream optionalOutput(String flag, @Nullable Path path) throws IOException {
        return path == null ? null : output(flag, path);
    }

    /** Returns the stream for {@code --out}. Standard output has no draft, so write to it last. */
    OutputStream mainOutput(@Nullable Path path) throws IOException {
        Path target = Objects.requireNonNullElse(path, STANDARD_OUTPUT);
        return claimsStandardOutput("--out", target) ? standardOutput : output("--out", target);
    }

    private boolean claimsStandardOutput(String flag, Path path) {
        if (!path.toString().equals("-") && !path.equals(STANDARD_OUTPUT)) {
            return false;
        }
        if (standardOutputFlag != null) {
            throw new InvalidInputException(
                    "Both " + standardOutputFlag + " and " + flag + " go to standard output. Give one of them a file.");
        }
        standardOutputFlag = flag;
        return true;
    }

    /** Writes a table, which must be the last output, and commits all. */
    void commit(TableWriter table, OutputStream out) throws IOException {
        terminal.begin("Writing");
        if (out.equals(standardOutput)) {
            terminal.close();
        }
        table.writeTo(out);
        files.commit();
    }

    /** Commits all, for a run that has no main output. */
    void commit() throws IOException {
        files.commit();
    }

    /** Writes text to standard output or, if an output has taken that, among the messages. */
    void printOrTell(String text) throws IOException {
        if (standardOutputFlag == null) {
            print(text);
        } else {
            terminal.tell(text.stripTrailing());
        }
    }

    /** Returns the stream for an {@code --out} that is read as it grows, and so has no draft. */
    OutputStream liveOutput(@Nullable Path path) throws IOException {
        if (claimsStandardOutput("--out", Objects.requireNonNullElse(path, STANDARD_OUTPUT)) || path == null) {
            return standardOutput;
        }
        inputs.forEach((input, inputFlag) -> requireApart(inputFlag, input, "--out", path));
        return Files.newOutputStream(path);
    }

    /** Returns a writer, which will be closed with this session. */
    TableWriter closing(TableWriter writer) {
        writers.add(writer);
        return writer;
    }

    /** Writes text to standard output. */
    void print(String text) throws IOException {
        terminal.close();
        standardOutput.write(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        writers.forEach(TableWriter::close);
        files.close();
    }

    private static void requireApart(String inputFlag, Path input, String outputFlag, Path output) {
        try {
            if (Files.isRegularFile(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new InvalidInputException(outputFlag + " " + output + " would replace the input given as "
                        + inputFlag + ". Choose another file.");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
