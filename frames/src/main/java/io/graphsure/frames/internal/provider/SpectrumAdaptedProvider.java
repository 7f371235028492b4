package io.graphsure.frames.internal.provider;

import io.graphsure.core.plugin.FrameProvider;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.frames.Frames;
import java.util.List;

/** Provides {@code spectrum-adapted}. */
public final class SpectrumAdaptedProvider implements FrameProvider {

    @Override
    public String name() {
        return "spectrum-adapted";
    }

    @Override
    public String summary() {
        return "Bands that hold equal numbers of eigenvalues.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SharedOptions.BANDS);
    }

    @Override
    public TightFrame create(Options options) {
        return Frames.spectrumAdapted(options.get(SharedOptions.BANDS));
    }
}
