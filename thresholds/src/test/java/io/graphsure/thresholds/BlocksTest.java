package io.graphsure.thresholds;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.Threshold;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BlocksTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.awkward();
    }

    @Property(tries = 100, seed = "1")
    void grownBlocksAreConnectedAndAtMostTwiceTheSize(
            @ForAll("graphs") Graph graph, @ForAll @IntRange(min = 1, max = 12) int size) {
        int[] labels = ConnectedBlocks.grow(graph, size);
        GraphBuilder within = Graph.builder(labels.length);
        graph.forEachEdge((a, b, weight) -> within.addEdge(a, b, labels[a] == labels[b] ? 1 : 0));
        var pieces = within.build().components();
        assertThat(pieces.count()).isEqualTo(Arrays.stream(labels).distinct().count());
        assertThat(IntStream.range(0, pieces.count()).map(pieces::size).max().orElseThrow())
                .isLessThanOrEqualTo(2 * size);
    }

    @Test
    void grownBlocksOnAGridHaveAboutTheSizeAskedFor() {
        assertThat(Arrays.stream(ConnectedBlocks.grow(TestGraphs.grid(30), 9))
                        .distinct()
                        .count())
                .isBetween(90L, 110L);
    }

    @Test
    void aCallersPartitionIsShrunkByItsNorms() {
        Problem problem = Problem.on(TestGraphs.ring(4), ThresholdScope.GLOBAL, Scaling.UNIFORM, 1);
        double[] values = {3, 0.6, 4, -0.8};
        BlockFamily family =
                new BlockFamily(new PowerLaw(2), BlockLayout.partition(new int[] {7, -2, 7, -2}), problem.context());
        assertThat(family.shrink(0, values, 2.5)).containsExactly(2.25, 0, 3, -0.0);
    }

    @Test
    void covariancesTooLargeToStoreGiveTheSameForms() {
        RuleContext context = Problem.on(TestGraphs.grid(5), ThresholdScope.LEVEL, Scaling.SCALED, 1)
                .context();
        Blocks[] blocks = BlockLayout.connected(4).on(context.engine().graph(), context.transform());
        double[] values = TestGraphs.gaussian(25, 2);
        assertThat(Vectors.largestDifference(
                        new BlockCovariance(context.noise(), blocks, false).quadraticForms(1, values),
                        new BlockCovariance(context.noise(), blocks, true).quadraticForms(1, values)))
                .isLessThan(1e-13);
    }

    @Test
    void hardThresholdingKeepsWhatExceedsTheUniversalThreshold() {
        Problem problem = Problem.on(TestGraphs.grid(8), ThresholdScope.GLOBAL, Scaling.SCALED, 4);
        var fitted = problem.fit(Rules.hard(Threshold.UNIVERSAL));
        double[] values = problem.observation().coefficients().band(0);
        double[] weights = problem.context().noise().variances().band(0);
        double[] expected = IntStream.range(0, 64)
                .mapToDouble(i ->
                        Math.abs(values[i]) > Problem.SIGMA * Math.sqrt(2 * Math.log(64) * weights[i]) ? values[i] : 0)
                .toArray();
        assertThat(Vectors.norm(expected)).isStrictlyBetween(0.0, Vectors.norm(values));
        assertThat(Vectors.largestDifference(
                        fitted.apply(problem.observation().coefficients()).band(0), expected))
                .isZero();
        assertThat(fitted.thresholds().get(0).sure()).isEmpty();
    }
}
