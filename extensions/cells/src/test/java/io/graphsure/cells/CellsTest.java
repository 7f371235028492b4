package io.graphsure.cells;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.fixtures.Damage;
import io.graphsure.io.GraphReader;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.Neighborhood;
import io.graphsure.io.PointReader;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import io.graphsure.io.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are from the script beside them. */
class CellsTest {
    private static final Path FILES = Path.of("src/test/files");
    private static final String MATRIX =
            "%%MatrixMarket matrix coordinate integer general\n%note\n2 3 4\n1 1 1\n1 2 2\n2 2 20\n2 3 30\n";

    @TempDir
    Path folder;

    private static void assertCounts(Path file) {
        try (SignalTable table = new SignalReader().read(file)) {
            assertThat(table.labeledGraph().labels()).containsExactly("AAA-1", "CCC-1", "GGG-1");
            assertThat(table.names()).containsExactly("Sox10", "Gäd2");
            assertThat(table.signals()).containsExactly(new double[] {1, 2, 0}, new double[] {0, 20, 30});
        }
    }

    private Path market(String matrix) throws IOException {
        Path counts = Files.createDirectories(folder.resolve("filtered_feature_bc_matrix"));
        Files.writeString(counts.resolve("barcodes.tsv"), "AAA-1\r\nCCC-1\r\nGGG-1");
        Files.writeString(counts.resolve("features.tsv"), "E1\tSox10\tGene Expression\nE2\tGäd2\tGene Expression\n");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(counts.resolve("matrix.mtx.gz")))) {
            out.write(matrix.getBytes(UTF_8));
        }
        return counts;
    }

    @ParameterizedTest
    @ValueSource(strings = {"dense.h5ad", "csr.h5ad", "csc.h5ad", "tenx.h5"})
    void everyFormGivesTheCounts(String name) {
        assertCounts(FILES.resolve(name));
    }

    @Test
    void aMatrixMarketFolderIsKnownByItselfItsMatrixOrItsParent() throws IOException {
        List.of(market(MATRIX), market(MATRIX).resolve("matrix.mtx.gz"), folder).forEach(CellsTest::assertCounts);
    }

    @Test
    void layersAttributesAndNeighboursAreReadToo() {
        Path file = FILES.resolve("dense.h5ad");
        LabeledGraph graph = new GraphReader().read(file);
        assertThat(graph.graph().neighborCount(0)).isEqualTo(2);
        try (SignalTable layer = new SignalReader().sheet("doubled").join(file, graph);
                SignalTable total = new SignalReader().columns(List.of("total")).align(file, graph)) {
            assertThat(layer.signal(1)).containsExactly(0, 40, 60);
            assertThat(total.signals()).containsExactly(new double[] {100, 200, 300});
        }
    }

    /** The spot off the tissue lies between the first two, which are neighbours only without it. */
    @ParameterizedTest
    @ValueSource(strings = {"", "barcode,in_tissue,array_row,array_col,pxl_row_in_fullres,pxl_col_in_fullres\n"})
    void theGraphIsBuiltOnThePixelsOfTheSpotsThatHaveCounts(String header) throws IOException {
        Path positions = Files.writeString(
                Files.createDirectory(folder.resolve("spatial")).resolve("tissue_positions.csv"),
                header + "GGG-1,1.0,9,1,7,500\nTTT-1,0,4,2,7,110\nAAA-1,1,8,3,7,100\nCCC-1,1,2,4,7,120\n");
        Path counts = market(MATRIX);
        for (Path points : List.of(positions, counts)) {
            try (SignalTable table =
                    new SignalReader().join(counts, Neighborhood.nearest(1).connect(new PointReader().read(points)))) {
                assertThat(table.labeledGraph().coordinates().orElseThrow().axis(0))
                        .containsExactly(100, 120, 500);
                assertThat(table.graph().neighborCount(1)).isEqualTo(2);
            }
        }
    }

    @Test
    void aResultHasTheSameNamesAndPlaces() throws IOException {
        Path file = FILES.resolve("csr.h5ad");
        Path out = folder.resolve("out.h5ad");
        try (SignalTable table = new SignalReader().join(file, new PointReader().read(file));
                TableWriter writer = table.writer()) {
            writer.put(0, table.signal(0)).put(1, table.signal(1)).writeTo(out);
            writer.writeTo(folder.resolve("out.csv"));
        }
        assertCounts(out);
        assertThat(new PointReader().read(out).coordinates().orElseThrow().axis(0))
                .containsExactly(0, 1, 3);
        assertThat(folder.resolve("out.csv"))
                .content(UTF_8)
                .isEqualTo("id,Sox10,Gäd2\nAAA-1,1,0\nCCC-1,2,20\nGGG-1,0,30\n");
    }

    @Test
    void falseSizesAndLinksAreRefused() {
        assertThatThrownBy(() -> new SignalReader().read(FILES.resolve("false-size.h5")))
                .hasMessageContaining("more than it holds");
        assertThatThrownBy(() -> new SignalReader().read(FILES.resolve("link.h5")))
                .hasMessageContaining("is a link");
        assertThatThrownBy(() -> new SignalReader().read(market(MATRIX.replace("2 3 4", "2 900000 4"))))
                .hasMessageContaining("names for 2 by 3");
        assertThatThrownBy(() -> new SignalReader().read(market(MATRIX.replace("2 3 4", "2 3 5"))))
                .hasMessageContaining("ends after 4");
        assertThatThrownBy(() -> new SignalReader().read(market(MATRIX + "1 1 1")))
                .hasMessageContaining("there are more");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csr.h5ad", "tenx.h5"})
    void damageIsRefusedOrHarmless(String name) throws IOException {
        Path file = Files.copy(FILES.resolve(name), folder.resolve(name));
        Damage.check(file, 60, () -> new SignalReader().read(file).close());
    }

    @Test
    void aNameStandsForEveryFeatureThatHasIt() throws IOException {
        Path counts = market(MATRIX);
        Files.writeString(counts.resolve("features.tsv"), "E1\tCD8\tGene Expression\nCD8_B\tCD8\tAntibody Capture\n");
        try (SignalTable table = new SignalReader().columns(List.of("CD8")).read(counts)) {
            assertThat(table.signals()).containsExactly(new double[] {1, 2, 0}, new double[] {0, 20, 30});
        }
    }
}
