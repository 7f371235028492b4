package io.graphsure.examples.paper.baseline;

import static io.graphsure.fixtures.Vectors.distance;
import static io.graphsure.fixtures.Vectors.largestDifference;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.fixtures.TestGraphs;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrendFilterTest {
    private static final double GAP = 1e-11;
    private static final Graph GRID = TestGraphs.grid(6);

    @Test
    void aStepOnAPathLosesThePenaltyOverEachSidesLength() {
        GraphBuilder path = Graph.builder(6);
        IntStream.range(1, 6).forEach(v -> path.addEdge(v - 1, v, 2));
        double[] x = new TrendFilter(path.build(), 0).new Path(new double[] {0, 0, 5, 5, 5, 5}, GAP).solve(1);
        assertThat(largestDifference(x, new double[] {1, 1, 4.5, 4.5, 4.5, 4.5}))
                .isLessThan(1e-5);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aLargePenaltyLeavesTheMean(int order) {
        double[] y = TestGraphs.gaussian(GRID.vertexCount(), 1);
        double[] mean = new double[y.length];
        Arrays.fill(mean, Arrays.stream(y).average().orElseThrow());
        assertThat(largestDifference(new TrendFilter(GRID, order).new Path(y, 1e-9).solve(100), mean))
                .isLessThan(1e-4);
    }

    /** Builds a problem backwards: x is optimal for y = x + lambda Delta* sign(Delta x). */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void findsASignalThatMeetsTheOptimalityConditions(int order) {
        double[] x = Arrays.stream(TestGraphs.gaussian(GRID.vertexCount(), 2))
                .map(Math::rint)
                .toArray();
        UnaryOperator<double[]> laplacian = f -> Laplacian.COMBINATORIAL.times(GRID, f);
        double[] subgradient = switch (order) {
            case 0 -> signsAcrossEdges(x);
            case 1 ->
                laplacian.apply(
                        Arrays.stream(laplacian.apply(x)).map(Math::signum).toArray());
            default -> laplacian.apply(signsAcrossEdges(laplacian.apply(x)));
        };
        TrendFilter.Path path = new TrendFilter(GRID, order).new Path(Vectors.plus(x, 0.3, subgradient), GAP);
        assertThat(distance(path.solve(0.1), x)).isGreaterThan(0.1);
        assertThat(largestDifference(path.solve(0.3), x)).isLessThan(1e-5);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theOracleIsAsGoodAsAFineGridOfPenalties(int order) {
        double[] truth = TestGraphs.waveAndDisc(6);
        double[] y = TestGraphs.noisy(truth, 0.5, 3);
        TrendFilter filter = new TrendFilter(GRID, order);
        TrendFilter.Path path = filter.new Path(y, 1e-7);
        double least = DoubleStream.iterate(1e-3, penalty -> penalty < 10, penalty -> penalty * 1.1)
                .map(penalty -> distance(path.solve(penalty), truth))
                .min()
                .orElseThrow();
        assertThat(distance(filter.oracle(y, truth), truth)).isBetween(0.99 * least, 1.01 * least);
    }

    private static double[] signsAcrossEdges(double[] f) {
        double[] sums = new double[f.length];
        GRID.forEachEdge((u, v, weight) -> {
            sums[u] += Math.signum(f[u] - f[v]);
            sums[v] -= Math.signum(f[u] - f[v]);
        });
        return sums;
    }
}
