package io.graphsure.frames.internal.provider;

import io.graphsure.core.plugin.FrameProvider;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.frames.Frames;
import io.graphsure.frames.ScaleLayout;
import java.util.List;

/** Provides {@code scales}. */
public final class ScalesProvider implements FrameProvider {
    private static final Option<ScaleLayout> LAYOUT =
            Option.choice("layout", "Where the bands lie.", ScaleLayout.class).withDefault("deep");

    @Override
    public String name() {
        return "scales";
    }

    @Override
    public String summary() {
        return "The automatic method's bands, placed relative to the spectrum.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LAYOUT);
    }

    @Override
    public TightFrame create(Options options) {
        return Frames.scales(options.get(LAYOUT));
    }
}
