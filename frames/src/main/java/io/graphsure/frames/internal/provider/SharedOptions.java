package io.graphsure.frames.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.frames.internal.BandCount;

/** Options that several frames take. */
final class SharedOptions {
    static final Option<Integer> BANDS = Option.integer(
                    "bands", "The number of bands.", BandCount.LEAST, BandCount.MOST)
            .withDefault("6");

    private SharedOptions() {}
}
