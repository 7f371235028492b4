package io.graphsure.guice;

import com.google.inject.Inject;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;

/**
 * Makes denoisers that know an injector's plug-ins. Thread-safe. A denoiser belongs to one graph and is costly to
 * build, so keep it: if the application has a single graph, return it from a {@code @Provides @Singleton} method.
 */
public final class DenoiserFactory {
    private final Plugins plugins;

    @Inject
    DenoiserFactory(Plugins plugins) {
        this.plugins = plugins;
    }

    /** Starts a denoiser for a graph, as {@link Denoiser#builder(Graph)} does. */
    public DenoiserBuilder builder(Graph graph) {
        return Denoiser.builder(graph).plugins(plugins);
    }

    /** Starts a denoiser on an engine, as {@link Denoiser#builder(SpectralEngine)} does. */
    public DenoiserBuilder builder(SpectralEngine engine) {
        return Denoiser.builder(engine).plugins(plugins);
    }
}
