package io.graphsure.guice;

import static com.google.inject.multibindings.Multibinder.newSetBinder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Module;
import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.plugin.FrameProvider;
import io.graphsure.core.plugin.NoiseProvider;
import io.graphsure.core.plugin.OptionData;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.plugin.Provider;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.plugin.SigmaProvider;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.Threshold;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.estimators.NoiseModels;
import io.graphsure.estimators.SigmaEstimators;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.frames.Frames;
import io.graphsure.thresholds.Rules;
import java.util.List;
import org.junit.jupiter.api.Test;

class GraphSureModuleTest {
    private static final Graph GRAPH = TestGraphs.grid(6);
    private static final double[] NOISY = TestGraphs.noisy(TestGraphs.waveAndDisc(6), 0.3, 1);

    private static final Module APPLICATION = binder -> {
        binder.bind(Double.class).toInstance(3.0);
        newSetBinder(binder, FrameProvider.class).addBinding().to(OwnFrame.class);
        newSetBinder(binder, RuleProvider.class).addBinding().to(OwnRule.class);
        newSetBinder(binder, NoiseProvider.class).addBinding().to(OwnNoise.class);
        newSetBinder(binder, SigmaProvider.class).addBinding().to(OwnSigma.class);
    };

    @Test
    void discoveredPluginsGiveWhatTheyGiveWithoutGuice() {
        Injector injector = Guice.createInjector(new GraphSureModule(), new GraphSureModule());
        Denoiser injected =
                injector.getInstance(DenoiserFactory.class).builder(GRAPH).build();
        assertThat(injected.denoise(NOISY).values())
                .isEqualTo(Denoiser.builder(GRAPH).build().denoise(NOISY).values());
        assertThat(injector.getInstance(Plugins.class)).isSameAs(injector.getInstance(Plugins.class));
    }

    @Test
    void theApplicationAddsPluginsOfEveryKindWithTheirDependencies() {
        SpectralEngine engine = SpectralEngine.builder(GRAPH).build();
        Denoiser injected = Guice.createInjector(new GraphSureModule(Plugins.none()), APPLICATION)
                .getInstance(DenoiserFactory.class)
                .builder(engine)
                .frame("own")
                .rule("own")
                .noise("own")
                .sigma("own")
                .build();
        Denoiser plain = Denoiser.builder(engine)
                .frame("meyer:bands=3")
                .rule("power:beta=3")
                .noise("neighbor:alpha=0.1")
                .sigma("hpfvn")
                .build();
        assertThat(injected.denoise(NOISY).values())
                .isEqualTo(plain.denoise(NOISY).values());
    }

    @Test
    void aNameThatIsTakenStopsTheApplicationAsItStarts() {
        Module module = new GraphSureModule(Plugins.none().with(new OwnRule(2.0)));
        assertThatThrownBy(() -> Guice.createInjector(module, APPLICATION))
                .isInstanceOf(CreationException.class)
                .hasMessageContaining("Two rules are named \"own\"");
    }

    @Test
    void boundDataReachesOptions() {
        OptionData data = new OptionData() {
            @Override
            public List<double[]> signals(String name) {
                return List.of(new double[] {2, 5});
            }
        };
        NoiseModel model = Guice.createInjector(
                        new GraphSureModule(),
                        binder -> binder.bind(OptionData.class).toInstance(data))
                .getInstance(Plugins.class)
                .noiseModels()
                .create("deviations:calibration");
        assertThat(model.prepare(Graph.builder(2).addEdge(0, 1).build()).apply(new double[] {1, -1}))
                .containsExactly(2, -5);
    }

    abstract static class Own<T> implements Provider<T> {
        private final T plugin;

        Own(T plugin) {
            this.plugin = plugin;
        }

        @Override
        public String name() {
            return "own";
        }

        @Override
        public String summary() {
            return "The application's own.";
        }

        @Override
        public T create(Options options) {
            return plugin;
        }
    }

    static final class OwnFrame extends Own<TightFrame> implements FrameProvider {
        OwnFrame() {
            super(Frames.meyer(3));
        }
    }

    static final class OwnRule extends Own<ThresholdRule> implements RuleProvider {
        @Inject
        OwnRule(Double beta) {
            super(Rules.power(beta, Threshold.SURE));
        }
    }

    static final class OwnNoise extends Own<NoiseModel> implements NoiseProvider {
        OwnNoise() {
            super(NoiseModels.neighbor(0.1));
        }
    }

    static final class OwnSigma extends Own<SigmaEstimator> implements SigmaProvider {
        OwnSigma() {
            super(SigmaEstimators.hpfvn());
        }
    }
}
