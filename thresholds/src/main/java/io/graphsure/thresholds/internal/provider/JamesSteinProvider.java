package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.thresholds.Rules;
import java.util.List;

/** Provides {@code james-stein}. */
public final class JamesSteinProvider implements RuleProvider {

    @Override
    public String name() {
        return "james-stein";
    }

    @Override
    public String summary() {
        return "James-Stein thresholding: the power rule with beta 2.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RuleOptions.THRESHOLD);
    }

    @Override
    public ThresholdRule create(Options options) {
        return Rules.jamesStein(options.get(RuleOptions.THRESHOLD));
    }

    @Override
    public boolean isDefault() {
        return true;
    }
}
