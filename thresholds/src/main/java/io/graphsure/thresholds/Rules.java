package io.graphsure.thresholds;

import io.graphsure.core.spi.Threshold;
import io.graphsure.core.spi.ThresholdRule;

/** The rules of this module. Each can also be named in a spec, which its description gives first. */
public final class Rules {
    private Rules() {}

    /**
     * {@code power}: x max(0, 1 - (t / |x|)^beta) on each coefficient. Beta 1 is {@code soft} and beta 2 is {@code
     * james-stein}. The search for the threshold is exact, and takes O(N log N) time for N coefficients.
     *
     * @param beta at least 1
     */
    public static ThresholdRule power(double beta, Threshold threshold) {
        PowerLaw law = new PowerLaw(beta);
        return context -> threshold.fitting(new PowerFamily(law, context), context);
    }

    /** {@code power:beta=auto}: the {@link #power} rule whose beta, among 1, 1.5, 2, 3 and 4, has the least SURE. */
    public static ThresholdRule powerWithBestBeta(Threshold threshold) {
        return new BestBeta(threshold);
    }

    /**
     * {@code hard}: keeps the coefficients above the threshold. It has no valid SURE.
     *
     * @param threshold any but {@link Threshold#SURE}
     */
    public static ThresholdRule hard(Threshold threshold) {
        return new HardRule(threshold);
    }

    /**
     * {@code block}: the {@link #power} rule on the norm of each block, with the full covariance term in its SURE. The
     * search is exact, and takes O(B log B) time for B blocks. The covariances take an analysis of each of the noise's
     * probes, once for all signals.
     */
    public static ThresholdRule block(BlockLayout layout, double beta, Threshold threshold) {
        PowerLaw law = new PowerLaw(beta);
        return context -> threshold.fitting(new BlockFamily(law, layout, context), context);
    }
}
