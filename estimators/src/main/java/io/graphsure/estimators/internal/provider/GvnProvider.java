package io.graphsure.estimators.internal.provider;

import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.SigmaProvider;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.estimators.SigmaEstimators;

/** Provides {@code gvn}. */
public final class GvnProvider implements SigmaProvider {

    @Override
    public String name() {
        return "gvn";
    }

    @Override
    public String summary() {
        return "The paper's estimate from the differences across edges.";
    }

    @Override
    public SigmaEstimator create(Options options) {
        return SigmaEstimators.gvn();
    }
}
