package io.graphsure.estimators.internal.provider;

import io.graphsure.core.plugin.NoiseProvider;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.estimators.NoiseModels;
import java.util.List;

/** Provides {@code neighbor}. */
public final class NeighborProvider implements NoiseProvider {
    private static final Option<Double> ALPHA =
            Option.number("alpha", "The strength of the correlation.").withDefault("0.5");

    @Override
    public String name() {
        return "neighbor";
    }

    @Override
    public String summary() {
        return "The paper's correlated noise: each vertex also gets alpha times its neighbours' noise.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ALPHA);
    }

    @Override
    public NoiseModel create(Options options) {
        return NoiseModels.neighbor(options.get(ALPHA));
    }
}
