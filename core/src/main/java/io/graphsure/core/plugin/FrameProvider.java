package io.graphsure.core.plugin;

import io.graphsure.core.spi.TightFrame;

/** The service through which a {@link TightFrame} is found by name. */
public interface FrameProvider extends Provider<TightFrame> {}
