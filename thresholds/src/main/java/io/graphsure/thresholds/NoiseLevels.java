package io.graphsure.thresholds;

import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.transform.Coefficients;

/** Measures coefficients against their own noise. */
final class NoiseLevels {
    /** A variance below this fraction of the usual one is rounding, as is the coefficient that has it. */
    private static final double NEGLIGIBLE = 1e-9;

    private final Coefficients variances;
    private final double floor;

    NoiseLevels(RuleContext context) {
        variances = context.noise().variances();
        floor = Math.max(
                1e-150, NEGLIGIBLE * variances.sum() / context.transform().vertexCount());
    }

    /** Returns the square of each value over its variance, as a new array. */
    double[] energies(int band, double[] values, double sigma) {
        double[] weights = variances.band(band);
        double[] energies = new double[values.length];
        double unit = 1 / sigma;
        for (int i = 0; i < values.length; i++) {
            double value = values[i] * unit;
            energies[i] = value * value / (weights[i] + floor);
        }
        return energies;
    }
}
