package io.graphsure.core.spectral;

import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Extent;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Laplacian;

/**
 * What an engine keeps of its builder.
 *
 * @param fixedOrder the order of the polynomials, or 0 to leave it to the engine
 */
record EngineSetup(
        EngineKind wanted,
        Laplacian laplacian,
        int fixedOrder,
        Effort effort,
        long seed,
        Workers workers,
        ProgressListener progress,
        Wording wording,
        Extent extent) {

    EngineSetup on(Graph graph, EngineKind kind) {
        return new EngineSetup(
                kind, laplacian, fixedOrder, effort, seed, workers, progress, wording, Extent.whole(graph));
    }
}
