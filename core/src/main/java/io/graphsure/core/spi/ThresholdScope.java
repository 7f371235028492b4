package io.graphsure.core.spi;

/** Which coefficients share a threshold. */
public enum ThresholdScope {
    /** Each band has its own. */
    LEVEL,
    /** All bands share one. */
    GLOBAL
}
