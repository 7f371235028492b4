package io.graphsure.estimators.internal.provider;

import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.SigmaProvider;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.estimators.SigmaEstimators;

/** Provides {@code differences}. */
public final class DifferencesProvider implements SigmaProvider {

    @Override
    public String name() {
        return "differences";
    }

    @Override
    public String summary() {
        return "From the steps between columns that are consecutive times.";
    }

    @Override
    public SigmaEstimator create(Options options) {
        return SigmaEstimators.differences();
    }
}
