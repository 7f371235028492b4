package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.thresholds.Rules;
import java.util.List;

/** Provides {@code soft}. */
public final class SoftProvider implements RuleProvider {

    @Override
    public String name() {
        return "soft";
    }

    @Override
    public String summary() {
        return "Soft thresholding: the power rule with beta 1.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RuleOptions.THRESHOLD);
    }

    @Override
    public ThresholdRule create(Options options) {
        return Rules.soft(options.get(RuleOptions.THRESHOLD));
    }
}
