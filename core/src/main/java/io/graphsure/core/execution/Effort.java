package io.graphsure.core.execution;

/** Trades time for quality: it sets the polynomial order, the number of probes and the candidates that are mixed. */
public enum Effort {
    /** Quick, and a little less accurate. */
    LOW,
    /** The default. */
    NORMAL,
    /** Several times slower, and a little more accurate. */
    HIGH
}
