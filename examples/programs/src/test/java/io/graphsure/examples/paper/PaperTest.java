package io.graphsure.examples.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.fixtures.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PaperTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void pittsburghMatchesThePaperAndTheDocs() throws IOException {
        assertThat(run(SharedData.path("paper").toString(), "pittsburgh")).isZero();
        List<String> rows = out.toString(UTF_8)
                .lines()
                .filter(line -> line.startsWith("| "))
                .map(PaperTest::squeezed)
                .toList();
        assertThat(rows.stream().takeWhile(row -> !row.contains("Bumps")))
                .filteredOn(row -> row.matches(".*(Trend|James-Stein|The same, sigma|soft).*"))
                .hasSize(8)
                .allMatch(row -> row.contains("(") && !row.contains("!"));
        assertThat(Files.readAllLines(Path.of("..", "..", "docs", "paper.md")).stream()
                        .map(PaperTest::squeezed))
                .containsAll(rows);
    }

    @Test
    void anUnknownSectionListsTheKnownOnes() throws IOException {
        assertThat(run("data", "minesota")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("minnesota, pittsburgh");
    }

    @Test
    void aFolderWithoutTheDataIsRefused(@TempDir Path empty) throws IOException {
        assertThat(run(empty.toString())).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("has no cases.csv");
    }

    private int run(String... args) throws IOException {
        return Paper.run(List.of(args), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    }

    private static String squeezed(String line) {
        return line.replaceAll(" +", " ");
    }
}
