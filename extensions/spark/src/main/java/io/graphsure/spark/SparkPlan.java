package io.graphsure.spark;

import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plan.Setting;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spectral.SpectralEngineBuilder;
import java.io.Serializable;
import java.util.List;

/**
 * The plan, from which any process can build the same denoiser, and the wording of its messages. It travels in
 * closures.
 */
record SparkPlan(Plan plan, Wording wording) implements Serializable {
    /** Starts an engine on one thread, since Spark runs a task on each core. */
    SpectralEngineBuilder engineFor(Graph graph) {
        return SpectralEngine.builder(graph).plan(plan).wording(wording).threads(1);
    }

    /** Checks the settings on the driver, so that a slip costs no cluster time. */
    void check() {
        for (Setting<?> setting : Settings.ALL) {
            if (plan.has(setting) && !SparkDenoiser.SETTINGS.contains(setting)) {
                throw new InvalidInputException("Spark does not support the setting \"" + setting.name() + "\".");
            }
        }
        Plugins plugins = Plugins.discover();
        Graph any = Graph.builder(2).addEdge(0, 1).build();
        Denoiser.builder(engineFor(any).build()).plugins(plugins).plan(plan).recognize(Readings.of(List.of()));
        if (plan.find(Settings.SIGMA).orElse(0) instanceof String spec
                && plugins.sigmaEstimators().create(spec).poolsSignals()) {
            throw new InvalidInputException("Sigma estimator \"" + spec + "\" needs all signals together, but on"
                    + " Spark each is denoised alone. Run it locally on some of them, and give its result as sigma.");
        }
    }
}
