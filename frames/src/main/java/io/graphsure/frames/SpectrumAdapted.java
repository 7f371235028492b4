package io.graphsure.frames;

import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.Spectrum;
import io.graphsure.core.spi.SpectralFrame;
import java.util.List;
import java.util.stream.IntStream;

/** Bands that each hold about as many eigenvalues. */
record SpectrumAdapted(int bands) implements SpectralFrame {
    @Override
    public List<Kernel> kernels(Spectrum spectrum) {
        double[] ranks = IntStream.rangeClosed(0, 2 * (bands - 1))
                .mapToDouble(i -> i / (2.0 * (bands - 1)))
                .toArray();

        double[] quantiles = new double[ranks.length];
        for (int i = 1; i < ranks.length; i++) {
            // A repeated eigenvalue must not fall on a step, which no polynomial follows and rounding decides.
            double leastGap = (1e-4 * spectrum.largest() + 0.25 * quantiles[i - 1]) / bands;
            quantiles[i] = Math.max(spectrum.quantile(ranks[i]), quantiles[i - 1] + leastGap);
        }
        return Bands.evenUnder(Bands.polyline(quantiles, ranks), bands, Window.SINE);
    }
}
