package io.graphsure.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphsure.core.plugin.FrameProvider;
import io.graphsure.core.plugin.NoiseProvider;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.Provider;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.plugin.SigmaProvider;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.ScalarRule;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A plug-in of each kind, named "faulty", that fails on request once it is at work. */
public final class FaultyPlugins {
    private static final Option<Fault> FAULT =
            Option.choice("fault", "What goes wrong.", Fault.class).withDefault("none");

    private FaultyPlugins() {}

    /** Writes a jar that installs them. The classes come from the class path. */
    static void writeJar(Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> provider : List.of(Noise.class, Sigma.class, Frame.class, Rule.class)) {
                zip.putNextEntry(new ZipEntry("META-INF/services/" + provider.getInterfaces()[0].getName()));
                zip.write(provider.getName().getBytes(UTF_8));
            }
        }
    }

    enum Fault {
        NONE,
        EXCEPTION,
        ASSERTION,
        NAN,
        MEMORY;

        double spoil(double value) {
            return switch (this) {
                case NONE -> value;
                case EXCEPTION -> throw new IllegalStateException("lost count");
                case ASSERTION -> throw new AssertionError("lost count");
                case NAN -> Double.NaN;
                case MEMORY -> throw new OutOfMemoryError();
            };
        }

        double[] spoil(double[] values) {
            return Arrays.stream(values).map(this::spoil).toArray();
        }
    }

    abstract static class Faulty<T> implements Provider<T> {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public String summary() {
            return "Fails on request.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(FAULT);
        }
    }

    /** White noise. */
    public static final class Noise extends Faulty<NoiseModel> implements NoiseProvider {
        @Override
        public NoiseModel create(Options options) {
            Fault fault = options.get(FAULT);
            return fault == Fault.NONE ? NoiseModel.WHITE : graph -> fault::spoil;
        }
    }

    /** A sigma of 1. */
    public static final class Sigma extends Faulty<SigmaEstimator> implements SigmaProvider {
        @Override
        public SigmaEstimator create(Options options) {
            Fault fault = options.get(FAULT);
            return context -> signals ->
                    signals.stream().mapToDouble(signal -> fault.spoil(1)).toArray();
        }
    }

    /** Keeps every coefficient. */
    public static final class Rule extends Faulty<ThresholdRule> implements RuleProvider {
        @Override
        public ThresholdRule create(Options options) {
            Fault fault = options.get(FAULT);
            return new ScalarRule() {
                @Override
                public double apply(double coefficient, double threshold) {
                    return fault.spoil(coefficient);
                }

                @Override
                public double slope(double coefficient, double threshold) {
                    return 1;
                }
            };
        }
    }

    /** The signal as its only band. */
    public static final class Frame extends Faulty<TightFrame> implements FrameProvider {
        @Override
        public TightFrame create(Options options) {
            return engine -> new OneBand(engine.graph().vertexCount(), options.get(FAULT));
        }
    }

    private record OneBand(int vertexCount, Fault fault) implements Transform {
        @Override
        public int bandCount() {
            return 1;
        }

        @Override
        public List<Coefficients> analyzeAll(List<double[]> signals) {
            return signals.stream()
                    .map(signal -> Coefficients.of(1, band -> fault.spoil(signal)))
                    .toList();
        }

        @Override
        public List<double[]> synthesizeAll(List<Coefficients> coefficients) {
            return coefficients.stream().map(bands -> bands.band(0).clone()).toList();
        }
    }
}
