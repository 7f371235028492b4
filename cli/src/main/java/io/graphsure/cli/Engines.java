package io.graphsure.cli;

import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.EngineSettings;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.Map;

/** Builds the engine of a plan, and tells the user about it. */
final class Engines {
    private Engines() {}

    static void check(Plan plan) {
        if (plan.has(EngineSettings.ORDER) && plan.get(EngineSettings.ENGINE) == EngineKind.EXACT) {
            throw new InvalidInputException("--order belongs to the Chebyshev engine. Leave out it or --engine exact.");
        }
    }

    static SpectralEngine build(Graph graph, Plan plan, Terminal terminal) {
        terminal.begin("Preparing the graph");
        SpectralEngine built = SpectralEngine.builder(graph)
                .plan(plan)
                .progress(terminal)
                .wording(terminal.wording())
                .build();
        built.warnings().forEach(terminal::warn);
        if (plan.has(EngineSettings.ORDER) && built.kind() == EngineKind.EXACT) {
            terminal.warn("--order has no effect, as the exact engine was chosen. Add --engine chebyshev to use it.");
        }
        return built;
    }

    static String describe(SpectralEngine engine) {
        return describe(Converters.nameOf(engine.kind()), engine.description(), engine.workers());
    }

    static String describe(Denoiser denoiser) {
        Map<String, String> settings = denoiser.provenance();
        return describe(
                settings.getOrDefault("engine", ""),
                settings.getOrDefault("engineDetail", ""),
                denoiser.engine().workers());
    }

    private static String describe(String kind, String detail, Workers workers) {
        return "Engine: " + kind + " (" + detail + "), " + Words.count(workers.threads(), "thread");
    }
}
