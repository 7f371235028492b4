package io.graphsure.frames;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spectral.Spectrum;
import io.graphsure.core.spi.SpectralFrame;
import io.graphsure.frames.internal.BandCount;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's frame. See {@link Frames#sgwt}. */
record Sgwt(double base, Window window) implements SpectralFrame {
    @Override
    public List<Kernel> kernels(Spectrum spectrum) {
        double finest = finestScale(spectrum);
        if (finest >= BandCount.MOST) {
            throw new InvalidInputException("Frame \"sgwt\": base " + base + " gives " + (long) (finest + 1)
                    + " bands on this graph, but the limit is " + BandCount.MOST
                    + ". Use a larger base, or smaller weights.");
        }
        double[] peaks = IntStream.rangeClosed(0, (int) Math.max(0, finest))
                .mapToDouble(scale -> StrictMath.pow(base, scale - 1))
                .toArray();
        return Bands.peakingAt(peaks, window);
    }

    /** The paper's J, which is negative when the weights are small. */
    private double finestScale(Spectrum spectrum) {
        return Math.floor(StrictMath.log(spectrum.largest()) / StrictMath.log(base)) + 2;
    }

    @Override
    public List<String> warnings(SpectralEngine engine) {
        if (engine.spectrum().largest() >= 1) {
            return List.of();
        }
        return List.of("The frame \"sgwt\" depends on the unit of the weights, and these are so small that it has"
                + " hardly any bands. Scale them up, or use the automatic method, which has no unit.");
    }
}
