package io.graphsure.testkit;

import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spi.ScalarRule;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.SpectralFrame;
import java.util.stream.DoubleStream;

/** The other plug-ins that the one under test works with, so that the kit needs only core. */
final class Companions {
    /** Three smooth bands. */
    static final SpectralFrame FRAME = spectrum -> Kernel.partition(DoubleStream.of(0.15, 0.6)
            .<Kernel>mapToObj(edge -> lambda -> Math.exp(-Math.pow(lambda / (edge * spectrum.largest()), 2)))
            .toList());

    /** Soft thresholding. */
    static final ScalarRule RULE = new ScalarRule() {
        @Override
        public double apply(double x, double t) {
            return Math.max(0, x - t);
        }

        @Override
        public double slope(double x, double t) {
            return x > t ? 1 : 0;
        }
    };

    /** The differences across edges, all taken for noise. */
    static final SigmaEstimator SIGMA = context -> signals -> signals.stream()
            .mapToDouble(signal -> {
                DoubleStream.Builder jumps = DoubleStream.builder();
                context.engine()
                        .graph()
                        .forEachEdge((source, target, weight) ->
                                jumps.add(Math.pow(signal[source] - signal[target], 2) / 2));
                return Math.sqrt(
                        jumps.build().filter(Double::isFinite).average().orElse(0));
            })
            .toArray();

    private Companions() {}

    /** Requires a denoiser to take a complete signal and one with gaps, and to return every value that it was given. */
    static void requireDenoises(Sample sample, DenoiserBuilder builder) {
        Denoiser denoiser = builder.sigma(1).build();
        for (NoiseCase noise : new NoiseCase[] {NoiseCase.WHITE, NoiseCase.GAPS}) {
            double[] noisy = noise.observe(sample, Signals.times(5, Signals.plateau(sample.size())), 1, 1);
            double[] clean = denoiser.denoise(noisy).values();
            for (int v = 0; v < noisy.length; v++) {
                Clauses.require(
                        Double.isNaN(noisy[v]) || Double.isFinite(clean[v]),
                        "A denoiser with this plug-in returned %s at vertex %d, given %s.",
                        clean[v],
                        v,
                        noise);
            }
        }
    }
}
