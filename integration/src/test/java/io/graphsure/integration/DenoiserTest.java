package io.graphsure.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Share;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.SpectralFrame;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import io.graphsure.frames.Frames;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The denoiser as a program uses it. */
class DenoiserTest {
    private static final SpectralEngine GRID =
            SpectralEngine.builder(TestGraphs.grid(14)).build();
    private static final double[] TRUTH = TestGraphs.waveAndDisc(14);
    private static final double[] NOISY = TestGraphs.noisy(TRUTH, 0.3, 1);
    private static final double NONE = Double.NaN;

    @Test
    void aResultGivesAnAccountOfItself() {
        DenoiseResult result = Denoiser.builder(GRID).build().denoise(NOISY);
        assertThat(result.sigmaSource()).startsWith("robust");
        assertThat(result.candidates().stream().mapToDouble(Share::weight).sum())
                .isCloseTo(1, within(1e-9));
        assertThat(result.estimatedRmse().orElseThrow())
                .isCloseTo(Vectors.distance(result.values(), TRUTH) / 14, withinPercentage(30));
        assertThat(result.provenance()).containsEntry("method", "automatic").containsEntry("engine", "exact");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void warnsWhenSigmaIsInDoubt() {
        double[] rough = TestGraphs.gaussian(196, 1);
        assertThat(Denoiser.builder(GRID).build().denoise(rough).warnings())
                .singleElement()
                .asString()
                .contains("explains little");
        assertThat(Denoiser.builder(GRID).sigma(1).build().denoise(rough).warnings())
                .isEmpty();
        assertThat(Denoiser.builder(TestGraphs.ring(6))
                        .build()
                        .denoise(TestGraphs.gaussian(6, 1))
                        .warnings())
                .singleElement()
                .asString()
                .contains("too few vertices", "DenoiserBuilder.sigma(...)");
    }

    @Test
    void aUsersCandidateGetsWeightAsFarAsItHelps() {
        double[] pattern = TestGraphs.gaussian(196, 5);
        ThresholdRule projection = context -> observation -> noisy -> Coefficients.of(
                Vectors.affine(pattern, Vectors.dot(noisy.band(0), pattern) / Vectors.dot(pattern, pattern), 0));
        Denoiser denoiser = Denoiser.builder(GRID)
                .addCandidate(Frames.identity(), projection)
                .sigma(0.3)
                .build();

        List<Share> helped = denoiser.denoise(TestGraphs.noisy(pattern, 0.3, 6)).candidates();
        List<Share> useless = denoiser.denoise(NOISY).candidates();

        assertThat(helped.get(helped.size() - 1).weight()).isGreaterThan(0.8);
        assertThat(useless.get(useless.size() - 1).weight()).isLessThan(0.05);
        assertThatThrownBy(() ->
                        Denoiser.builder(GRID).addCandidate("sgwt", "hard").build())
                .hasMessageContaining("has jumps");
    }

    @Test
    void missingValuesAreFilledUnlessKeptOrOutOfReach() {
        Graph twoPaths =
                Graph.builder(5).addEdge(0, 1).addEdge(1, 2, 3).addEdge(3, 4).build();
        double[] signal = {0, NONE, 4, NONE, NONE};
        DenoiseResult filled = Denoiser.builder(twoPaths).sigma(0).build().denoise(signal);
        assertThat(filled.values()).isEqualTo(new double[] {0, 3, 4, NONE, NONE});
        assertThat(filled.missingCount()).isEqualTo(3);
        assertThat(filled.warnings()).singleElement().asString().contains("stay empty");
        assertThat(Denoiser.builder(twoPaths)
                        .sigma(0)
                        .keepMissing(true)
                        .build()
                        .denoise(signal)
                        .values())
                .isEqualTo(signal);

        double[] empty = {NONE, NONE, NONE, NONE, NONE};
        assertThat(Denoiser.builder(twoPaths).build().denoise(empty).values()).isEqualTo(empty);
    }

    @Test
    void theEstimatedErrorLeavesMissingValuesOut() {
        for (boolean single : List.of(false, true)) {
            var builder = Denoiser.builder(GRID).sigma(0.3);
            Denoiser denoiser = (single ? builder.rule("soft:threshold=1sigma") : builder).build();
            double estimated = 0;
            double actual = 0;
            for (int seed = 0; seed < 40; seed++) {
                double[] noisy = TestGraphs.noisy(TRUTH, 0.3, seed);
                IntStream.range(0, 49).forEach(i -> noisy[4 * i] = NONE);
                DenoiseResult result = denoiser.denoise(noisy);
                double[] errors = Vectors.plus(result.values(), -1, TRUTH);
                estimated += Math.pow(result.estimatedRmse().orElseThrow(), 2);
                actual += IntStream.range(0, 196)
                        .filter(v -> v % 4 > 0)
                        .mapToDouble(v -> errors[v] * errors[v])
                        .average()
                        .orElseThrow();
            }
            assertThat(Math.sqrt(estimated)).isCloseTo(Math.sqrt(actual), withinPercentage(15));
        }
    }

    @Test
    void countsAreStabilisedWithoutBias() {
        double[] rates = Arrays.stream(TestGraphs.waveAndDisc(30))
                .map(x -> Math.exp(1 + 1.5 * x))
                .toArray();
        Random random = new Random(1);
        double[] counts =
                Arrays.stream(rates).map(rate -> poisson(rate, random)).toArray();
        SpectralEngine engine = SpectralEngine.builder(TestGraphs.grid(30)).build();

        DenoiseResult result = Denoiser.builder(engine).counts(true).build().denoise(counts);

        assertThat(result.sigma()).isCloseTo(1, withinPercentage(15));
        assertThat(Arrays.stream(result.values()).min().orElseThrow()).isNotNegative();
        // Squaring back without the correction would lose 4%.
        assertThat(Arrays.stream(result.values()).sum())
                .isCloseTo(Arrays.stream(counts).sum(), withinPercentage(2));
        assertThat(Vectors.snr(rates, result.values()))
                .isGreaterThan(Vectors.snr(
                                rates,
                                Denoiser.builder(engine).build().denoise(counts).values())
                        + 1);
        assertThatThrownBy(() -> Denoiser.builder(GRID).counts(true).build().denoise(NOISY))
                .hasMessageContaining("a count");
    }

    private static double poisson(double rate, Random random) {
        int count = 0;
        for (double time = random.nextExponential(); time < rate; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    @Test
    void clippingLimitsTheResult() {
        double[] free = Denoiser.builder(GRID).build().denoise(NOISY).values();
        assertThat(Denoiser.builder(GRID).clip(0, 1).build().denoise(NOISY).values())
                .isEqualTo(Arrays.stream(free)
                        .map(x -> Math.min(1, Math.max(0, x)))
                        .toArray())
                .isNotEqualTo(free);
    }

    @Test
    void signalsStreamThroughAFewAtATime() {
        AtomicInteger fetched = new AtomicInteger();
        List<Integer> ahead = new ArrayList<>();
        List<double[]> signals = new AbstractList<>() {
            @Override
            public double[] get(int index) {
                fetched.incrementAndGet();
                return NOISY;
            }

            @Override
            public int size() {
                return 300;
            }
        };
        SpectralEngine engine = SpectralEngine.builder(GRID.graph()).threads(2).build();
        Denoiser.builder(engine)
                .rule("soft")
                .build()
                .denoiseAll(signals, result -> ahead.add(fetched.get() - ahead.size()));
        assertThat(ahead).hasSize(300).allMatch(count -> count <= 64);
    }

    @Test
    void reportsProgressAndCanBeInterruptedAndUsedAgain() {
        List<Long> reports = new ArrayList<>();
        SpectralEngine engine = SpectralEngine.builder(GRID.graph())
                .threads(1)
                .progress((stage, done, total) -> {
                    if (stage.equals("Denoising") && reports.add(done) && reports.size() == 1) {
                        Thread.currentThread().interrupt();
                    }
                })
                .build();
        Denoiser denoiser = Denoiser.builder(engine).build();

        assertThatThrownBy(() -> denoiser.denoise(NOISY)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(denoiser.denoise(NOISY).values())
                .isEqualTo(Denoiser.builder(GRID).build().denoise(NOISY).values());
    }

    @Test
    void badSignalsAreRefused() {
        Denoiser denoiser = Denoiser.builder(TestGraphs.ring(3)).build();
        assertThatThrownBy(() -> denoiser.denoise(new double[4]))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("4 values", "3 vertices");
        assertThatThrownBy(() -> denoiser.denoise(new double[] {0, Double.NEGATIVE_INFINITY, 0}))
                .hasMessageContainingAll("vertex 1", "-Infinity");
        assertThatThrownBy(() -> Denoiser.builder(Graph.builder(3).build())).hasMessageContaining("no edges");
    }

    @Test
    void kernelsThatAreNotTightAreRefused() {
        SpectralFrame loose = spectrum -> List.of(x -> Math.exp(-x), x -> 1 - Math.exp(-x));
        assertThatThrownBy(() -> Denoiser.builder(GRID).frame(loose).build())
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("DenoiserTest", "not tight");
    }

    @Test
    void aPlugInThatFailsIsNamed() {
        record Broken(boolean throwing) implements ThresholdRule {
            @Override
            public Prepared prepare(RuleContext context) {
                return observation -> noisy -> noisy.plus(throwing ? Double.parseDouble("oops") : Double.NaN, noisy);
            }
        }
        assertThatThrownBy(() ->
                        Denoiser.builder(GRID).rule(new Broken(true)).build().denoise(NOISY))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("Rule \"Broken", "oops");
        assertThatThrownBy(() ->
                        Denoiser.builder(GRID).rule(new Broken(false)).build().denoise(NOISY))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("Rule \"Broken", "NaN");
    }
}
