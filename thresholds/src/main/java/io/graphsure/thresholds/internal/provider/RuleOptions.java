package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.spi.Threshold;

/** Options that several rules take. */
final class RuleOptions {
    static final Option<Threshold> THRESHOLD = Option.threshold();

    private RuleOptions() {}

    /** Unlike {@link #THRESHOLD}, this is never searched for and never in the signal's unit. */
    static Option<Double> sigmas(String defaultText) {
        return positive("sigmas", "The threshold, in units of each coefficient's noise.", defaultText);
    }

    static Option<Double> positive(String key, String summary, String defaultText) {
        return Option.number(key, summary)
                .require(value -> value > 0, "positive")
                .withDefault(defaultText);
    }
}
