package io.graphsure.core.plugin;

import io.graphsure.core.spi.SigmaEstimator;

/** The service through which a {@link SigmaEstimator} is found by name. */
public interface SigmaProvider extends Provider<SigmaEstimator> {}
