package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.thresholds.Rules;
import java.util.List;

/** Provides {@code sparse-dense}. */
public final class SparseDenseProvider implements RuleProvider {
    private static final Option<Double> SIGMAS = RuleOptions.sigmas("4");

    @Override
    public String name() {
        return "sparse-dense";
    }

    @Override
    public String summary() {
        return "Keeps large coefficients, and gives the rest one gain for each band.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SIGMAS);
    }

    @Override
    public ThresholdRule create(Options options) {
        return Rules.sparseDense(options.get(SIGMAS));
    }
}
