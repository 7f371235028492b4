package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.spi.Threshold;

/** Options that several rules take. */
final class SharedOptions {
    static final Option<Threshold> THRESHOLD = Option.threshold();

    private SharedOptions() {}

    static Option<Double> positive(String key, String summary, String defaultText) {
        return Option.number(key, summary)
                .require(value -> value > 0, "positive")
                .withDefault(defaultText);
    }
}
