package io.graphsure.core.spi;

/**
 * Stein's estimate of the coefficients' squared error, as a function of one threshold: |h(c) - c|^2 + sigma^2 (2
 * divergence - the sum of the variances). Immutable.
 */
public final class SureCurve {
    private final FittedThreshold chosen;
    private final double[] thresholds;
    private final double[] risks;

    SureCurve(FittedThreshold chosen, double[] thresholds, double[] risks) {
        this.chosen = chosen;
        this.thresholds = thresholds;
        this.risks = risks;
    }

    /** Returns the threshold that was chosen, which is one of the points. */
    public FittedThreshold chosen() {
        return chosen;
    }

    /** Returns the thresholds, ascending from 0, as a new array. */
    public double[] thresholds() {
        return thresholds.clone();
    }

    /** Returns SURE at each threshold, as a new array. */
    public double[] risks() {
        return risks.clone();
    }
}
