package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReportTest extends CommandTest {
    @Test
    void thePageHasTheCommandAndTheRepairsAndKeepsNamesAsText() throws IOException {
        writeTable("noisy.csv", "<script>alert(1)</script>", v -> noisy[v]);
        write("edges.csv", read("edges.csv") + "v0,v0\n");

        Run run = succeed(DENOISE + " --rule soft --report ~page.html --svg ~p.svg");

        assertThat(run.column(1)).hasSize(SIZE);
        assertThat(read("page.html")).doesNotContain("<script>alert");
        assertThat(read("page.html").replaceAll("</?span[^>]*>", ""))
                .contains("graphsure denoise --graph ", "--rule soft", "1 loop");
        assertThat(read("p.svg")).contains("<svg").doesNotContain("<script>alert");
    }

    @Test
    void thePageNamesFilesButNoFolder() throws IOException {
        Files.createDirectory(folder.resolve("ann's-study"));
        write("ann's-study/edges.csv", read("edges.csv") + "v0,v0\n");
        writeTable("ann's-study/errors.csv", "error", v -> 1 + v % 2);

        succeed("denoise --graph=~ann's-study//edges.csv --signal ~noisy.csv --missing N/A --rule soft"
                + " --noise deviations:file=~ann's-study/errors.csv --report ~page.html");

        assertThat(read("page.html").replaceAll("</?span[^>]*>", ""))
                .doesNotContain(folder.getFileName().toString(), "s-study")
                .contains("--graph=edges.csv --signal noisy.csv --missing N/A", ">edges.csv", "file=errors.csv");
    }

    @Test
    void aMapGivesItsAreasNamesAndItsRatesAUnit() throws IOException {
        // The county's name becomes one attribute among a code and the name of its state.
        AtomicInteger code = new AtomicInteger(37_000);
        write(
                "map.geojson",
                Pattern.compile("\"county\":")
                        .matcher(Files.readString(Path.of("../examples/data/north-carolina/counties.geojson")))
                        .replaceAll(found ->
                                "\"fips\":\"" + code.incrementAndGet() + "\",\"state_name\":\"North Carolina\",$0"));

        succeed("denoise --graph ~map.geojson --columns deaths --counts --exposure-column births --report ~page.html");

        assertThat(read("page.html"))
                .containsPattern(">Anson \\(37\\d{3}\\)</button>\\s*</td>\\s*<td>9.55<")
                .contains("per 1,000");
    }

    @Test
    void coordinatesPlaceTheVerticesIfAllHaveThem() throws IOException {
        String command = DENOISE + " --rule soft --png ~p.png";
        succeed(command);
        byte[] computed = Files.readAllBytes(folder.resolve("p.png"));

        writeTable("places.csv", "x,y", v -> v % SIDE + "," + Math.pow(v - v % SIDE, 0.7));
        succeed(command + " --coordinates ~places.csv");
        assertThat(Files.readAllBytes(folder.resolve("p.png")))
                .startsWith(0x89, 'P', 'N', 'G')
                .isNotEqualTo(computed);

        write("places.csv", read("places.csv").replaceFirst("v9,.*\n", ""));
        assertThat(succeed(command + " --coordinates ~places.csv").err()).contains("no coordinates for 1 vertex");
        assertThat(Files.readAllBytes(folder.resolve("p.png"))).isEqualTo(computed);
    }
}
