package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.fixtures.TestGraphs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Any two of these flags either both take effect, or are refused by name. */
@Tag("slow")
class FlagPairsTest extends CommandTest {
    private static final int TIMES = 4;
    private static final int WIDTH = 4;
    private static final int CELLS = WIDTH * WIDTH;

    /** What to type, with all that the flag needs, and a sign of its effect in the messages or the summary. */
    private record Flag(String name, List<String> words, String effect) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Flag flag(String effect, String... words) {
        return new Flag(words[0].split(" ", -1)[0], List.of(words), effect);
    }

    private static final String LONG = "--long id,day,n";

    /** These read both ways, and begin and end with other days if the month comes first. */
    private static final List<String> DAYS = List.of("05/01/2024", "04/02/2024", "03/03/2024", "02/04/2024");

    private static final List<Flag> FLAGS = List.of(
            flag("\"joint\"", "--joint"),
            flag("local-rank:vertices=3", "--joint-candidate local-rank:vertices=3", "--joint"),
            flag("\"outliers\" : \"true\"", "--outliers"),
            flag("aside.csv", "--outliers-out ~aside.csv", "--outliers"),
            flag("held-out events", "--counts"),
            flag("\"exposure\"", "--exposure ~people.csv", "--counts"),
            flag("\"exposure\"", "--exposure-column people", "--counts"),
            flag("lower.csv", "--lower ~lower.csv"),
            flag("upper.csv", "--upper ~upper.csv"),
            flag("\"0.8\"", "--level 0.8", "--lower ~lower.csv"),
            flag("in a long table", LONG),
            flag("from \"05/01/2024\" to \"02/04/2024\"", "--date-order dmy", LONG),
            flag("24 edges", "--contiguity rook"),
            flag("on 16 vertices", "--sheet 2"),
            flag("24 edges", "--graph-sheet 2"));

    static Stream<Arguments> pairs() {
        return IntStream.range(0, FLAGS.size())
                .boxed()
                .flatMap(i -> FLAGS.subList(0, i).stream().map(other -> Arguments.of(other, FLAGS.get(i))));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("pairs")
    void twoFlagsWorkTogetherOrAreRefusedByName(Flag first, Flag second) throws IOException {
        String flags = Stream.concat(first.words().stream(), second.words().stream())
                .distinct()
                .collect(Collectors.joining(" "));

        Run run = run("denoise --effort low --out ~out.csv --summary ~s.json " + inputsFor(flags) + " " + flags);

        if (Set.of("--exposure --exposure-column", "--contiguity --graph-sheet").contains(first + " " + second)) {
            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.err()).containsAnyOf(first.name(), second.name());
        } else {
            assertThat(run.exitCode()).as(run.err()).isZero();
            assertThat((run.err() + read("s.json") + files()).replace("\": ", "\" : "))
                    .contains(first.effect(), second.effect());
            assertThat(read("out.csv"))
                    .hasLineCount(1 + CELLS * (flags.contains(LONG) ? TIMES : 1))
                    .doesNotContain("NaN", ",,");
        }
    }

    /** Writes a small map of counts in the files that some flags call for. */
    private String inputsFor(String flags) throws IOException {
        List<List<Object>> edges = new ArrayList<>(List.of(List.of("source", "target")));
        TestGraphs.grid(WIDTH).forEachEdge((source, target, weight) -> edges.add(List.of("v" + source, "v" + target)));
        boolean isLong = flags.contains(LONG);
        boolean hasColumn = flags.contains("--exposure-column");
        List<List<Object>> people = new ArrayList<>(List.of(List.of("id", "people")));
        List<List<Object>> counts = new ArrayList<>();
        counts.add(isLong ? List.of("id", "day", "n", "people") : List.of("id", "a", "b", "c", "d", "people"));
        SplittableRandom random = new SplittableRandom(0);
        for (int v = 0; v < CELLS; v++) {
            int[] n = random.ints(TIMES, 10 + v, 20 + v).toArray();
            people.add(List.of("v" + v, 100 + v));
            for (int t = 0; t < (isLong ? TIMES : 1); t++) {
                counts.add(
                        isLong
                                ? List.of(
                                        "v" + v,
                                        flags.contains("--date-order") ? DAYS.get(t) : "2024-01-1" + t,
                                        n[t],
                                        100 + v)
                                : List.of("v" + v, n[0], n[1], n[2], n[3], 100 + v));
            }
        }
        counts.replaceAll(row -> row.subList(0, row.size() - (hasColumn ? 0 : 1)));
        save("people", people, false);
        String graph =
                flags.contains("--contiguity") ? saveMap() : save("edges", edges, flags.contains("--graph-sheet"));
        return "--graph ~" + graph + " --signal ~" + save("counts", counts, flags.contains("--sheet"));
    }

    private String save(String name, List<List<Object>> rows, boolean asWorkbook) throws IOException {
        if (!asWorkbook) {
            write(
                    name + ".csv",
                    rows.stream()
                            .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",", "", "\n")))
                            .collect(Collectors.joining()));
            return name + ".csv";
        }
        try (OutputStream out = Files.newOutputStream(folder.resolve(name + ".xlsx"));
                Workbook book = new Workbook(out, "test", null)) {
            // The first sheet is what would be read without the flag.
            fill(book.newWorksheet("draft"), rows.subList(0, rows.size() / 2));
            fill(book.newWorksheet(name), rows);
        }
        return name + ".xlsx";
    }

    private static void fill(Worksheet sheet, List<List<Object>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                sheet.value(row, column, String.valueOf(rows.get(row).get(column)));
            }
        }
    }

    private String saveMap() throws IOException {
        write(
                "map.geojson",
                IntStream.range(0, CELLS)
                        .mapToObj(FlagPairsTest::square)
                        .collect(Collectors.joining(",", "{\"type\": \"FeatureCollection\", \"features\": [", "]}")));
        return "map.geojson";
    }

    private static String square(int v) {
        return String.format(Locale.ROOT, """
                {"type": "Feature", "properties": {"id": "v%1$d"}, "geometry": {"type": "Polygon", "coordinates":
                [[[%2$d, %3$d], [%4$d, %3$d], [%4$d, %5$d], [%2$d, %5$d], [%2$d, %3$d]]]}}""", v, v % WIDTH, v / WIDTH, v % WIDTH + 1, v / WIDTH + 1);
    }
}
