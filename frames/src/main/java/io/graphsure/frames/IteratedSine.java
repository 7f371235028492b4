package io.graphsure.frames;

import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.Spectrum;
import io.graphsure.core.spi.SpectralFrame;
import java.util.List;

/** Bands of equal width. */
record IteratedSine(int bands) implements SpectralFrame {
    @Override
    public List<Kernel> kernels(Spectrum spectrum) {
        return Bands.evenUnder(lambda -> lambda / spectrum.largest(), bands, Window.ITERATED_SINE);
    }
}
