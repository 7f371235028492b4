package io.graphsure.frames.internal.provider;

import io.graphsure.core.plugin.FrameProvider;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.frames.Frames;
import java.util.List;

/** Provides {@code meyer}. */
public final class MeyerProvider implements FrameProvider {

    @Override
    public String name() {
        return "meyer";
    }

    @Override
    public String summary() {
        return "Meyer wavelets, in octaves below the largest eigenvalue.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SharedOptions.BANDS);
    }

    @Override
    public TightFrame create(Options options) {
        return Frames.meyer(options.get(SharedOptions.BANDS));
    }
}
