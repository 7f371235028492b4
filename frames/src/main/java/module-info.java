/** Tight frames on graphs. */
module io.graphsure.frames {
    requires transitive io.graphsure.core;

    exports io.graphsure.frames;

    provides io.graphsure.core.plugin.FrameProvider with
            io.graphsure.frames.internal.provider.IdentityProvider,
            io.graphsure.frames.internal.provider.IteratedSineProvider,
            io.graphsure.frames.internal.provider.MeyerProvider,
            io.graphsure.frames.internal.provider.ScalesProvider,
            io.graphsure.frames.internal.provider.SgwtProvider,
            io.graphsure.frames.internal.provider.SignalAdaptedProvider,
            io.graphsure.frames.internal.provider.SpectrumAdaptedProvider,
            io.graphsure.frames.internal.provider.TreeHaarProvider;
}
