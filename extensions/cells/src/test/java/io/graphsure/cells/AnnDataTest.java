package io.graphsure.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.io.GraphReader;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.Neighborhood;
import io.graphsure.io.PointReader;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import io.graphsure.io.TableWriter;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The files are from the script beside them. Results are read back with jHDF, which shares no code with their writer.
 */
class AnnDataTest {
    private static final Path ANNOTATED = Path.of("src/test/files/annotated.h5ad");
    private static final Path WITHOUT_X = Path.of("src/test/files/without-x.h5ad");

    @TempDir
    Path folder;

    private HdfFile tenfold(SignalTable table) throws IOException {
        try (table;
                TableWriter writer = table.writer()) {
            for (int signal = 0; signal < table.signalCount(); signal++) {
                writer.put(
                        signal,
                        Arrays.stream(table.signal(signal))
                                .map(value -> 10 * value)
                                .toArray());
            }
            writer.writeTo(folder.resolve("out.h5ad"));
        }
        return new HdfFile(folder.resolve("out.h5ad"));
    }

    private static Object data(HdfFile file, String path) {
        return file.getDatasetByPath(path).getDataFlat();
    }

    @Test
    void aResultIsTheUsersObject() throws IOException {
        try (HdfFile out = tenfold(new SignalReader().read(ANNOTATED));
                HdfFile in = new HdfFile(ANNOTATED)) {
            assertThat((double[]) data(out, "X")).startsWith(0, 10, 20, 30).hasSize(18);
            assertThat(data(out, "layers/input_2/data")).isEqualTo(data(in, "X/data"));
            assertThat(out.getDatasetByPath("uns/note/by").getData()).isEqualTo("Zoë");
            for (String path : List.of(
                    "obs/sample/codes",
                    "var/mito",
                    "obsm/spatial/x",
                    "obsp/delaunay_distances/data",
                    "layers/input",
                    "varm/loadings",
                    "varp/related")) {
                assertThat(data(out, path)).as(path).isEqualTo(data(in, path));
            }
        }
    }

    @Test
    void allThatRunsAlongTheGenesFollowsTheChoiceOfThem() throws IOException {
        try (HdfFile out = tenfold(new SignalReader().columns(List.of("C", "A")).read(ANNOTATED))) {
            assertThat((double[]) data(out, "X")).startsWith(0, 20, 30, 50);
            assertThat((double[]) data(out, "layers/input_2")).startsWith(0, 2, 3, 5);
            assertThat((String[]) data(out, "var/symbol")).containsExactly("A", "C");
            assertThat((String[]) data(out, "var/mito")).containsExactly("FALSE", "TRUE");
            assertThat((long[]) data(out, "var/length/values")).containsExactly(5, 7);
            assertThat((byte[]) data(out, "var/kind/codes")).containsExactly(0, 0);
            assertThat((float[]) data(out, "varm/loadings")).containsExactly(0, 1, 6, 7);
            assertThat((double[]) data(out, "varp/related")).containsExactly(0, 2, 6, 8);
        }
    }

    @Test
    void aTableJoinsTheCellsOfAnObjectWithoutX() throws IOException {
        Path values = Files.writeString(folder.resolve("v.csv"), "id,v\ns5,5\ns4,4\ns3,3\ns1,1\ns0,0.5\n");
        assertThatThrownBy(() -> new GraphReader().read(WITHOUT_X))
                .hasMessageContainingAll("\"chain\", \"full\"", "GraphReader.sheet");
        LabeledGraph chain = new GraphReader().sheet("chain").read(WITHOUT_X);
        assertThat(chain.graph().edgeCount()).isEqualTo(5);
        try (HdfFile out = tenfold(new SignalReader().join(values, chain))) {
            assertThat((double[]) data(out, "X")).containsExactly(5, 10, Double.NaN, 30, 40, 50);
            assertThat((double[]) data(out, "layers/input")).containsExactly(0.5, 1, Double.NaN, 3, 4, 5);
            assertThat((byte[]) data(out, "obs/sample/codes")).containsExactly(0, 0, 0, 1, 1, 1);
        }
    }

    @Test
    void aNewObjectHasTheTablesOtherColumnsAndTextsOfVariableLength() throws IOException {
        String rows = IntStream.range(0, 500)
                .mapToObj(v -> "é" + v + "," + "x".repeat(10 * v) + ",1.5\n")
                .collect(Collectors.joining());
        try (HdfFile out =
                tenfold(new SignalReader().read(Files.writeString(folder.resolve("v.csv"), "id,note,v\n" + rows)))) {
            assertThat(out.getDatasetByPath("obs/_index").isVariableLength()).isTrue();
            assertThat((String[]) data(out, "obs/_index")).startsWith("é0").endsWith("é499");
            assertThat((String[]) data(out, "obs/note")).startsWith("").endsWith("x".repeat(4990));
        }
    }

    @Test
    void theOnlyGraphIsFoundUnderAnyKey() {
        assertThat(new GraphReader().read(ANNOTATED).graph().weightBetween(0, 1))
                .isEqualTo(1);
    }

    @Test
    void samplesAreKeptApartAndPlacesMayBeADataFrame() {
        LabeledGraph apart = Neighborhood.nearest(1).connect(new PointReader().read(ANNOTATED));
        LabeledGraph together = Neighborhood.nearest(1)
                .connect(new PointReader().groupColumn("none").read(ANNOTATED));

        assertThat(apart.coordinates().orElseThrow().axis(0)).containsExactly(0, 1, 3, 0.1, 1.1, 3.1);
        assertThat(edges(apart)).containsExactly("0-1", "1-2", "3-4", "4-5");
        assertThat(edges(together)).containsExactly("0-3", "1-4", "2-5");
    }

    private static List<String> edges(LabeledGraph graph) {
        List<String> edges = new ArrayList<>();
        graph.graph().forEachEdge((source, target, weight) -> edges.add(source + "-" + target));
        return edges;
    }
}
