package io.graphsure.frames.internal.provider;

import io.graphsure.core.plugin.FrameProvider;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.frames.Frames;
import java.util.List;

/** Provides {@code signal-adapted}. */
public final class SignalAdaptedProvider implements FrameProvider {
    private static final Option<List<double[]>> TRAINING =
            Option.signals("training", "Signals like those to be denoised.");

    @Override
    public String name() {
        return "signal-adapted";
    }

    @Override
    public String summary() {
        return "Bands that hold equal shares of some training signals' energy.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TRAINING, SharedOptions.BANDS);
    }

    @Override
    public TightFrame create(Options options) {
        return Frames.signalAdapted(options.get(TRAINING), options.get(SharedOptions.BANDS));
    }
}
