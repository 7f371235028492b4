package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.thresholds.Rules;
import java.util.List;

/** Provides {@code gate}. */
public final class GateProvider implements RuleProvider {
    private static final Option<Double> SIGMAS = RuleOptions.sigmas("4");

    @Override
    public String name() {
        return "gate";
    }

    @Override
    public String summary() {
        return "A smooth step from removing a coefficient to keeping it whole.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SIGMAS);
    }

    @Override
    public ThresholdRule create(Options options) {
        return Rules.gate(options.get(SIGMAS));
    }
}
