package io.graphsure.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest extends CommandTest {
    private static final String QUICK = " --frame sgwt --rule soft --sigma 0.2";

    /** Writes the grid as squares, with the noisy signal, cases and a population. */
    private void writeMap() throws IOException {
        write(
                "map.geojson",
                IntStream.range(0, SIZE)
                        .mapToObj(v -> String.format(
                                Locale.ROOT,
                                """
                {"type":"Feature","properties":{"id":"v%d","y":%s,"cases":%d,"people":%d},"geometry":{"type":"Polygon",
                "coordinates":[[[%5$d,%6$d],[%7$d,%6$d],[%7$d,%8$d],[%5$d,%8$d],[%5$d,%6$d]]]}}""",
                                v,
                                noisy[v],
                                v % 7,
                                100 + v,
                                v % SIDE,
                                v / SIDE,
                                v % SIDE + 1,
                                v / SIDE + 1))
                        .collect(Collectors.joining(",", "{\"features\":[", "]}")));
    }

    @ParameterizedTest
    @CsvSource({"npy, NUMPY", "npz, PK", "xlsx, PK", "h5ad, HDF", "geojson, type", "tsv, id\ty"})
    void theNameOfAnOutputChoosesItsFormat(String extension, String signature) throws IOException {
        writeMap();
        succeed(DENOISE + QUICK + " --out ~out.csv --lower ~lower.csv");
        succeed(DENOISE + QUICK + " --coordinates ~map.geojson --out ~out." + extension + " --lower ~lower."
                + extension);
        for (String name : List.of("out.", "lower.")) {
            Path file = folder.resolve(name + extension);
            assertThat(Files.readString(file, ISO_8859_1).substring(0, 8)).contains(signature);
            try (SignalTable table = new SignalReader().read(file)) {
                assertThat(table.signal(0)).containsExactly(column(read(name + "csv"), 1));
            }
        }
    }

    @Test
    void noFormatIsWrittenUnderTheNameOfAnother() throws IOException {
        assertThat(fail(2, DENOISE + " --out ~out.parquet")).contains("another format", ".csv");
        assertThat(fail(2, DENOISE + " --upper ~out.shp")).contains("another format", ".xlsx");
        assertThat(fail(2, DENOISE + " --out ~out.geojson")).contains("needs a map or coordinates");
        assertThat(fail(2, "simulate --graph ~edges.csv --sigma 1 --truth-out ~truth.mat"))
                .contains("another format");
    }

    @ParameterizedTest
    @CsvSource({
        "--graph ~towns.shp, towns.dbf",
        "--graph ~towns.shp, towns.prj",
        "--graph ~edges.csv --signal ~counts, counts/barcodes.tsv",
        "--graph ~edges.csv --signal ~counts/matrix.mtx, counts/genes.tsv"
    })
    void noOutputReplacesAPartOfAnInput(String input, String part) throws IOException {
        for (String name : List.of("towns.shp", "towns.dbf", "towns.prj")) {
            Files.copy(Path.of("../extensions/maps/src/test/files", name), folder.resolve(name));
        }
        Files.createDirectory(folder.resolve("counts"));
        for (String name : List.of("matrix.mtx", "barcodes.tsv", "genes.tsv")) {
            write("counts/" + name, "unread");
        }

        assertThat(fail(2, "denoise " + input + " --summary ~" + part)).contains(part, "would replace the input");
    }

    @Test
    void pointsGetEightNeighboursOrAllThereAre() throws IOException {
        writeTable("points.csv", "x,y", v -> Math.sqrt(v) + "," + Math.sin(v));
        write("three.csv", "id,x,y\na,0,0\nb,1,0\nc,0,2\n");

        assertThat(succeed("inspect --points ~points.csv").out())
                .isEqualTo(succeed("inspect --points ~points.csv --neighbors 8").out());
        assertThat(succeed("inspect --points ~three.csv").out())
                .contains("2 nearest")
                .doesNotContain("only 3");
    }

    @Test
    void aMapIsTheGraphAndTheSignalAndThePicture() throws IOException {
        writeMap();
        Run run = succeed("denoise --graph ~map.geojson --contiguity rook --columns y --svg ~map.svg" + QUICK);
        assertThat(run.column(1)).containsExactly(succeed(DENOISE + QUICK).column(1), within(1e-9));
        assertThat(read("map.svg")).contains("Each vertex fills its outline.");
    }

    @Test
    void anExposureMayBeAnAttributeOfTheMap() throws IOException {
        writeMap();
        writeTable("cases.csv", "cases", v -> v % 7);
        writeTable("people.csv", "people", v -> 100 + v);
        String command = "denoise --graph ~map.geojson --counts --effort low ";
        double[] rates =
                succeed(command + "--signal ~cases.csv --exposure ~people.csv").column(1);
        assertThat(succeed(command + "--columns cases --exposure-column people").column(2))
                .containsExactly(rates);
        assertThat(succeed(command + "--signal ~cases.csv --exposure-column people")
                        .column(1))
                .containsExactly(rates);
        assertThat(fail(2, command + "--signal ~cases.csv --exposure-column births"))
                .contains("cases.csv", "map.geojson");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --graph @geojson-columbus/columbus.json --columns CRIME | 49
            --graph @shapefile-olinda/olinda1.shp --columns V014 | 470
            --points @shapefile-soho/SohoPeople.shp --neighbors 8 --columns Count | 324
            --points @h5ad-mouse-brain/test_data.h5ad --neighbors 6 --columns 1,2 | 49
            --points @visium-mtx --neighbors 6 --columns 1 | 50
            --points @visium-h5/spatial/tissue_positions_list.csv --signal @visium-h5/filtered_feature_bc_matrix.h5 --neighbors 6 --columns 1 | 2695
            --points @xlsx-quakes/datasets.xlsx --sheet quakes --neighbors 8 --columns depth | 1000
            --graph @npy-connectome/sc_weighted.npy --signal @npy-connectome/fc_weighted.npy --orientation rows --columns 1 | 100
            """)
    void usersOwnFilesAreReadAsTheyAre(String input, int vertices) {
        assertThat(succeed("inspect " + input.replace("@", "^field/native/")).out())
                .containsPattern("Vertices: +" + vertices + "\n")
                .containsPattern("Signals: .* on " + String.format(Locale.ROOT, "%,d", vertices) + " vertices");
    }
}
