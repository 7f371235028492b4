package io.graphsure.integration.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.plugin.Catalog;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.plugin.Provider;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Transform;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.frames.Frames;
import io.graphsure.testkit.NoiseModelContract;
import io.graphsure.testkit.SigmaEstimatorContract;
import io.graphsure.testkit.TableEstimatorContract;
import io.graphsure.testkit.ThresholdRuleContract;
import io.graphsure.testkit.TightFrameContract;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Holds every plug-in on the class path to its contract, with its defaults and with each option that adds code. */
@Tag("slow")
class InstalledPluginsTest {
    private static final Plugins PLUGINS = Plugins.discover();

    @TestFactory
    Stream<DynamicNode> frames() {
        return each(
                PLUGINS.frames(),
                spec -> new TightFrameContract() {
                    @Override
                    protected TightFrame frame(Graph graph) {
                        return on(graph).frames().create(spec);
                    }
                }.clauses(),
                "sgwt:window=meyer",
                "sgwt:base=5");
    }

    @TestFactory
    Stream<DynamicNode> rules() {
        return each(
                PLUGINS.rules(),
                InstalledPluginsTest::ruleClauses,
                "power:beta=auto",
                "block:size=3,layout=consecutive,beta=1",
                "block:partition=generated");
    }

    /** A rule that compares neighbours refuses a tree's wavelets, and is tried on the vertices too. */
    private static Stream<DynamicTest> ruleClauses(String spec) {
        Stream<TightFrame> frames = Stream.concat(
                accepts(spec, Frames.meyer(3)) ? Stream.of(Frames.meyer(3)) : Stream.empty(),
                accepts(spec, Frames.treeHaar()) ? Stream.empty() : Stream.of(Frames.identity()));
        return frames.flatMap(frame -> new ThresholdRuleContract() {
            @Override
            protected ThresholdRule rule(Graph graph) {
                return on(graph).rules().create(spec);
            }

            @Override
            protected TightFrame frame(Graph graph) {
                return frame;
            }
        }.clauses());
    }

    @TestFactory
    Stream<DynamicNode> noiseModels() {
        return each(
                PLUGINS.noiseModels(),
                spec -> new NoiseModelContract() {
                    @Override
                    protected NoiseModel model(Graph graph) {
                        return on(graph).noiseModels().create(spec);
                    }
                }.clauses());
    }

    @TestFactory
    Stream<DynamicNode> sigmaEstimators() {
        return each(
                PLUGINS.sigmaEstimators(),
                spec -> new SigmaEstimatorContract() {
                    @Override
                    protected SigmaEstimator estimator(Graph graph) {
                        return on(graph).sigmaEstimators().create(spec);
                    }
                }.clauses());
    }

    @TestFactory
    Stream<DynamicNode> tableEstimators() {
        return each(
                PLUGINS.tableEstimators(),
                spec -> new TableEstimatorContract() {
                    @Override
                    protected TableEstimator estimator() {
                        return PLUGINS.tableEstimators().create(spec);
                    }
                }.clauses(),
                "band-wiener:basis=fourier",
                "cosine-wiener:basis=vertex",
                "local-rank:vertices=16,lags=1");
    }

    private static Stream<DynamicNode> each(
            Catalog<?> catalog, Function<String, Stream<DynamicTest>> contract, String... variants) {
        assertThat(catalog.providers()).isNotEmpty();
        return Stream.concat(catalog.providers().stream().map(InstalledPluginsTest::leastSpec), Stream.of(variants))
                .map(spec -> dynamicContainer(
                        spec,
                        contract.apply(spec)
                                .map(clause -> DynamicTest.dynamicTest(
                                        spec + " " + clause.getDisplayName(), clause.getExecutable()))));
    }

    /** A plug-in that cannot do without data takes it as its first option, which has no default. */
    private static String leastSpec(Provider<?> provider) {
        boolean needsData = !provider.options().isEmpty()
                && provider.options().get(0).defaultText().isEmpty();
        return provider.name() + (needsData ? ":generated" : "");
    }

    private static Plugins on(Graph graph) {
        return PLUGINS.withData(new GeneratedData(graph.vertexCount()));
    }

    private static boolean accepts(String spec, TightFrame frame) {
        SpectralEngine engine = SpectralEngine.builder(TestGraphs.grid(3)).build();
        Transform transform = frame.prepare(engine);
        Noise noise = Noise.of(engine, NoiseMap.WHITE);
        ThresholdRule rule = on(engine.graph()).rules().create(spec);
        try {
            rule.prepare(RuleContext.of(engine, transform, noise, ThresholdScope.LEVEL, Scaling.SCALED));
            return true;
        } catch (InvalidInputException e) {
            assertThat(e).as("A refusal names the frame that is needed").hasMessageContaining("identity");
            return false;
        }
    }
}
