package io.graphsure.estimators.internal.provider;

import io.graphsure.core.plugin.NoiseProvider;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.NoiseModel;

/** Provides {@code white}. */
public final class WhiteProvider implements NoiseProvider {

    @Override
    public String name() {
        return "white";
    }

    @Override
    public String summary() {
        return "Independent noise of equal variance.";
    }

    @Override
    public NoiseModel create(Options options) {
        return NoiseModel.WHITE;
    }
}
