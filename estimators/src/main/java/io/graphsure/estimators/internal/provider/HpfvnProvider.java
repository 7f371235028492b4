package io.graphsure.estimators.internal.provider;

import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.SigmaProvider;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.estimators.SigmaEstimators;

/** Provides {@code hpfvn}. */
public final class HpfvnProvider implements SigmaProvider {

    @Override
    public String name() {
        return "hpfvn";
    }

    @Override
    public String summary() {
        return "The paper's estimate from the frame's finest band.";
    }

    @Override
    public SigmaEstimator create(Options options) {
        return SigmaEstimators.hpfvn();
    }
}
