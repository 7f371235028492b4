package io.graphsure.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.fixtures.SharedData;
import io.graphsure.fixtures.TestGraphs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every {@code ./graphsure} command of the manual. Its inputs are the repository's, or are made up here, or are
 * the public data sets of that name among the shared data.
 */
class ManualCommandsTest extends CommandTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\./graphsure ((?:.*\\\\\n)*.*)$");
    private static final Set<String> INPUTS =
            Set.of("--graph", "--points", "--signal", "--coordinates", "--truth", "--exposure", "--model", "--at");
    private static final Set<String> OUTPUTS =
            Set.of("--out", "--report", "--png", "--lower", "--upper", "--truth-out", "--save-model");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            // The consumer module builds the plug-in that the guide's command needs, and runs it.
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md") && !page.endsWith("plugins.md"))
                    .filter(page -> !commandsOf(page).isEmpty())
                    .toList();
        }
    }

    private static List<String> commandsOf(Path page) {
        try {
            return COMMAND.matcher(Files.readString(page))
                    .results()
                    .map(found -> found.group(1).replace("\\\n", " "))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachCommandOfAPageRuns(Path page) throws IOException {
        writeTable("values.csv", "y", v -> noisy[v]);
        writeTable("readings.csv", "a,b,c", v -> noisy[v] + "," + noisy[v ^ SIDE] + "," + noisy[v ^ 1]);
        writeTable("stations.csv", "x,y", v -> v % SIDE + "," + v / SIDE);
        write("homes.csv", "id,x,y\na,0.5,2.5\nb,4.2,6.1\n");
        writeHours("history.csv", 0, 30);
        writeHours("later.csv", 30, 33);
        for (String line : commandsOf(page)) {
            String[] redirected = line.split(" < ", -1);
            String command = redirected[0];
            String[] words = command.split(" +", -1);
            for (int i = 1; i < words.length; i++) {
                words[i] = OUTPUTS.contains(words[i - 1])
                        ? "~" + words[i]
                        : INPUTS.contains(words[i - 1]) ? locate(words[i]) : words[i];
            }
            Run run = succeedOn(redirected.length > 1 ? read(redirected[1]) : "", String.join(" ", words));
            assertThat(run.out() + run.err()).as(command).isNotBlank();
        }
    }

    private void writeHours(String name, int from, int to) throws IOException {
        StringBuilder text = new StringBuilder("time");
        IntStream.range(0, SIZE).forEach(v -> text.append(",v" + v));
        for (int hour = from; hour < to; hour++) {
            text.append("\n" + LocalDateTime.of(2026, 1, 1, 0, 0).plusHours(hour));
            Arrays.stream(TestGraphs.noisy(truth, SIGMA, hour)).forEach(value -> text.append("," + value));
        }
        write(name, text + "\n");
    }

    private Run succeedOn(String standardInput, String command) {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(standardInput.getBytes(UTF_8)));
        try {
            return succeed(command);
        } finally {
            System.setIn(before);
        }
    }

    private String locate(String name) throws IOException {
        if (name.equals("-")) {
            return name;
        }
        if (Files.exists(folder.resolve(name))) {
            return "~" + name;
        }
        if (name.startsWith("examples/")) {
            return ROOT.resolve(name).toString();
        }
        Path shared = SharedData.path("");
        try (Stream<Path> files = Files.walk(shared)) {
            return "^"
                    + shared.relativize(
                            files.filter(file -> file.endsWith(name) && !file.startsWith(shared.resolve("awkward")))
                                    .findFirst()
                                    .orElseThrow());
        }
    }
}
