package io.graphsure.core.spi;

/** How a threshold t applies to a coefficient whose noise has variance sigma^2 w. */
public enum Scaling {
    /** As t sqrt(w), which is what the paper's tables use. */
    SCALED,
    /** As t. */
    UNIFORM;

    /**
     * Returns the size of a value on the scale of thresholds: it is removed by any threshold of at least this. A value
     * that holds no noise is out of reach of scaled thresholds, and its magnitude is infinite.
     */
    public double magnitude(double value, double variance) {
        return this == UNIFORM || value == 0 ? Math.abs(value) : Math.abs(value) / Math.sqrt(variance);
    }
}
