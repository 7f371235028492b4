package io.graphsure.integration.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release read is still read, and written back, in the same way. docs/releasing.md describes the corpus. */
class CorpusTest {
    private static final Path CORPUS = Path.of("src/test/corpus");
    private static final String CASES = "cases.txt";
    private static final String PROMPT = "$ ";

    private record Case(Call call, List<String> outcome) {
        @Override
        public String toString() {
            return CORPUS.relativize(call.folder()) + ": " + call.line();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void aStoredFileReadsAsItDid(Case stored) throws Exception {
        assertThat(stored.call().run()).as("%s", stored).containsExactlyElementsOf(stored.outcome());
    }

    @Test
    void everyStoredFileIsRead() throws IOException {
        List<Path> read = cases().stream().flatMap(each -> each.call().files()).toList();
        // The command line's tests apply the saved models.
        assertThat(files())
                .filteredOn(file -> !file.endsWith(CASES))
                .filteredOn(file -> !file.getParent().endsWith("model"))
                .isSubsetOf(read);
    }

    /** Gives an outcome to each call that has none. A stored one is never replaced. */
    @BeforeAll
    static void recordOnRequest() throws Exception {
        if (System.getProperty("graphsure.record") == null) {
            return;
        }
        for (Path list : lists()) {
            List<String> blocks = new ArrayList<>();
            for (Case each : casesIn(list)) {
                List<String> outcome = each.outcome().isEmpty() ? each.call().run() : each.outcome();
                blocks.add(PROMPT + each.call().line() + "\n" + String.join("\n", outcome) + "\n");
            }
            Files.writeString(list, String.join("\n", blocks));
        }
    }

    static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Path list : lists()) {
            cases.addAll(casesIn(list));
        }
        return cases;
    }

    private static List<Case> casesIn(Path list) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (String line : Files.readAllLines(list)) {
            if (line.startsWith(PROMPT)) {
                cases.add(new Case(new Call(list.getParent(), line.substring(PROMPT.length())), new ArrayList<>()));
            } else if (!line.isEmpty()) {
                cases.get(cases.size() - 1).outcome().add(line);
            }
        }
        return cases;
    }

    private static List<Path> lists() throws IOException {
        return files().stream().filter(file -> file.endsWith(CASES)).toList();
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> entries = Files.walk(CORPUS)) {
            return entries.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
