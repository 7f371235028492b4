package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.graph.Graph;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistancesTest extends FileTest {
    private static final int SIZE = 60;

    /** Returns the distances between random points in a unit cube. */
    private static double[][] distances(int dimension) {
        Random random = new Random(dimension);
        double[][] points = new double[SIZE][];
        Arrays.setAll(points, v -> random.doubles(dimension).toArray());
        double[][] all = new double[SIZE][SIZE];
        for (int cell = 0; cell < SIZE * SIZE; cell++) {
            double[] a = points[cell / SIZE];
            double[] b = points[cell % SIZE];
            all[cell / SIZE][cell % SIZE] = Math.sqrt(IntStream.range(0, dimension)
                    .mapToDouble(k -> Math.pow(a[k] - b[k], 2))
                    .sum());
        }
        return all;
    }

    private LabeledGraph matrix(double[][] distances, DoubleUnaryOperator value) throws IOException {
        return graph(Arrays.stream(distances)
                .map(row -> Arrays.stream(row)
                        .mapToObj(d -> d == 0 ? "0" : "" + value.applyAsDouble(d))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining(" / ")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void distancesAreToldFromTheWeightsMadeOfThem(int dimension) throws IOException {
        double[][] distances = distances(dimension);
        Random random = new Random(1);

        assertThat(matrix(distances, d -> d).description()).contains("Gaussian");
        assertThat(matrix(distances, d -> Math.ceil(300 * d)).repairs().toString())
                .contains("GraphReader.distances(false)");
        for (DoubleUnaryOperator weight : List.<DoubleUnaryOperator>of(
                d -> 1 / d,
                d -> Math.exp(-d * d),
                d -> 5 - d,
                d -> d < 0.5 ? 1 : 0,
                d -> 1 + random.nextDouble(),
                d -> 1 + random.nextInt(2))) {
            assertThat(matrix(distances, weight).description()).doesNotContain("Gaussian");
        }
    }

    @Test
    void theDistancesOfNeighboursAloneAreKnownToo() throws IOException {
        assertThat(matrix(distances(2), d -> d < 0.3 ? d : 0).description()).contains("Gaussian");
    }

    @Test
    void theUserMayInsistOnWeights() throws IOException {
        graphs.distances(false);
        assertThat(matrix(distances(2), d -> d).graph().weightBetween(3, 4)).isEqualTo(distances(2)[3][4]);
        assertThat(edges(graph("from,to,km / a,b,2 / b,c,4"))).isEqualTo("a-b=2.0 b-c=4.0");
    }

    /** On a ring of evenly spaced points the 8 nearest are 1, 2, 3 and 4 steps away, so h is 2.5. */
    @Test
    void theBandwidthFollowsTheNearNeighbours() throws IOException {
        double[][] ring = new double[SIZE][SIZE];
        for (int v = 0; v < SIZE; v++) {
            int from = v;
            Arrays.setAll(ring[v], to -> Math.min(Math.abs(from - to), SIZE - Math.abs(from - to)));
        }
        Graph graph = matrix(ring, d -> d).graph();

        assertThat(graph.weightBetween(0, 5)).isCloseTo(Math.exp(-2), within(1e-12));
        assertThat(graph.neighborCount(0)).isBetween(18, 20);
    }

    @Test
    void aDurationMayBeEither() {
        assertRefused(() -> graph("from,to,duration / a,b,2 / b,c,4"), "distances(true)", "distances(false)");
    }
}
