package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest extends FileTest {
    @Property(tries = 40, seed = "1")
    void searchesEqualBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 30 + random.nextInt(150);
        int neighbors = 1 + random.nextInt(20);
        // A coarse lattice makes many ties and coincident points.
        double[] x = random.ints(size, 0, 9).asDoubleStream().toArray();
        double[] y = random.ints(size, 0, 9).asDoubleStream().toArray();
        GraphBuilder nearest = Graph.builder(size);
        GraphBuilder close = Graph.builder(size);
        for (int v : IntStream.range(0, size).toArray()) {
            Function<Integer, Double> squared = w -> (x[v] - x[w]) * (x[v] - x[w]) + (y[v] - y[w]) * (y[v] - y[w]);
            List<Integer> others = IntStream.range(0, size)
                    .filter(w -> w != v)
                    .boxed()
                    .sorted(Comparator.comparing(squared))
                    .toList();
            others.subList(0, neighbors).forEach(w -> nearest.addEdge(v, w));
            others.stream().filter(w -> squared.apply(w) <= 4).forEach(w -> close.addEdge(v, w));
        }
        LabeledGraph found = Neighborhood.nearest(neighbors).unweighted(true).connect(Coordinates.cartesian(x, y));
        assertThat(edges(found)).isEqualTo(edges(LabeledGraph.of(nearest.build(), found.labels())));
        assertThat(edges(Neighborhood.within(2).unweighted(true).connect(Coordinates.cartesian(x, y))))
                .isEqualTo(edges(LabeledGraph.of(close.build(), found.labels())));
    }

    @Test
    void latitudeAndLongitudeGiveGreatCircles() throws IOException {
        LabeledGraph graph = Neighborhood.within(200)
                .bandwidth(100)
                .connect(points.read(file("p.csv", "name,lat,lon / a,0,179.5 / b,0,-179.5 / c,0,170")));
        double degree = 6371.0088 * Math.PI / 180;
        assertThat(graph.graph().edgeCount()).isEqualTo(1);
        assertThat(graph.graph().weightBetween(0, 1)).isCloseTo(Math.exp(-degree * degree / 2e4), within(1e-9));
        assertRefused(
                () -> points.read(file("p.csv", "lat,lon / 0.5,1 / 120.5,1")),
                "line 3",
                "PointReader.metric(Metric.EUCLIDEAN)");
        assertRefused(() -> points.read(file("p.csv", "name,lat / a,0.5 / b,1.5")), "none of longitudes");
    }

    @Test
    void aGraphIsConnectedAnewOnlyIfEveryVertexHasAPlace() throws IOException {
        LabeledGraph path = graph("a,b / b,c");
        Neighborhood nearest = Neighborhood.nearest(1).unweighted(true);
        assertRefused(() -> nearest.connect(path), "no coordinates");
        Path some = file("some.csv", "id,x,y / c,1,0 / a,0,0");
        assertRefused(() -> nearest.connect(points.addCoordinates(some, path)), "NaN");
        Path all = file("all.csv", "id,x,y / c,1,0 / b,5,0 / a,0,0");
        assertThat(edges(nearest.connect(points.addCoordinates(all, path)))).isEqualTo("a-c=1.0 b-c=1.0");
    }

    @Test
    void coincidentPointsLeaveABandwidth() throws IOException {
        LabeledGraph graph = Neighborhood.nearest(1).connect(points.read(file("p.csv", "x,y / 1,1 / 1,1 / 1,1")));
        assertThat(edges(graph)).isEqualTo("1-2=1.0 1-3=1.0");
        assertThat(count(graph.repairs(), Repair.Kind.COINCIDENT_POINTS)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"library_id", "Slide", "plate"})
    void noEdgeJoinsTwoSlides(String column) throws IOException {
        Path file = file(
                "p.csv", "id,x,y," + column + " / a,0,0,L / d,0,0.1,R / b,1,0,L / e,1,0.1,R / c,3,0,L / f,3,0.1,R");
        LabeledGraph spots = (column.equals("plate") ? points.groupColumn(column) : points).read(file);
        for (Neighborhood near : List.of(Neighborhood.nearest(1), Neighborhood.within(2.5))) {
            assertThat(edges(near.unweighted(true).connect(spots))).isEqualTo("a-b=1.0 b-c=1.0 d-e=1.0 e-f=1.0");
        }
    }
}
