package io.graphsure.estimators.internal.provider;

import io.graphsure.core.plugin.NoiseProvider;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.estimators.NoiseModels;
import java.util.List;

/** Provides {@code covariance}. */
public final class CovarianceProvider implements NoiseProvider {
    private static final Option<double[][]> FILE =
            Option.matrix("file", "The covariance, symmetric and positive semi-definite.");

    @Override
    public String name() {
        return "covariance";
    }

    @Override
    public String summary() {
        return "Noise with any covariance matrix, times sigma squared.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FILE);
    }

    @Override
    public NoiseModel create(Options options) {
        return NoiseModels.covariance(options.get(FILE));
    }
}
