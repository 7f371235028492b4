package io.graphsure.thresholds.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.spi.Threshold;

/** Options that several rules take. */
final class SharedOptions {
    static final Option<Threshold> THRESHOLD = Option.threshold();

    private SharedOptions() {}
}
