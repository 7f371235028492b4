package io.graphsure.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.spi.NoiseModel;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest {
    private static final Graph EDGE = Graph.builder(2).addEdge(0, 1).build();
    private final Plugins plugins = Plugins.none().with(new Gain());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gain                         | gain:factor=2
            gain:3                       | gain:factor=3
            gain: file=a,b.csv, factor=3 | gain:factor=3,file=a,b.csv
            """)
    void writesOutDefaultsWithoutReadingData(String spec, String full) {
        assertThat(plugins.noiseModels().check(spec)).isEqualTo(full);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gian                   | No noise model is named "gian". Installed noise models: gain.
            gain:factor=0.5        | Noise model "gain": option "factor" must be greater than 1, but was 0.5.
            gain:factor=NaN        | Noise model "gain": option "factor" must be greater than 1, but was NaN.
            gain:factor=           | Noise model "gain": option "factor" must be greater than 1, but was empty.
            gain:fator=2           | Noise model "gain" has no option "fator". Its options: factor, file.
            gain:factor=2,factor=3 | Noise model "gain": option "factor" is given twice.
            """)
    void namesWhatIsWrongInASpec(String spec, String message) {
        assertThatThrownBy(() -> plugins.noiseModels().check(spec))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage(message);
    }

    @Test
    void optionsThatNameDataGetItFromTheApplication() {
        OptionData data = new OptionData() {
            @Override
            public List<double[]> signals(String name) {
                return List.of(new double[] {name.length()});
            }
        };
        NoiseModel model = plugins.withData(data).noiseModels().create("gain:file=abcde");
        assertThat(model.prepare(EDGE).apply(new double[] {1, 2})).containsExactly(10, 20);
        assertThatThrownBy(() -> plugins.noiseModels().create("gain:file=abcde"))
                .hasMessageContainingAll("abcde", "Plugins.withData");
        assertThatThrownBy(() -> plugins.noiseModels().create("gain"))
                .hasMessageContaining("needs the option \"file\"");
    }

    @Test
    void twoProvidersWithOneNameAreBothNamed() {
        assertThatThrownBy(() -> plugins.with(new Twin()))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll(Gain.class.getName(), Twin.class.getName());
    }

    @Test
    void withOnlyCoreTheErrorSaysWhichModulesToAdd() {
        assertThatThrownBy(() -> Denoiser.builder(EDGE).build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("graphsure-frames", "graphsure-thresholds", "graphsure-estimators");
        assertThatThrownBy(() -> Denoiser.builder(EDGE).frame("sgwt").build()).hasMessageContaining("graphsure-frames");
    }

    private static class Gain implements NoiseProvider {
        static final Option<Double> FACTOR = Option.number("factor", "")
                .require(x -> x > 1, "greater than 1")
                .withDefault("2");
        static final Option<List<double[]>> FILE = Option.signals("file", "");

        @Override
        public String name() {
            return "gain";
        }

        @Override
        public String summary() {
            return "Louder noise.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(FACTOR, FILE);
        }

        @Override
        public NoiseModel create(Options options) {
            double gain = options.get(FACTOR) * options.get(FILE).get(0)[0];
            return graph -> z -> Arrays.stream(z).map(x -> gain * x).toArray();
        }
    }

    private static final class Twin extends Gain {}
}
