package io.graphsure.frames.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.frames.Frames;

/** Options that several frames take. */
final class SharedOptions {
    static final Option<Integer> BANDS = Option.integer("bands", "The number of bands.", 2, Frames.MOST_BANDS)
            .withDefault("6");

    private SharedOptions() {}
}
