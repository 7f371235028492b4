package io.graphsure.integration.defaults;

import static io.graphsure.integration.defaults.Fields.N;
import static io.graphsure.integration.defaults.Fields.codes;
import static io.graphsure.integration.defaults.Fields.column;
import static io.graphsure.integration.defaults.Fields.onField;
import static io.graphsure.integration.defaults.Fields.rms;
import static io.graphsure.integration.defaults.Fields.share;
import static io.graphsure.integration.defaults.Fields.smooth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.pipeline.Candidate;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Counts;
import io.graphsure.estimators.internal.count.HeldOutRisk;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import io.graphsure.integration.count.Maps;
import io.graphsure.tables.Strata;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmallAreasTest {
    private static final double[] TRIALS = column(1, (v, random) -> random.nextInt(10, 80));
    private static final double[] SHARES =
            column(2, (v, random) -> 1 / (1 + Math.exp(-0.8 * smooth(v) - 0.2 * random.nextGaussian())));

    private static double[] binomial(double[] shares, long seed) {
        return column(
                seed,
                (v, random) -> random.doubles((long) TRIALS[v])
                        .filter(draw -> draw < shares[v])
                        .count());
    }

    private static Readings with(double[] values, Readings.Layer layer, double[] known) {
        return Readings.of(List.of(values)).with(layer, List.of(known));
    }

    private static DenoiseResult run(DenoiserBuilder builder, Readings readings) {
        return builder.build().denoiseTable(readings).get(0);
    }

    /** The guess ignores the data, and the firmest prior keeps to it, so the true error is that of the guess. */
    @Test
    void theHeldOutRiskOfProportionsIsUnbiased() {
        double[][] guess = {column(0, (v, random) -> SHARES[v] + 0.06)};
        DoubleSummaryStatistics risks = new DoubleSummaryStatistics();
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 25; seed++) {
            Counts counts = Counts.ofTrials(new double[][] {binomial(SHARES, 10 + seed)}, new double[][] {TRIALS});
            HeldOutRisk risk =
                    new HeldOutRisk(counts, part -> List.of(Candidate.of("fixed", () -> guess)), seed, Workers.of(1));
            double[] weights = new double[risk.size()];
            weights[3] = 1;
            risks.accept(risk.squaredError(weights));
            errors.accept(Math.pow(rms(v -> 0.06 * TRIALS[v]), 2));
        }
        assertThat(risks.getAverage()).isCloseTo(errors.getAverage(), withinPercentage(12));
    }

    @Test
    void exceedanceIsCalibratedAndAgreesWithTheIntervals() {
        double[] chances = new double[5];
        double[] outcomes = new double[5];
        double[] sizes = new double[5];
        for (int seed = 0; seed < 3; seed++) {
            DenoiseResult result = run(
                    onField().intervals(0.9).above(0.5),
                    with(binomial(SHARES, 20 + seed), Readings.Layer.TRIALS, TRIALS));
            double[] above = result.exceedance().orElseThrow();
            double[] lower = result.lower().orElseThrow();
            double[] upper = result.upper().orElseThrow();
            for (int v = 0; v < N; v++) {
                assertThat(above[v] > 0.95).isEqualTo(lower[v] > 0.5);
                assertThat(above[v] < 0.05).isEqualTo(upper[v] < 0.5);
                int bin = (int) (4.999 * above[v]);
                chances[bin] += above[v];
                outcomes[bin] += SHARES[v] > 0.5 ? 1 : 0;
                sizes[bin]++;
            }
            assertThat(share(v -> lower[v] <= SHARES[v] && SHARES[v] <= upper[v]))
                    .isBetween(0.82, 0.97);
        }
        IntStream.range(0, 5)
                .forEach(bin -> assertThat(outcomes[bin] / sizes[bin])
                        .isCloseTo(chances[bin] / sizes[bin], within(0.03 + 1.5 / Math.sqrt(sizes[bin]))));
    }

    @Test
    void proportionsNearOneStayProportions() {
        double[] shares = column(0, (v, random) -> 0.97 + 0.014 * smooth(v));
        DenoiseResult result =
                run(onField().intervals(0.99).per(100), with(binomial(shares, 1), Readings.Layer.TRIALS, TRIALS));
        double[] clean = result.values();
        assertThat(Arrays.stream(result.upper().orElseThrow()).max().orElseThrow())
                .isLessThanOrEqualTo(100);
        assertThat(rms(v -> clean[v] - 100 * shares[v])).isLessThan(1.2);
        assertThatThrownBy(() ->
                        run(onField(), with(column(0, (v, random) -> v == 7 ? 99 : 1), Readings.Layer.TRIALS, TRIALS)))
                .hasMessageContainingAll("vertex 7", "99.0 successes");
    }

    @Test
    void aCovariateHelpsAndUselessOnesDoNoHarm() {
        double[] cause = TestGraphs.gaussian(N, 3);
        double[] rates = column(0, (v, random) -> 0.1 * Math.exp(0.4 * cause[v] + 0.2 * smooth(v)));
        Readings counts = with(Maps.poisson(Maps.times(rates, TRIALS), 4), Readings.Layer.EXPOSURE, TRIALS);
        ToDoubleFunction<DenoiseResult> error = result -> Vectors.distance(result.values(), rates);
        DenoiseResult helped = run(onField(), counts.withCovariate("cause", cause));
        double plain = error.applyAsDouble(run(onField(), counts));
        assertThat(error.applyAsDouble(helped)).isLessThan(0.6 * plain);
        assertThat(helped.findings())
                .filteredOn(finding -> finding.code().equals("effect"))
                .singleElement()
                .satisfies(effect -> assertThat(effect.figures().get("effect")).isCloseTo(Math.exp(0.4), within(0.08)));
        assertThat(codes(helped.findings())).contains("no-causal-claim");
        double[] junk = column(5, (v, random) -> v % 9 == 0 ? Double.NaN : random.nextGaussian());
        Readings useless = counts.withCovariate("a", junk)
                .withCovariate("b", junk)
                .withCovariate("c", new double[N])
                .withCategories(
                        "d",
                        IntStream.range(0, N).mapToObj(v -> "kind" + v * 7 % 5).toList());
        assertThat(error.applyAsDouble(run(onField(), useless))).isLessThan(1.03 * plain);
    }

    @Test
    void aCovariateExplainsMeasurementsToo() {
        double[] height = TestGraphs.gaussian(N, 3);
        double[] truth = column(0, (v, random) -> smooth(v) - 2 * height[v]);
        DenoiseResult result = run(
                onField(), Readings.of(List.of(TestGraphs.noisy(truth, 0.5, 4))).withCovariate("height", height));
        double[] clean = result.values();
        assertThat(rms(v -> clean[v] - truth[v])).isLessThan(0.25);
    }

    @Test
    void noValueMovesByMoreThanThreeOfItsErrors() {
        double[] errors = column(1, (v, random) -> v == 5 ? 0 : Math.exp(1.5 * random.nextGaussian()));
        double[] truth = column(2, (v, random) -> 10 * smooth(v) + 3 * random.nextGaussian());
        double[] values = column(3, (v, random) -> truth[v] + errors[v] * random.nextGaussian());
        double[] clean =
                run(onField(), with(values, Readings.Layer.ERRORS, errors)).values();
        assertThat(share(v -> Math.abs(clean[v] - values[v]) > 3 * errors[v])).isZero();
        assertThat(Vectors.distance(clean, truth)).isLessThan(0.6 * Vectors.distance(values, truth));
    }

    @Test
    void suppressedCountsAreUsedAsRanges() {
        double[] rates = column(0, (v, random) -> 0.06 * Math.exp(0.5 * smooth(v)));
        double[] counts = Maps.poisson(Maps.times(rates, TRIALS), 1);
        Readings ranges = with(column(0, (v, random) -> counts[v] < 5 ? 0 : counts[v]), Readings.Layer.EXPOSURE, TRIALS)
                .with(Readings.Layer.MOST, List.of(column(0, (v, random) -> counts[v] < 5 ? 4 : Double.NaN)));
        double dropped = Vectors.distance(
                run(
                                onField(),
                                with(
                                        column(0, (v, random) -> counts[v] < 5 ? Double.NaN : counts[v]),
                                        Readings.Layer.EXPOSURE,
                                        TRIALS))
                        .values(),
                rates);
        assertThat(Vectors.distance(run(onField(), ranges).values(), rates)).isLessThan(0.5 * dropped);
    }

    @Test
    void strataGiveTheExpectedCountsOfIndirectStandardisation() {
        // The young have the rate 3 / 300 and the old 12 / 60.
        Readings ratios = Strata.standardize(Readings.of(List.of(new double[] {1, 2}, new double[] {9, 3}))
                .with(Readings.Layer.EXPOSURE, List.of(new double[] {100, 200}, new double[] {50, 10})));
        assertThat(ratios.column(0)).containsExactly(10, 5);
        assertThat(ratios.layer(Readings.Layer.EXPOSURE, 0).orElseThrow())
                .containsExactly(new double[] {11, 4}, within(1e-12));
    }
}
