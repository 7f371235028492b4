package io.graphsure.estimators.internal.provider;

import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.SigmaProvider;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.estimators.SigmaEstimators;

/** Provides {@code replicates}. */
public final class ReplicatesProvider implements SigmaProvider {

    @Override
    public String name() {
        return "replicates";
    }

    @Override
    public String summary() {
        return "From the scatter of columns that are repeats of one signal.";
    }

    @Override
    public SigmaEstimator create(Options options) {
        return SigmaEstimators.replicates();
    }
}
