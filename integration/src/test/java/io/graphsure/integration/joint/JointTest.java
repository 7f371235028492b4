package io.graphsure.integration.joint;

import static io.graphsure.integration.joint.Tables.joint;
import static io.graphsure.integration.joint.Tables.like;
import static io.graphsure.integration.joint.Tables.noisy;
import static io.graphsure.integration.joint.Tables.rmse;
import static io.graphsure.integration.joint.Tables.run;
import static io.graphsure.integration.joint.Tables.values;
import static io.graphsure.integration.joint.Tables.waves;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import io.graphsure.core.execution.ComputedList;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Share;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.estimators.NoiseModels;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class JointTest {
    private static final int SIDE = 6;
    private static final double[][] TRUTH = waves(SIDE, 120);
    private static final double[][] NOISY = noisy(TRUTH, 1, 1);
    private static final List<DenoiseResult> BLIND = run(joint(SIDE), NOISY);
    private static final double ERROR = rmse(values(BLIND), TRUTH);

    @Test
    void itFindsSigmaRemovesMostOfTheNoiseAndKnowsItsError() {
        assertThat(ERROR).isLessThan(0.3);
        assertThat(BLIND.get(0).sigma()).isCloseTo(1, within(0.07));
        assertThat(BLIND.get(0).estimatedRmse().orElseThrow()).isBetween(ERROR / 1.5, ERROR * 1.5);
        assertThat(BLIND.get(0).candidates().stream().mapToDouble(Share::weight).sum())
                .isCloseTo(1, within(1e-9));
        assertThat(BLIND).allSatisfy(result -> assertThat(result.warnings()).isEmpty());
    }

    /** The waves have rank 4, and 4 (36 + 120) numbers with 36 means leave sqrt(660 / 4320) = 0.39 of the noise. */
    @Test
    void withoutOrderItStillUsesTheCorrelation() {
        assertThat(rmse(
                        values(run(joint(SIDE), like(NOISY, (t, v) -> NOISY[t * 47 % 120][v]))),
                        like(TRUTH, (t, v) -> TRUTH[t * 47 % 120][v])))
                .isLessThan(0.42);
    }

    @Test
    void theResultFollowsTheUnitAndOffsetOnAnyNumberOfThreads() {
        double[][] scaled = values(run(joint(SIDE), like(NOISY, (t, v) -> 1024 * NOISY[t][v] + 1e5)));
        assertThat(rmse(like(scaled, (t, v) -> (scaled[t][v] - 1e5) / 1024), values(BLIND)))
                .isLessThan(1e-4);
        SpectralEngine serial =
                SpectralEngine.builder(TestGraphs.grid(SIDE)).threads(1).build();
        assertThat(values(run(Denoiser.builder(serial).joint(true), NOISY))).isDeepEqualTo(values(BLIND));
    }

    @Test
    void unrelatedColumnsInOtherUnitsLoseNothing() {
        int side = 16;
        double[][] shapes = Tables.of(
                6,
                side * side,
                (t, v) -> t % 2 == 0
                        ? 3 * Math.sin((t + 1) * (v % side) / 9.0 + t * Math.floorDiv(v, side) / 13.0)
                        : (v % side + t * Math.floorDiv(v, side)) % 40 < 17 ? 4 : 0);
        double[][] measured = noisy(shapes, 1, 2);
        double[][] truth = like(shapes, (t, v) -> shapes[t][v] * Math.pow(10, t));
        double[][] table = like(shapes, (t, v) -> measured[t][v] * Math.pow(10, t));
        double[][] together = values(run(joint(side), table));
        double[][] apart = values(run(joint(side).joint(false), table));
        for (int t = 0; t < truth.length; t++) {
            assertThat(Vectors.snr(truth[t], together[t])).isGreaterThan(Vectors.snr(truth[t], apart[t]) - 0.3);
        }
    }

    /** Rank 4 with means leaves 5 / 120 of the mean variance, 156 / 36, and 4 / 31 of a good sensor's: 0.56 in all. */
    @Test
    void noisySensorsAreFoundOrCanBeGiven() {
        double[] deviations = IntStream.range(0, SIDE * SIDE)
                .mapToDouble(v -> v % 7 == 3 ? 5 : 1)
                .toArray();
        double[][] uneven = like(TRUTH, (t, v) -> TRUTH[t][v] + deviations[v] * (NOISY[t][v] - TRUTH[t][v]));
        assertThat(rmse(values(run(joint(SIDE), uneven)), TRUTH)).isLessThan(0.56);
        assertThat(rmse(
                        values(run(
                                joint(SIDE)
                                        .noise(NoiseModels.deviations(deviations))
                                        .sigma(1),
                                uneven)),
                        TRUTH))
                .isLessThan(0.56);
        assertThat(rmse(values(run(joint(SIDE).sigma(1), uneven)), TRUTH))
                .as("taken as even")
                .isGreaterThan(1);
    }

    @Test
    void aColumnThatIsTheMeanOfItsNeighborsIsNotTakenForAnExactOne() {
        double[][] patched = like(NOISY, (t, v) -> t == 50 ? (NOISY[49][v] + NOISY[51][v]) / 2 : NOISY[t][v]);
        List<DenoiseResult> results = run(joint(SIDE), patched);
        assertThat(results).allSatisfy(result -> assertThat(result.sigma()).isBetween(0.5, 1.1));
        assertThat(rmse(values(results), TRUTH)).isLessThan(0.3);
    }

    /** This is cut into patches and blocks of time, most of which are outside the sample. */
    @Test
    @Tag("slow")
    void aLargeTableShowsNoSeams() {
        double[][] truth = waves(30, 1000);
        double[][] estimate = values(run(
                Denoiser.builder(SpectralEngine.builder(TestGraphs.grid(30))
                                .effort(Effort.LOW)
                                .build())
                        .joint(true),
                noisy(truth, 1, 3)));
        double overall = rmse(estimate, truth);
        assertThat(overall).as("rank 4 with means allows 0.097").isLessThan(0.1);
        assertThat(rmse(estimate, truth, (t, v) -> t == 499 || t == 500)).isLessThan(1.5 * overall);
    }

    @Test
    void aUsersEstimatorAndRuleGetWeightWhereTheyHelp() {
        TableEstimator oracle = engine -> noisy -> Tables.of(SIDE * SIDE, TRUTH.length, (v, t) -> TRUTH[t][v]);
        List<DenoiseResult> helped =
                run(joint(SIDE).sigma(1).addJointCandidate(oracle).addCandidate("meyer", "soft"), NOISY);
        assertThat(rmse(values(helped), TRUTH)).isLessThan(0.6 * ERROR);
        assertThat(helped.get(0).candidates()).anyMatch(each -> each.frame().startsWith("meyer"));
    }

    @Test
    void clippingAndAnExactTableAreRespected() {
        assertThat(List.of(values(run(joint(SIDE).clip(-1, 1), NOISY))))
                .allSatisfy(column -> assertThat(
                                Arrays.stream(column).map(Math::abs).max().orElseThrow())
                        .isEqualTo(1));
        assertThat(values(run(joint(SIDE).sigma(0), NOISY))).isDeepEqualTo(NOISY);
        double[][] constant = like(TRUTH, (t, v) -> 3);
        assertThat(rmse(values(run(joint(SIDE), constant)), constant)).isLessThan(1e-12);
    }

    @Property(tries = 25, seed = "1")
    void anyGraphAndShapeGivesFiniteValues(
            @ForAll("graphs") Graph graph,
            @ForAll @IntRange(min = 1, max = 30) int times,
            @ForAll boolean gaps,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] table = Tables.of(
                times,
                graph.vertexCount(),
                (t, v) -> gaps && t > 0 && random.nextInt(3) == 0
                        ? Double.NaN
                        : t % 4 == 3 ? 1 : v + random.nextGaussian());
        assertThat(List.of(values(run(Denoiser.builder(graph).joint(true).outliers(seed % 2 == 0), table))))
                .allMatch(column ->
                        Arrays.stream(column).allMatch(value -> Math.abs(value) < 3 * graph.vertexCount() + 10));
    }

    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.awkward();
    }

    @Test
    void whatCannotBeDoneIsRefusedWithTheReason() {
        assertThatThrownBy(() -> joint(SIDE).noise("neighbor:alpha=0.2").build())
                .hasMessageContaining("independent between vertices");
        assertThatThrownBy(() -> joint(SIDE).rule("hard:threshold=universal").build())
                .hasMessageContaining("has jumps");
        assertThatThrownBy(() ->
                        joint(SIDE).joint(false).addJointCandidate("low-rank").build())
                .hasMessageContaining("DenoiserBuilder.joint(true)");
        assertThatThrownBy(() ->
                        joint(SIDE).build().denoiseAll(List.of(NOISY[0], NOISY[1]), new double[] {2, 2}, result -> {}))
                .hasMessageContaining("ascend");
        assertThatThrownBy(() -> run(joint(SIDE).addJointCandidate(engine -> noisy -> new double[1][1]), NOISY))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("1 arrays where 36");
    }

    @Test
    void aTableThatCannotFitIsRefusedBeforeItIsRead() {
        List<double[]> huge = new ComputedList<>(2_000_000, t -> {
            throw new AssertionError("A column was read.");
        });
        Denoiser denoiser = Denoiser.builder(SpectralEngine.builder(TestGraphs.grid(100))
                        .effort(Effort.LOW)
                        .build())
                .joint(true)
                .build();
        assertThatThrownBy(() -> denoiser.denoiseAll(huge))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("10000 vertices by 2000000 signals")
                .hasMessageContaining("GB");
    }
}
