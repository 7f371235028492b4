package io.graphsure.core.internal.mixture;

/** The squared error that is reported to users. */
final class RiskEstimate {
    private RiskEstimate() {}

    /** All arguments and the result are in units of sigma squared. */
    static double of(double residual, double divergence, double noiseEnergy, int observed) {
        return Math.max(residual + 2 * divergence - noiseEnergy, Math.max(divergence, noiseEnergy / observed) / 2);
    }
}
