package io.graphsure.thresholds;

import static io.graphsure.thresholds.Problem.SIGMA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spi.FittedThreshold;
import io.graphsure.core.spi.ScalarRule;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.Shrinkage;
import io.graphsure.core.spi.SureCurve;
import io.graphsure.core.spi.Threshold;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.fixtures.TestGraphs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SearchTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.awkward();
    }

    @Provide
    Arbitrary<Double> betas() {
        return Arbitraries.of(1.0, 1.5, 2.0, 3.0, 6.0, 500.0);
    }

    @Property(tries = 150, seed = "1")
    void theSearchEqualsBruteForce(
            @ForAll("graphs") Graph graph,
            @ForAll("betas") double beta,
            @ForAll ThresholdScope scope,
            @ForAll Scaling scaling,
            @ForAll long seed) {
        Problem problem = Problem.on(graph, scope, scaling, seed);
        for (FittedThreshold found :
                problem.fit(Rules.power(beta, Threshold.SURE)).thresholds()) {
            List<Item> items = items(problem, found);
            double least = DoubleStream.concat(
                            DoubleStream.of(0), items.stream().mapToDouble(Item::magnitude))
                    .filter(Double::isFinite)
                    .map(t -> papersSure(items, t, beta))
                    .min()
                    .orElseThrow();
            assertThat(papersSure(items, found.value(), beta)).isCloseTo(least, within(1e-9));
            assertThat(found.sure().orElseThrow()).isCloseTo(least, within(1e-9));
        }
    }

    @Property(tries = 40, seed = "2")
    void theBlockSearchIsNeverWorseThanAFineGrid(
            @ForAll("graphs") Graph graph,
            @ForAll("betas") double beta,
            @ForAll @IntRange(min = 1, max = 9) int size,
            @ForAll ThresholdScope scope,
            @ForAll Scaling scaling,
            @ForAll long seed) {
        Problem problem = Problem.on(graph, scope, scaling, seed);
        BlockLayout layout = seed % 2 == 0 ? BlockLayout.connected(size) : BlockLayout.consecutive(size);
        BlockFamily family = new BlockFamily(new PowerLaw(beta), layout, problem.context());
        var searching = Threshold.SURE.fitting(family, problem.context());
        List<FittedThreshold> found = searching.fit(problem.observation()).thresholds();
        double oracleError = error(problem, searching.fit(problem.withTruth()));
        for (int step = 0; step <= 400; step++) {
            Shrinkage fixed = Threshold.fixed(step * step / 20_000.0)
                    .fitting(family, problem.context())
                    .fit(problem.observation());
            List<FittedThreshold> onGrid = fixed.thresholds();
            for (int group = 0; group < found.size(); group++) {
                assertThat(found.get(group).sure().orElseThrow())
                        .isLessThanOrEqualTo(onGrid.get(group).sure().orElseThrow() + 1e-9);
            }
            assertThat(oracleError).isLessThanOrEqualTo(error(problem, fixed) + 1e-9);
        }
    }

    @Property(tries = 40, seed = "3")
    void blocksOfOneAndARuleFromItsSlopeBothMatchThePowerRule(
            @ForAll("graphs") Graph graph, @ForAll ThresholdScope scope, @ForAll Scaling scaling, @ForAll long seed) {
        Problem problem = Problem.on(graph, scope, scaling, seed);
        double expected = Problem.sure(problem.fit(Rules.power(2, Threshold.SURE)));
        assertThat(Problem.sure(problem.fit(Rules.block(BlockLayout.consecutive(1), 2, Threshold.SURE))))
                .isCloseTo(expected, within(1e-9));
        assertThat(Problem.sure(problem.fit(new Garrote()))).isCloseTo(expected, within(1e-9));
    }

    @Test
    void theGeneralSearchComesCloseAmongManyCandidates() {
        Problem problem = Problem.on(TestGraphs.grid(30), ThresholdScope.GLOBAL, Scaling.SCALED, 1);
        double exact = Problem.sure(problem.fit(Rules.power(2, Threshold.SURE)));
        assertThat(Problem.sure(problem.fit(new Garrote()))).isBetween(exact - 1e-9, exact * 1.01);
    }

    @Test
    void theBestBetaHasTheLeastSure() {
        Problem problem = Problem.on(TestGraphs.grid(9), ThresholdScope.LEVEL, Scaling.SCALED, 2);
        Shrinkage best = problem.fit(Rules.powerWithBestBeta(Threshold.SURE));
        double least = DoubleStream.of(1, 1.5, 2, 3, 4)
                .map(beta -> Problem.sure(problem.fit(Rules.power(beta, Threshold.SURE))))
                .min()
                .orElseThrow();
        assertThat(Problem.sure(best)).isEqualTo(least);
        assertThat(Problem.sure(problem.fit(Rules.power(best.parameters().get("beta"), Threshold.SURE))))
                .isEqualTo(least);
    }

    @Test
    void theSureCurveFollowsTheFormulaAndIsLowestAtTheChoice() {
        Problem problem = Problem.on(TestGraphs.grid(9), ThresholdScope.LEVEL, Scaling.SCALED, 3);
        List<SureCurve> curves = problem.fit(Rules.power(2, Threshold.SURE)).sureCurves(30);
        assertThat(curves).hasSize(3);
        for (SureCurve curve : curves) {
            List<Item> items = items(problem, curve.chosen());
            assertThat(curve.risks())
                    .containsExactly(
                            Arrays.stream(curve.thresholds())
                                    .map(t -> papersSure(items, t, 2))
                                    .toArray(),
                            within(1e-9));
            assertThat(Arrays.stream(curve.risks()).min())
                    .isEqualTo(curve.chosen().sure());
        }
    }

    @Test
    void valuesThatDifferInTheirLastBitsAreSorted() {
        double[] values = new Random(1)
                .ints(5000, 0, 300)
                .mapToDouble(i -> 1 + i * Math.ulp(1.0))
                .toArray();
        assertThat(Arrays.stream(SortedOrder.of(values, values.length))
                        .mapToDouble(i -> values[i])
                        .toArray())
                .isEqualTo(Arrays.stream(values).sorted().toArray());
    }

    private static double error(Problem problem, Shrinkage fitted) {
        Coefficients error = fitted.apply(problem.observation().coefficients())
                .plus(-1, problem.withTruth().truth().orElseThrow());
        return error.dot(error);
    }

    private static List<Item> items(Problem problem, FittedThreshold group) {
        boolean scaled = problem.context().scaling() == Scaling.SCALED;
        return (group.band().isPresent() ? group.band().stream() : IntStream.range(0, 3))
                .boxed()
                .flatMap(band -> {
                    double[] values = problem.observation().coefficients().band(band);
                    double[] weights = problem.context().noise().variances().band(band);
                    return IntStream.range(0, values.length)
                            .filter(i -> weights[i] > 0)
                            .mapToObj(i -> new Item(
                                    values[i], weights[i], Math.abs(values[i]) / (scaled ? Math.sqrt(weights[i]) : 1)));
                })
                .toList();
    }

    /** The paper's equation (2), with a coefficient at the threshold counted as removed. */
    private static double papersSure(List<Item> items, double t, double beta) {
        double sum = 0;
        for (Item item : items) {
            double ratio = Math.min(1, Math.pow(t / item.magnitude(), beta));
            double slope = item.magnitude() > t ? 1 + (beta - 1) * ratio : 0;
            sum += Math.pow(item.value() * ratio, 2) + SIGMA * SIGMA * item.weight() * (2 * slope - 1);
        }
        return sum;
    }

    private record Item(double value, double weight, double magnitude) {}

    private static final class Garrote implements ScalarRule {
        @Override
        public double apply(double x, double t) {
            return x > t ? x - t * t / x : 0;
        }

        @Override
        public double slope(double x, double t) {
            return x > t ? 1 + t * t / (x * x) : 0;
        }
    }
}
