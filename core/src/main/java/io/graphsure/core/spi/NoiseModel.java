package io.graphsure.core.spi;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.NoiseMap;

/**
 * The shape of the noise: the map A in {@code noise = sigma A z}, where z is white and Gaussian. Every covariance that
 * rules and estimators need is derived from it. Implementations are immutable.
 */
@FunctionalInterface
public interface NoiseModel {
    /** Independent noise of equal variance. */
    NoiseModel WHITE = graph -> NoiseMap.WHITE;

    /** Returns the map on a graph. */
    NoiseMap prepare(Graph graph);
}
