/** Tight frames on graphs. */
module io.graphsure.frames {
    requires transitive io.graphsure.core;

    exports io.graphsure.frames;

    provides io.graphsure.core.plugin.FrameProvider with
            io.graphsure.frames.provider.IdentityProvider,
            io.graphsure.frames.provider.IteratedSineProvider,
            io.graphsure.frames.provider.MeyerProvider,
            io.graphsure.frames.provider.ScalesProvider,
            io.graphsure.frames.provider.SgwtProvider,
            io.graphsure.frames.provider.SignalAdaptedProvider,
            io.graphsure.frames.provider.SpectrumAdaptedProvider,
            io.graphsure.frames.provider.TreeHaarProvider;
}
