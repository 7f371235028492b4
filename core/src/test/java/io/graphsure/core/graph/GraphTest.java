package io.graphsure.core.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.exception.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphTest {
    @Property(tries = 100, seed = "1")
    void equalsADenseMatrixOfTheLargestWeights(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(12);
        double[][] dense = new double[n][n];
        GraphBuilder builder = Graph.builder(n);
        for (int edge = random.nextInt(40); edge > 0; edge--) {
            int a = random.nextInt(n);
            int b = random.nextInt(n);
            double weight = random.nextInt(4);
            builder.addEdge(a, b, weight);
            dense[a][b] = a == b ? 0 : Math.max(dense[a][b], weight);
            dense[b][a] = dense[a][b];
        }
        Graph graph = builder.build();

        int arcs = 0;
        for (int a = 0; a < n; a++) {
            double degree = 0;
            for (int b = 0; b < n; b++) {
                assertThat(graph.weightBetween(a, b)).isEqualTo(dense[a][b]);
                degree += dense[a][b];
                arcs += dense[a][b] > 0 ? 1 : 0;
            }
            assertThat(graph.degree(a)).isEqualTo(degree);
        }
        assertThat(2 * graph.edgeCount()).isEqualTo(arcs);
    }

    @Test
    void numbersComponentsByTheirLowestVertex() {
        Components components = Graph.builder(6)
                .addEdge(5, 3)
                .addEdge(4, 2)
                .addEdge(0, 4)
                .build()
                .components();
        assertThat(IntStream.range(0, 6).map(components::of)).containsExactly(0, 1, 0, 2, 0, 2);
        assertThat(IntStream.range(0, components.count()).map(components::size)).containsExactly(3, 1, 2);
    }

    @Test
    void laplaciansOfAPathWithAnIsolatedVertex() {
        Graph graph = Graph.builder(4).addEdge(0, 1, 1).addEdge(1, 2, 3).build();
        double[] signal = {1, 2, 4, 7};
        assertThat(Laplacian.COMBINATORIAL.times(graph, signal)).containsExactly(-1, -5, 6, 0);
        assertThat(Laplacian.NORMALIZED.times(graph, signal))
                .containsExactly(new double[] {0, 1.5 - 2 * Math.sqrt(3), 4 - Math.sqrt(3), 0}, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesABadWeight(double weight) {
        assertThatThrownBy(() -> Graph.builder(2).addEdge(0, 1, weight))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Edge 0-1", Double.toString(weight));
    }

    @Test
    void renumberingBringsTheNeighboursOfAShuffledPathTogether() {
        int n = 40_000;
        List<Integer> labels = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(labels, new Random(1));
        GraphBuilder builder = Graph.builder(n);
        IntStream.range(2, n).forEach(i -> builder.addEdge(labels.get(i - 1), labels.get(i), i));
        Graph graph = builder.build();
        double[] signal = new Random(2).ints(n, 0, 100).asDoubleStream().toArray();

        Renumbering renumbering = graph.renumbering();

        renumbering.graph().forEachEdge((a, b, weight) -> assertThat(b - a).isLessThanOrEqualTo(2));
        assertThat(renumbering.undo(renumbering.graph().adjacencyTimes(renumbering.apply(signal))))
                .isEqualTo(graph.adjacencyTimes(signal));
        assertThat(renumbering.graph().renumbering().isIdentity()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 40_000})
    void aReweightedGraphActsAsOneBuiltWithThoseWeights(int n) {
        Random random = new Random(1);
        GraphBuilder builder = Graph.builder(n);
        IntStream.range(0, 3 * n).forEach(i -> builder.addEdge(random.nextInt(n), random.nextInt(n), 1 + i % 5));
        Graph graph = builder.build();
        GraphBuilder expected = Graph.builder(n);
        graph.forEachEdge((u, v, weight) -> expected.addEdge(u, v, weight + u + 2 * v));
        double[] signal = random.ints(n, 0, 100).asDoubleStream().toArray();
        double[] product = expected.build().adjacencyTimes(signal);

        Graph reweighted = graph.reweighted((u, v, weight) -> weight + u + 2 * v);

        Renumbering order = reweighted.renumbering();
        assertThat(order.isIdentity()).isEqualTo(n == 30);
        assertThat(reweighted.adjacencyTimes(signal)).isEqualTo(product);
        assertThat(order.undo(order.graph().adjacencyTimes(order.apply(signal))))
                .isEqualTo(product);
        assertThatThrownBy(() -> graph.reweighted((u, v, weight) -> 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("finite and positive");
    }
}
