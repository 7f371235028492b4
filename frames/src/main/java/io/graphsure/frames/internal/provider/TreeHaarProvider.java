package io.graphsure.frames.internal.provider;

import io.graphsure.core.plugin.FrameProvider;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.frames.Frames;

/** Provides {@code tree-haar}. */
public final class TreeHaarProvider implements FrameProvider {

    @Override
    public String name() {
        return "tree-haar";
    }

    @Override
    public String summary() {
        return "Haar wavelets on a random spanning tree.";
    }

    @Override
    public TightFrame create(Options options) {
        return Frames.treeHaar();
    }
}
