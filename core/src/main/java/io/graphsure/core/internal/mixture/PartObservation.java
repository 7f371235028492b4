package io.graphsure.core.internal.mixture;

import io.graphsure.core.internal.util.ThresholdSearch;
import io.graphsure.core.spi.Observation;
import io.graphsure.core.transform.Coefficients;
import java.util.function.DoubleUnaryOperator;

/** An observation of one part of a graph, whose thresholds are chosen for all the parts together. */
record PartObservation(Coefficients coefficients, double sigma, ThresholdSearch search)
        implements Observation, ThresholdSearch {
    @Override
    public double choose(int group, DoubleUnaryOperator sure) {
        return search.choose(group, sure);
    }
}
