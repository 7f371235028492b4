package io.graphsure.integration;

import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.fixtures.PaperData;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Decomposes each of the paper's graphs once for all tests. */
final class PaperEngines {
    private static final Map<String, SpectralEngine> ENGINES = new ConcurrentHashMap<>();

    private PaperEngines() {}

    static SpectralEngine exact(String graph) {
        return ENGINES.computeIfAbsent(
                graph,
                name -> SpectralEngine.builder(PaperData.graph(name))
                        .engineKind(EngineKind.EXACT)
                        .build());
    }
}
