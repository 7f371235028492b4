package io.graphsure.examples;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.Multibinder;
import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.plugin.NoiseProvider;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.guice.DenoiserFactory;
import io.graphsure.guice.GraphSureModule;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Wires a denoiser with Guice, for sensors along a pipe whose noise the application knows. */
public final class Injection {
    private static final int SENSORS = 200;

    private Injection() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        // Every fourth sensor is of an older kind.
        Calibration calibration = new Calibration(sensor -> sensor % 4 == 0 ? 1 : 0.2);
        Denoiser denoiser = Guice.createInjector(
                        new PipeModule(),
                        binder -> binder.bind(Calibration.class).toInstance(calibration))
                .getInstance(Denoiser.class);

        Random random = new Random(1);
        double[] readings = IntStream.range(0, SENSORS)
                .mapToDouble(v -> Math.sin(v / 20.0) + calibration.deviation().applyAsDouble(v) * random.nextGaussian())
                .toArray();
        DenoiseResult result = denoiser.denoise(readings);
        System.out.println("Noise model: " + result.provenance().get("noise"));
        System.out.printf("Sigma, which is truly 1: %.2f%n", result.sigma());
    }

    /** Stands for a service of the application's. */
    record Calibration(IntToDoubleFunction deviation) {}

    static final class PipeModule extends AbstractModule {
        @Override
        protected void configure() {
            install(new GraphSureModule());
            Multibinder.newSetBinder(binder(), NoiseProvider.class).addBinding().to(CalibratedNoise.class);
        }

        @Provides
        @Singleton
        Denoiser denoiser(DenoiserFactory denoisers) {
            return denoisers.builder(pipe()).noise("calibrated").build();
        }
    }

    /** A plug-in that ServiceLoader could not make, since it has a dependency. */
    static final class CalibratedNoise implements NoiseProvider {
        private final Calibration calibration;

        @Inject
        CalibratedNoise(Calibration calibration) {
            this.calibration = calibration;
        }

        @Override
        public String name() {
            return "calibrated";
        }

        @Override
        public String summary() {
            return "Each sensor's noise, as it was calibrated.";
        }

        @Override
        public NoiseModel create(Options options) {
            return graph -> z -> IntStream.range(0, z.length)
                    .mapToDouble(v -> calibration.deviation().applyAsDouble(v) * z[v])
                    .toArray();
        }
    }

    private static Graph pipe() {
        GraphBuilder builder = Graph.builder(SENSORS);
        IntStream.range(1, SENSORS).forEach(v -> builder.addEdge(v - 1, v));
        return builder.build();
    }
}
