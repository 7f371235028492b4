package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.thresholds.Rules;
import java.util.List;

/** Provides {@code linear}. */
public final class LinearProvider implements RuleProvider {
    private static final Option<Double> MARGIN = Option.number(
                    "margin", "By how many standard deviations a band must exceed the noise.")
            .require(margin -> margin >= 0, "at least 0")
            .withDefault("1");

    @Override
    public String name() {
        return "linear";
    }

    @Override
    public String summary() {
        return "One gain for each band, from its energy.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MARGIN);
    }

    @Override
    public ThresholdRule create(Options options) {
        return Rules.linear(options.get(MARGIN));
    }
}
