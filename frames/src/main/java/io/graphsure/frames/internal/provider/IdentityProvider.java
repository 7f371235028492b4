package io.graphsure.frames.internal.provider;

import io.graphsure.core.plugin.FrameProvider;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.frames.Frames;

/** Provides {@code identity}. */
public final class IdentityProvider implements FrameProvider {

    @Override
    public String name() {
        return "identity";
    }

    @Override
    public String summary() {
        return "The signal itself, for rules that work on the vertices.";
    }

    @Override
    public TightFrame create(Options options) {
        return Frames.identity();
    }
}
