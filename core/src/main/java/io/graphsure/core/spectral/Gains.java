package io.graphsure.core.spectral;

import java.util.List;

/** Reads the gains of kernels, for the filter banks of both engines. */
final class Gains {
    private Gains() {}

    static double of(List<Kernel> kernels, int band, double lambda) {
        double gain = kernels.get(band).at(lambda);
        if (!Double.isFinite(gain)) {
            throw new IllegalArgumentException(
                    "Kernel " + band + " must be finite, but was " + gain + " at frequency " + lambda + ".");
        }
        return gain;
    }
}
