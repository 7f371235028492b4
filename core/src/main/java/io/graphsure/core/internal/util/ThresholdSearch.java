package io.graphsure.core.internal.util;

import java.util.function.DoubleUnaryOperator;

/** Chooses thresholds in place of a rule's own search, which sees only one part of a graph. */
@FunctionalInterface
public interface ThresholdSearch {
    /**
     * Returns a threshold.
     *
     * @param group the band, or 0 if all bands share the threshold
     * @param sure the owned vertices' share of SURE, as a function of the threshold
     */
    double choose(int group, DoubleUnaryOperator sure);
}
