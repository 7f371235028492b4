package io.graphsure.frames.internal.provider;

import io.graphsure.core.plugin.FrameProvider;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.frames.Frames;
import java.util.List;

/** Provides {@code itersine}. */
public final class IteratedSineProvider implements FrameProvider {

    @Override
    public String name() {
        return "itersine";
    }

    @Override
    public String summary() {
        return "Iterated-sine bands of equal width.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SharedOptions.BANDS);
    }

    @Override
    public TightFrame create(Options options) {
        return Frames.iteratedSine(options.get(SharedOptions.BANDS));
    }
}
