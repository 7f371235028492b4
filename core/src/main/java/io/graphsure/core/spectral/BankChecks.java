package io.graphsure.core.spectral;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.transform.Coefficients;
import java.util.List;

/** The checks that the filter banks of both engines make. */
final class BankChecks {
    private BankChecks() {}

    static double gain(List<Kernel> kernels, int band, double lambda) {
        double gain = kernels.get(band).at(lambda);
        if (!Double.isFinite(gain)) {
            throw new IllegalArgumentException(
                    "Kernel " + band + " must be finite, but was " + gain + " at frequency " + lambda + ".");
        }
        return gain;
    }

    static void requireShape(FilterBank bank, Coefficients coefficients) {
        boolean fits = coefficients.bandCount() == bank.bandCount();
        for (int band = 0; fits && band < bank.bandCount(); band++) {
            fits = coefficients.band(band).length == bank.vertexCount();
        }
        if (!fits) {
            throw new InvalidInputException("The coefficients must be " + bank.bandCount() + " bands of "
                    + bank.vertexCount() + " values each, as this filter bank gives them.");
        }
    }
}
