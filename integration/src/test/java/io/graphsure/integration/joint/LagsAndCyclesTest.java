package io.graphsure.integration.joint;

import static io.graphsure.integration.joint.Tables.like;
import static io.graphsure.integration.joint.Tables.noisy;
import static io.graphsure.integration.joint.Tables.rmse;
import static io.graphsure.integration.joint.Tables.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.internal.method.run.TimeGrid;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.tables.Check;
import io.graphsure.tables.LearnedGraph;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class LagsAndCyclesTest {
    private static final int SIDE = 4;
    private static final int N = SIDE * SIDE;
    private static final Graph GRID = TestGraphs.grid(SIDE);

    private static List<DenoiseResult> run(Graph graph, double[][] table) {
        return Denoiser.builder(graph).build().denoiseTable(Readings.of(List.of(table)));
    }

    /** The source is white, so nothing but the lag tells of a sensor's outage. */
    @Test
    void whatReachesOneSensorFirstFillsTheNext() {
        double[] source = TestGraphs.gaussian(620, 1);
        double[][] truth = Tables.of(600, N, (t, v) -> source[t + N - v]);
        BiPredicate<Integer, Integer> hidden = (t, v) -> v % 4 == 1 && t / 40 % 8 == v / 4;
        double[][] read = noisy(truth, 0.1, 2);
        assertThat(rmse(
                        values(run(GRID, like(read, (t, v) -> hidden.test(t, v) ? Double.NaN : read[t][v]))),
                        truth,
                        hidden))
                .isLessThan(0.3);
    }

    /** Each sensor has a day of its own that is rough, so neither neighbours nor interpolation help. */
    @Test
    void aCycleFillsBlackoutsAndWholeDaysWithoutTimes() {
        double[][] day = noisy(new double[23][N], 1, 1);
        double[][] truth = Tables.of(23 * 14 + 9, N, (t, v) -> day[t % 23][v]);
        BiPredicate<Integer, Integer> hidden = (t, v) -> t / 6 % 11 == 5 || (v % 5 == 0 && t / 23 == v / 2 + 3);
        double[][] read = noisy(truth, 0.3, 2);
        double[][] result = values(run(GRID, like(read, (t, v) -> hidden.test(t, v) ? Double.NaN : read[t][v])));
        assertThat(rmse(result, truth, hidden)).isLessThan(0.2);
        assertThat(rmse(result, truth, hidden.negate())).isLessThan(0.16);
    }

    @Test
    void nightsGetNoSlotButAMissingHourDoes() {
        double[] times = IntStream.range(0, 5 * 24)
                .filter(hour -> hour % 24 >= 6 && hour != 60)
                .mapToDouble(hour -> 3600.0 * hour)
                .toArray();
        assertThat(TimeGrid.of(times, true).length()).isEqualTo(5 * 18);
    }

    @Test
    void intervalsOfFillsWidenInAnEpisode() {
        IntToDoubleFunction size = t -> t / 50 % 5 == 2 ? 5 : 1;
        double[][] unit = noisy(new double[500][N], 1, 1);
        double[][] truth = like(unit, (t, v) -> size.applyAsDouble(t) * unit[t][v]);
        SplittableRandom random = new SplittableRandom(2);
        double[][] read = like(truth, (t, v) -> random.nextInt(8) == 0 ? Double.NaN : truth[t][v]);
        List<DenoiseResult> results =
                Denoiser.builder(GRID).sigma(0.05).intervals(0.9).build().denoiseTable(Readings.of(List.of(read)));
        double covered = IntStream.range(0, 500)
                .filter(t -> size.applyAsDouble(t) > 1)
                .boxed()
                .flatMapToDouble(t -> Arrays.stream(results.get(t).missing())
                        .mapToDouble(v -> results.get(t).lower().orElseThrow()[v] <= truth[t][v]
                                        && truth[t][v] <= results.get(t).upper().orElseThrow()[v]
                                ? 1
                                : 0))
                .average()
                .orElseThrow();
        assertThat(covered).isBetween(0.8, 0.97);
    }

    @Test
    void aLearnedGraphJoinsLikeRowsAndIsNotFittedToNoise() {
        double[][] courses = noisy(new double[120][5], 1, 1);
        double[][] truth = Tables.of(120, 100, (t, v) -> courses[t][v % 5]);
        Readings read = Readings.of(List.of(noisy(truth, 1, 2)));
        Graph learned = LearnedGraph.of(read);
        learned.forEachEdge((u, v, weight) -> assertThat(u % 5).isEqualTo(v % 5));
        assertThat(Denoiser.builder(learned).build().denoiseTable(read).get(0).sigma())
                .isCloseTo(1, within(0.1));
        GraphBuilder path = Graph.builder(100);
        IntStream.range(1, 100).forEach(v -> path.addEdge(v - 1, v));
        assertThat(LearnedGraph.beside(learned, read)).isSameAs(learned);
        Graph both = LearnedGraph.beside(path.build(), read);
        assertThat(both.weightBetween(0, 1)).isPositive();
        assertThat(both.edgeCount()).isGreaterThan(learned.edgeCount());
    }

    @Test
    void theCheckExpectsTheErrorThatFillsHave() {
        double[][] truth = noisy(Tables.waves(SIDE, 200), 0.5, 1);
        SplittableRandom random = new SplittableRandom(2);
        double[][] read = like(truth, (t, v) -> random.nextInt(10) == 0 ? Double.NaN : truth[t][v]);
        Denoiser denoiser = Denoiser.builder(
                        SpectralEngine.builder(GRID).effort(Effort.LOW).build())
                .build();
        Check check = Check.of(denoiser, Readings.of(List.of(read)));
        assertThat(check.fillRmse().orElseThrow())
                .isCloseTo(
                        rmse(values(run(GRID, read)), truth, (t, v) -> Double.isNaN(read[t][v])), withinPercentage(10));
        assertThat(check.verdict()).isEqualTo(Check.Verdict.HELPS);
        assertThat(check.rivals()).containsOnlyKeys("mean", "neighbours", "interpolation");
        assertThat(check.coverage().orElseThrow()).isBetween(0.8, 0.97);
    }

    @Test
    void theCheckDoesNotPraiseTheDenoisingOfPureNoise() {
        Check check = Check.of(
                Denoiser.builder(TestGraphs.grid(15)).build(), Readings.of(List.of(TestGraphs.gaussian(225, 1))));
        assertThat(check.verdict()).isNotEqualTo(Check.Verdict.HELPS);
    }
}
