package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.graphsure.fixtures.SharedData;
import io.graphsure.fixtures.TestGraphs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, on a grid with a noisy signal in a folder of their own. */
abstract class CommandTest {
    static final int SIDE = 8;
    static final int SIZE = SIDE * SIDE;
    static final double SIGMA = 0.2;
    static final String DENOISE = "denoise --graph ~edges.csv --signal ~noisy.csv";

    final double[] truth = IntStream.range(0, SIZE)
            .mapToDouble(v -> v % SIDE < SIDE / 2 ? 0 : 2)
            .toArray();
    final double[] noisy = TestGraphs.noisy(truth, SIGMA, 1);

    @TempDir
    Path folder;

    /** What a command did. */
    record Run(int exitCode, String out, String err) {
        /** Returns a column of the table on standard output, counted from 0. */
        double[] column(int index) {
            return CommandTest.column(out, index);
        }
    }

    @BeforeEach
    void writeGrid() throws IOException {
        StringBuilder edges = new StringBuilder("source,target\n");
        TestGraphs.grid(SIDE)
                .forEachEdge((source, target, weight) -> edges.append("v" + source + ",v" + target + "\n"));
        write("edges.csv", edges.toString());
        writeTable("noisy.csv", "y", v -> noisy[v]);
        writeTable("truth.csv", "truth", v -> truth[v]);
    }

    /** Splits a command at its spaces. A ~ stands for the folder, and ^ for the shared data. */
    String[] arguments(String command) {
        return Arrays.stream(command.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.startsWith("^")
                        ? SharedData.path(word.substring(1)).toString()
                        : word.replace("~", folder + "/"))
                .toArray(String[]::new);
    }

    Run run(String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(out, new Terminal(new PrintWriter(err), false), arguments(command));
        return new Run(exitCode, out.toString(StandardCharsets.UTF_8), err.toString());
    }

    Run succeed(String command) {
        Run run = run(command);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }

    /** Checks that a command fails without a stack trace or any output, and returns its messages. */
    String fail(int exitCode, String command) throws IOException {
        List<Path> before = files();
        Run run = run(command);
        assertThat(run.exitCode()).as(run.err()).isEqualTo(exitCode);
        assertThat(run.err()).containsOnlyOnce("error: ").doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
        assertThat(files()).isEqualTo(before);
        return run.err();
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    void writeTable(String name, String header, IntFunction<Object> cells) throws IOException {
        write(
                name,
                IntStream.range(0, SIZE)
                        .mapToObj(v -> "v" + v + "," + cells.apply(v) + "\n")
                        .collect(Collectors.joining("", "id," + header + "\n", "")));
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** Returns the values in a JSON file by their pointers, such as {@code /signals/0/name}. */
    Map<String, String> json(String name) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(read(name))) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }

    static double[] column(String table, int index) {
        return table.lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }

    List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
