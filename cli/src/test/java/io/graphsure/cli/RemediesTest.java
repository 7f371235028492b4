package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.exception.Message;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.spectral.EngineSettings;
import io.graphsure.core.spectral.SpectralEngineBuilder;
import io.graphsure.io.GraphReader;
import io.graphsure.io.Neighborhood;
import io.graphsure.io.PointReader;
import io.graphsure.io.SignalReader;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RemediesTest extends CommandTest {
    private static final List<Class<?>> READERS = List.of(GraphReader.class, PointReader.class, SignalReader.class);
    private static final List<Class<?>> BUILDERS =
            List.of(DenoiserBuilder.class, SpectralEngineBuilder.class, Neighborhood.class);
    private static final Pattern FLAG_IN_STRING =
            Pattern.compile("^\\s*[^\\s/*].*\"[^\"]*(?<![\\w\\[-])--(?!add-modules)[a-z\"]|^\\s*\"[^\"]*--[a-z]");

    static Stream<Message> remedies() {
        return Stream.concat(
                Stream.concat(Settings.ALL.stream(), EngineSettings.ALL.stream())
                        .map(setting -> setting.with()),
                Arrays.stream(io.graphsure.io.internal.text.IoSettings.values()).map(setting -> setting.with()));
    }

    @ParameterizedTest
    @MethodSource("remedies")
    void aRemedyNamesAFlagThatExists(Message remedy) {
        FlagWording flags =
                FlagWording.of(Main.parser().getSubcommands().get("denoise").getCommandSpec());

        assertThat(remedy.in(flags)).startsWith("--");
    }

    @ParameterizedTest
    @MethodSource("remedies")
    void aRemedyNamesAPublicMethod(Message remedy) {
        String call = remedy.toString().replace("(...)", "");
        int dot = call.indexOf('.');
        List<Class<?>> owners = dot < 0
                ? READERS
                : Stream.concat(READERS.stream(), BUILDERS.stream())
                        .filter(type -> call.startsWith(type.getSimpleName() + "."))
                        .toList();
        // Reflecting on the adapter needs JGraphT, which the command line does not have.
        if (call.startsWith("JGraphTAdapter.")) {
            assertThat(Path.of("../extensions/io/src/main/java/io/graphsure/io/JGraphTAdapter.java"))
                    .content()
                    .containsPattern("public static .* " + call.substring(dot + 1) + "\\(");
        } else {
            assertThat(owners)
                    .isNotEmpty()
                    .allSatisfy(owner -> assertThat(owner.getMethods())
                            .extracting(Method::getName)
                            .contains(call.substring(dot + 1)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "frames", "thresholds", "estimators", "extensions"})
    void noLibraryMessageHoldsAFlag(String module) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("..", module))) {
            for (Path file : files.filter(RemediesTest::isLibrarySource).toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        }

        assertThat(lines).isNotEmpty();
        assertThat(lines.stream().filter(FLAG_IN_STRING.asPredicate())).isEmpty();
    }

    private static boolean isLibrarySource(Path file) {
        String name = file.toString().replace('\\', '/');
        return name.endsWith(".java")
                && name.contains("/src/main/")
                && !name.contains("/spark/job/") // These two turn flags into plans, for every front end.
                && !name.matches(".*/plan/(Plan|Setting).java");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fast     | --missing fast.
            no data  | --missing 'no data'.
            -x       | --missing=-x.
            {}--help | --missing '{}--help'.
            """)
    void aUsersTextIsReadyToPaste(String cell, String remedy) throws IOException {
        writeTable("noisy.csv", "y", v -> v == 9 ? cell : noisy[v]);

        assertThat(fail(2, DENOISE)).contains(remedy).doesNotContain("SignalReader");
    }

    @Test
    void placesAreNoEdges() throws IOException {
        write("edges.csv", "station,lat,lon\na,52.1,4.5\nb,52.2,4.7\nc,52.3,4.6\nd,52.4,4.9\ne,52.0,4.2\n");
        write("noisy.csv", "id,y\na,1.5\nb,2.5\nc,4.5\n");

        assertThat(fail(2, DENOISE)).contains("places, not edges", "--points");
    }

    @Test
    void warningsNameFlagsWhereverTheyAppear() throws IOException {
        writeTable("noisy.csv", "y,note", v -> v * 37 % 11 + ".5,fine");

        String told = succeed(DENOISE + " --summary ~summary.json --report ~report.html")
                .err();

        for (String text :
                List.of(told, read("summary.json"), read("report.html").replaceAll("<[^>]*>", ""))) {
            assertThat(text).contains("--sigma replicates", "--columns").doesNotContain("Builder.", "Reader.");
        }
    }

    @Test
    void aFlagThatDoesNotApplyIsNotOffered() throws IOException {
        write("other.csv", "id,sd\na,1\nb,2\nc,3\n");
        write("bad.ply", "plywood\n");

        assertThat(fail(2, "denoise --graph ~edges.csv --signal ~other.csv")).contains("--id-column");
        assertThat(fail(2, DENOISE + " --noise deviations:file=~other.csv"))
                .contains("0 of 3")
                .doesNotContain("--", "Reader");
        assertThat(fail(2, "inspect --graph ~edges.csv --coordinates ~other.csv"))
                .contains("--graph-id-column");
        assertThat(fail(2, "inspect --graph ~bad.ply")).contains("--graph-format");
        assertThat(fail(2, "score --signal ~bad.ply --truth ~truth.csv"))
                .contains("PLY")
                .doesNotContain("--", "Reader");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e61   | denoise --graph ~edges.csv --signal ~bad.csv
            -2     | denoise --graph ~edges.csv --signal ~bad.csv --counts
            1e61   | denoise --graph ~edges.csv --signal ~truth.csv --rule soft --truth ~bad.csv
            -2     | denoise --graph ~edges.csv --signal ~truth.csv --rule soft --truth ~bad.csv --counts
            -2     | denoise --graph ~edges.csv --signal ~truth.csv --noise deviations:file=~bad.csv
            1e61   | simulate --graph ~edges.csv --sigma 1 --noise deviations:file=~bad.csv
            1.7e308 | transform --graph ~edges.csv --signal ~bad.csv
            1.7e308 | transform --graph ~edges.csv --signal ~bad.csv --fourier
            """)
    void aBadValueIsNamedByFileColumnAndId(String value, String command) throws IOException {
        writeTable("bad.csv", "level", v -> v >= 37 ? value : 1);

        assertThat(fail(2, command))
                .contains("bad.csv", "\"level\"", "id \"v37\"")
                .doesNotContainPattern("(Signal|vertex|number) \\d");
    }

    @Test
    void badCovariancesAndWeightsAreNamedByFileAndId() throws IOException {
        write("edges.csv", "source,target\na,b\nb,c\n");
        write("noisy.csv", "id,y\nc,1\nb,2\na,4\n");
        write("gamma.csv", "id,a,b,c\na,-1,0,0\nb,0,1,0\nc,0,0,1\n");
        write("heavy.csv", "source,target,weight\na,b,1\nb,c,1\nc,d,1e308\nc,d,1e308\n");

        assertThat(fail(2, DENOISE + " --noise covariance:file=~gamma.csv")).contains("gamma.csv: ", "id \"a\"");
        assertThat(fail(2, "inspect --graph ~heavy.csv --symmetrize sum")).contains("heavy.csv: ", "vertex \"c\"");
    }
}
