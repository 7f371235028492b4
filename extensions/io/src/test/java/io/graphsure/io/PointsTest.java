package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.io.model.Coordinates;
import io.graphsure.io.model.Repair;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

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
        GraphReader reader = new GraphReader().unweighted(true);
        LoadedGraph found = reader.nearestNeighbors(Coordinates.cartesian(x, y), neighbors);
        assertThat(edges(found)).isEqualTo(edges(LoadedGraph.of(nearest.build(), found.labels())));
        assertThat(edges(reader.withinRadius(Coordinates.cartesian(x, y), 2)))
                .isEqualTo(edges(LoadedGraph.of(close.build(), found.labels())));
    }

    @Test
    void latitudeAndLongitudeGiveGreatCircles() throws IOException {
        LoadedGraph graph = graphs.bandwidth(100.0)
                .withinRadius(file("p.csv", "name,lat,lon / a,0,179.5 / b,0,-179.5 / c,0,170"), 200);
        double degree = 6371.0088 * Math.PI / 180;
        assertThat(graph.graph().edgeCount()).isEqualTo(1);
        assertThat(graph.graph().weightBetween(0, 1)).isCloseTo(Math.exp(-degree * degree / 2e4), within(1e-9));
        assertRefused(
                () -> graphs.nearestNeighbors(file("p.csv", "lat,lon / 0.5,1 / 120.5,1"), 1), "line 3", "--metric");
        assertRefused(
                () -> graphs.nearestNeighbors(file("p.csv", "name,lat / a,0.5 / b,1.5"), 1), "none of longitudes");
    }

    @Test
    void coincidentPointsLeaveABandwidth() throws IOException {
        LoadedGraph graph = graphs.nearestNeighbors(file("p.csv", "x,y / 1,1 / 1,1 / 1,1"), 1);
        assertThat(edges(graph)).isEqualTo("1-2=1.0 1-3=1.0");
        assertThat(count(graph.repairs(), Repair.Kind.COINCIDENT_POINTS)).isEqualTo(2);
    }
}
