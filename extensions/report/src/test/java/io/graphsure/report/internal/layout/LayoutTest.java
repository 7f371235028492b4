package io.graphsure.report.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.fixtures.TestGraphs;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class LayoutTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.awkward();
    }

    @Property(seed = "1", tries = 60)
    void componentsLieApartAndInsideThePicture(@ForAll("graphs") Graph graph) {
        Placement placement = ComputedLayout.of(graph);

        Points points = new Points(placement.x(), placement.y());
        List<Box> boxes = Members.of(graph).stream()
                .map(vertices -> points.select(vertices).bounds())
                .toList();
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            assertThat(box.x()).isBetween(0.0, Placement.WIDTH - box.width());
            assertThat(box.y()).isBetween(0.0, placement.height() - box.height());
            assertThat(boxes.subList(0, i)).allMatch(other -> other.gapTo(box) > 0);
        }
    }

    @Test
    void aRingBecomesACircle() {
        Placement placement = ComputedLayout.of(TestGraphs.ring(40));

        for (int v = 0; v < 20; v++) {
            assertThat(distance(placement, v, v + 20)).isCloseTo(Placement.WIDTH - 2 * Placement.MARGIN, within(25.0));
        }
    }

    @Test
    void aLargeGridUnfolds() {
        int side = 100;
        Placement placement = ComputedLayout.of(TestGraphs.grid(side));

        assertThat(distance(placement, 0, side * side - 1)).isGreaterThan(1000);
        assertThat(distance(placement, side - 1, side * side - side)).isGreaterThan(1000);
        TestGraphs.grid(side)
                .forEachEdge((from, to, weight) ->
                        assertThat(distance(placement, from, to)).isLessThan(40));
    }

    @Test
    void theDateLineSplitsNothing() {
        Placement placement =
                onGlobe(TestGraphs.ring(4), new double[] {178, 179, -179, -178}, new double[] {0, 0, 0, 1});

        assertThat(placement.x()).isSorted();
        assertThat(distance(placement, 1, 2) / distance(placement, 0, 1)).isCloseTo(2, within(0.01));
        assertThat(placement.y()[3]).as("north is up").isLessThan(placement.y()[2]);
    }

    @Test
    void aDegreeOfLongitudeIsHalfAsLongAtSixtyNorth() {
        Placement placement = onGlobe(TestGraphs.ring(3), new double[] {10, 11, 10}, new double[] {60, 60, 61});

        assertThat(distance(placement, 0, 1) / distance(placement, 0, 2)).isCloseTo(0.5, within(0.001));
    }

    @Test
    void aDistantIslandGoesInAnInsetAndANearOneStays() {
        GraphBuilder builder = Graph.builder(12);
        IntStream.range(0, 9).forEach(v -> builder.addEdge(v, v + 1));
        double[] longitudes = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 9.2, -60};

        Placement placement = onGlobe(builder.build(), longitudes, new double[12]);

        assertThat(distance(placement, 0, 10)).isGreaterThan(1000);
        assertThat(placement.insets()).hasSize(1);
        assertThat(placement
                        .insets()
                        .get(0)
                        .gapTo(new Box(placement.x()[11], placement.y()[11], 0, 0)))
                .isZero();
    }

    private static Placement onGlobe(Graph graph, double[] longitudes, double[] latitudes) {
        return MapLayout.of(graph, new Geometry(Geometry.Kind.GLOBE, List.of(longitudes, latitudes)));
    }

    private static double distance(Placement placement, int a, int b) {
        return Math.hypot(
                placement.x()[a] - placement.x()[b],
                placement.y()[a] - placement.y()[b]);
    }
}
