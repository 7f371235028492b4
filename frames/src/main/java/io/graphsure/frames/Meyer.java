package io.graphsure.frames;

import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.Spectrum;
import io.graphsure.core.spi.SpectralFrame;
import java.util.List;
import java.util.stream.IntStream;

/** Bands that each peak at half the frequency of the next. */
record Meyer(int bands) implements SpectralFrame {
    @Override
    public List<Kernel> kernels(Spectrum spectrum) {
        return Bands.peakingAt(
                IntStream.range(0, bands)
                        .mapToDouble(band -> Math.scalb(spectrum.largest() * 2 / 3, band + 1 - bands))
                        .toArray(),
                Window.MEYER);
    }
}
