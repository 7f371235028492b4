package io.graphsure.estimators.internal.provider;

import io.graphsure.core.plugin.NoiseProvider;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.estimators.NoiseModels;
import java.util.List;

/** Provides {@code deviations}. */
public final class DeviationsProvider implements NoiseProvider {
    private static final Option<List<double[]>> FILE = Option.signals("file", "The standard deviation of each vertex.")
            .require(columns -> columns.size() == 1, "a table with one column of numbers");

    @Override
    public String name() {
        return "deviations";
    }

    @Override
    public String summary() {
        return "Independent noise with a standard deviation for each vertex, times sigma.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FILE);
    }

    @Override
    public NoiseModel create(Options options) {
        return NoiseModels.deviations(options.get(FILE).get(0));
    }
}
