package io.graphsure.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive's THIRD-PARTY.md covers exactly what is bundled. It names versions, so an upgrade needs a fresh look. */
class NoticesIT {
    private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");
    private static final Pattern NATIVE = Pattern.compile(".*/(?:lib)?([^/.]+)[.\\d]*\\.(?:so|dylib|dll)[.\\d]*");

    private static Path home;
    private static List<Path> jars;
    private static List<Row> rows;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        home = Release.unpack(folder);
        jars = Release.filesUnder(home.resolve("lib")).stream()
                .filter(jar -> !name(jar).startsWith("graphsure-"))
                .toList();
        rows = Files.readAllLines(home.resolve("THIRD-PARTY.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(Row::parse)
                .toList();
    }

    @Test
    void everyJarAndEveryNativeLibraryHasARow() throws IOException {
        List<String> bundled = new ArrayList<>();
        for (Path jar : jars) {
            bundled.add(name(jar));
            entries(jar).stream()
                    .map(NATIVE::matcher)
                    .filter(Matcher::matches)
                    .forEach(match -> bundled.add(match.group(1)));
        }
        assertThat(rows.stream().flatMap(row -> row.subjects().stream())).hasSameElementsAs(bundled);
    }

    @Test
    void everyRowLeadsToALicenceText() {
        assertThat(rows).allSatisfy(row -> {
            assertThat(Stream.concat(row.texts().stream(), row.textsInJar().stream()))
                    .isNotEmpty();
            assertThat(row.texts())
                    .allSatisfy(text -> assertThat(home.resolve(text)).isNotEmptyFile());
            for (String text : row.textsInJar()) {
                assertThat(entries(home.resolve("lib").resolve(row.subjects().get(0))))
                        .contains(text);
            }
        });
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }

    private record Row(List<String> subjects, List<String> texts, List<String> textsInJar) {
        static Row parse(String line) {
            String[] cells = line.split("\\|", -1);
            return new Row(quoted(cells[1]), quoted(cells[4]), quoted(cells[5]));
        }

        private static List<String> quoted(String cell) {
            return QUOTED.matcher(cell).results().map(match -> match.group(1)).toList();
        }
    }
}
