package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.graph.Graph;
import io.graphsure.fixtures.SharedData;
import io.graphsure.io.option.Match;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The expected counts are those that the data's README gives. */
@Tag("slow")
class RealFilesTest extends FileTest {
    private static Path real(String name) {
        return SharedData.path("real/" + name);
    }

    @Test
    void trafficJoinsWithNoOptions() {
        try (SignalTable table =
                signals.join(real("traffic-la/los_speed.csv"), graphs.read(real("traffic-la/los_adj.csv")))) {
            assertThat(table.signalCount()).isEqualTo(288);
            assertThat(table.labeledGraph().labels()).hasSize(207).startsWith("773869");
            assertThat(table.signal(0)).startsWith(64.375, 67.625);
            LabeledGraph placed =
                    points.addCoordinates(real("traffic-la/graph_sensor_locations.csv"), table.labeledGraph());
            assertThat(placed.coordinates().orElseThrow().axis(1)).startsWith(34.15497, 34.11621);
        }
    }

    @Test
    void incomeNeedsMatchByPosition() {
        LabeledGraph states = graphs.read(real("us-income/states48.gal"));
        assertRefused(() -> signals.join(real("us-income/usjoin.csv"), states), "SignalReader.match(Match.POSITION)");
        try (SignalTable table = signals.match(Match.POSITION).join(real("us-income/usjoin.csv"), states)) {
            assertThat(table.names()).startsWith("1929").hasSize(81);
            assertThat(table.signal(0)).startsWith(323, 600);
        }
    }

    @Test
    void cellsJoinTheirGenes() {
        LabeledGraph cells =
                Neighborhood.nearest(6).connect(points.read(real("osmfish/osmFISH_prep_cell_coordinates.txt")));
        assertThat(count(cells.repairs(), Repair.Kind.COINCIDENT_POINTS)).isEqualTo(522);
        try (SignalTable table = signals.join(real("osmfish/osmFISH_prep_expression.txt"), cells)) {
            assertThat(table.names()).hasSize(33).startsWith("Gad2");
            assertThat(table.signal(0)).hasSize(5328).startsWith(35, 16);
            assertThat(table.repairs()).isEmpty();
        }
    }

    @Test
    void graphsHaveTheirPublishedCounts() {
        LabeledGraph gal = graphs.read(real("virginia/virginia_queen.gal"));
        Graph matrix = graphs.read(real("virginia/virginia_queen.mtx")).graph();
        assertThat(edges(LabeledGraph.of(matrix, gal.labels()))).isEqualTo(edges(gal));
        assertThat(matrix.edgeCount()).isEqualTo(293);
        LabeledGraph gwt = graphs.read(real("baltimore/baltim_k4.gwt"));
        assertThat(gwt.graph().edgeCount()).isEqualTo(512);
        assertThat(count(gwt.repairs(), Repair.Kind.ONE_WAY_EDGES)).isEqualTo(180);
        assertThat(graphs.read(real("baltimore/baltim_q.gal")).graph().edgeCount())
                .isEqualTo(595);
        Graph books = graphs.read(real("polbooks/polbooks.gml")).graph();
        assertThat(List.of(books.vertexCount(), books.edgeCount())).containsExactly(105, 441);
    }

    @Test
    void anUnmovedMeshIsWrittenByteForByte() throws IOException {
        Path original = real("fandisk/fandisk_original.obj");
        try (SignalTable table = SignalTable.ofMesh(graphs.read(original));
                TableWriter writer = table.writer()) {
            assertThat(table.signal(2)).hasSize(6475);
            writer.put(0, table.signal(0))
                    .put(1, table.signal(1))
                    .put(2, table.signal(2))
                    .writeTo(folder.resolve("out.obj"));
        }
        assertThat(folder.resolve("out.obj")).hasSameBinaryContentAs(original);
    }

    @Test
    void isolatedTaxiZonesComeFromTheSignal() {
        try (SignalTable table = signals.join(
                SharedData.path("paper/nyc-taxi/fare-2.5.csv"),
                graphs.read(SharedData.path("paper/nyc-taxi/edges.csv")))) {
            assertThat(table.labeledGraph().labels()).hasSize(265);
            assertThat(table.graph().edgeCount()).isEqualTo(7170);
        }
    }
}
