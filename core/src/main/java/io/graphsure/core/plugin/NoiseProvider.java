package io.graphsure.core.plugin;

import io.graphsure.core.spi.NoiseModel;

/** The service through which a {@link NoiseModel} is found by name. */
public interface NoiseProvider extends Provider<NoiseModel> {}
