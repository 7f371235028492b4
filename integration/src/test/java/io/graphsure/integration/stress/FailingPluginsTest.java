package io.graphsure.integration.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.exception.PluginException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spectral.Spectrum;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.ScalarRule;
import io.graphsure.core.spi.SigmaContext;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.SpectralFrame;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.frames.Frames;
import io.graphsure.thresholds.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** However a plug-in fails, the error is a {@link PluginException} that names it and no other. */
class FailingPluginsTest {
    private static final Graph GRID = TestGraphs.grid(7);
    private static final double[] NOISY = TestGraphs.noisy(TestGraphs.waveAndDisc(7), 0.3, 1);

    /** What a plug-in does to an array that it would otherwise return. */
    private enum Fault {
        THROWS,
        ASSERTS,
        RECURSES,
        NAN,
        INFINITY,
        NULL,
        SHORT;

        double[] spoil(double[] values) {
            return switch (this) {
                case THROWS -> throw new IllegalStateException("oops");
                case ASSERTS -> throw new AssertionError("oops");
                case RECURSES -> throw new StackOverflowError();
                case NAN -> Arrays.stream(values).map(x -> Double.NaN).toArray();
                case INFINITY ->
                    Arrays.stream(values).map(x -> Double.POSITIVE_INFINITY).toArray();
                case NULL -> null;
                case SHORT -> Arrays.copyOf(values, values.length - 1);
            };
        }

        double spoil(double value) {
            return spoil(new double[] {value})[0];
        }
    }

    private static final Map<String, BiFunction<DenoiserBuilder, Fault, DenoiserBuilder>> PLACES = Map.ofEntries(
            Map.entry("kernels", (builder, fault) -> builder.frame(new BadKernels(fault))),
            Map.entry("analysis", (builder, fault) -> builder.frame(new BadFrame(fault::spoil, same -> same))),
            Map.entry("synthesis", (builder, fault) -> builder.frame(new BadFrame(same -> same, fault::spoil))),
            Map.entry(
                    "added frame",
                    (builder, fault) ->
                            builder.addCandidate(new BadFrame(fault::spoil, same -> same), Rules.linear(1))),
            Map.entry("rule", (builder, fault) -> builder.rule(new BadRule(fault::spoil))),
            Map.entry(
                    "added rule",
                    (builder, fault) -> builder.addCandidate(Frames.identity(), new BadRule(fault::spoil))),
            Map.entry("function", (builder, fault) -> builder.rule(new BadScalar(fault, false))),
            Map.entry("slope", (builder, fault) -> builder.rule(new BadScalar(fault, true))),
            Map.entry(
                    "added function",
                    (builder, fault) -> builder.addCandidate(Frames.meyer(3), new BadScalar(fault, false))),
            Map.entry("noise", (builder, fault) -> builder.noise(new BadNoise(fault))),
            Map.entry("sigma", (builder, fault) -> builder.sigma(new BadSigma(fault))));

    @TestFactory
    Stream<DynamicTest> theErrorNamesTheCulprit() {
        return Stream.of(EngineKind.EXACT, EngineKind.CHEBYSHEV).flatMap(kind -> {
            SpectralEngine engine =
                    SpectralEngine.builder(GRID).engineKind(kind).build();
            return PLACES.keySet().stream()
                    .sorted()
                    .flatMap(place -> Arrays.stream(Fault.values())
                            .map(fault -> dynamicTest(
                                    kind + ", " + place + ", " + fault,
                                    () -> assertThatThrownBy(
                                                    () -> PLACES.get(place)
                                                            .apply(Denoiser.builder(engine), fault)
                                                            .build()
                                                            .denoise(NOISY),
                                                    "%s, %s, %s",
                                                    kind,
                                                    place,
                                                    fault)
                                            .isInstanceOf(PluginException.class)
                                            .hasMessageMatching(
                                                    "(?s)(Frame|Rule|Noise model|Sigma estimator) \"Bad.*"))));
        });
    }

    @Test
    void aProviderThatFailsIsNamed() {
        for (String method : List.of("name", "options", "create", "nothing")) {
            assertThatThrownBy(
                            () -> Denoiser.builder(GRID)
                                    .plugins(Plugins.discover().with(new BadProvider(method)))
                                    .rule("bad")
                                    .build(),
                            "in %s",
                            method)
                    .isInstanceOf(PluginException.class)
                    .hasMessageMatching("(?s).*(BadProvider|\"bad\").*");
        }
    }

    @Test
    void aDenoiserOutlivesAFailure() {
        AtomicBoolean failing = new AtomicBoolean();
        Denoiser denoiser = Denoiser.builder(GRID)
                .addCandidate(
                        Frames.identity(), new BadRule(values -> failing.get() ? Fault.THROWS.spoil(values) : values))
                .build();
        double[] before = denoiser.denoise(NOISY).values();
        failing.set(true);
        assertThatThrownBy(() -> denoiser.denoise(NOISY)).hasRootCauseMessage("oops");
        failing.set(false);
        assertThat(denoiser.denoise(NOISY).values()).isEqualTo(before);
    }

    private record BadKernels(Fault fault) implements SpectralFrame {
        @Override
        public List<Kernel> kernels(Spectrum spectrum) {
            return List.of(lambda -> fault.spoil(1));
        }
    }

    private record BadFrame(UnaryOperator<double[]> analysis, UnaryOperator<double[]> synthesis)
            implements TightFrame, Transform {
        @Override
        public Transform prepare(SpectralEngine engine) {
            return this;
        }

        @Override
        public int vertexCount() {
            return GRID.vertexCount();
        }

        @Override
        public int bandCount() {
            return 1;
        }

        @Override
        public List<Coefficients> analyzeAll(List<double[]> signals) {
            return signals.stream()
                    .map(signal -> Coefficients.of(analysis.apply(signal.clone())))
                    .toList();
        }

        @Override
        public List<double[]> synthesizeAll(List<Coefficients> coefficients) {
            return coefficients.stream()
                    .map(each -> synthesis.apply(each.band(0).clone()))
                    .toList();
        }
    }

    private record BadRule(UnaryOperator<double[]> onBand) implements ThresholdRule {
        @Override
        public ThresholdRule.Prepared prepare(RuleContext context) {
            return observation -> noisy -> Coefficients.of(
                    noisy.bandCount(), band -> onBand.apply(noisy.band(band).clone()));
        }
    }

    private record BadScalar(Fault fault, boolean inSlope) implements ScalarRule {
        @Override
        public double apply(double x, double t) {
            return inSlope ? Math.max(0, x - t) : fault.spoil(x);
        }

        @Override
        public double slope(double x, double t) {
            return inSlope ? fault.spoil(1) : 1;
        }
    }

    private record BadNoise(Fault fault) implements NoiseModel {
        @Override
        public NoiseMap prepare(Graph graph) {
            return fault::spoil;
        }
    }

    private record BadSigma(Fault fault) implements SigmaEstimator {
        @Override
        public SigmaEstimator.Prepared prepare(SigmaContext context) {
            return signals -> fault.spoil(new double[signals.size()]);
        }
    }

    private record BadProvider(String failingMethod) implements RuleProvider {
        private <T> T unlessIn(String method, T value) {
            if (method.equals(failingMethod)) {
                throw new IllegalStateException("oops");
            }
            return value;
        }

        @Override
        public String name() {
            return unlessIn("name", "bad");
        }

        @Override
        public String summary() {
            return "Fails, or else creates nothing.";
        }

        @Override
        public List<Option<?>> options() {
            return unlessIn("options", List.of());
        }

        @Override
        public ThresholdRule create(Options options) {
            return unlessIn("create", null);
        }
    }
}
