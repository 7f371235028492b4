package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.thresholds.Rules;
import java.util.List;

/** Provides {@code total-variation}. */
public final class TotalVariationProvider implements RuleProvider {
    private static final Option<Double> STRENGTH =
            RuleOptions.positive("strength", "The penalty, in units of the noise.", "10");

    @Override
    public String name() {
        return "total-variation";
    }

    @Override
    public String summary() {
        return "Fits a signal that is constant in pieces. For the identity frame.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(STRENGTH);
    }

    @Override
    public ThresholdRule create(Options options) {
        return Rules.totalVariation(options.get(STRENGTH));
    }
}
