package io.graphsure.report.internal.content;

import io.graphsure.core.Denoiser;
import java.util.List;

/**
 * Everything that a report was told.
 *
 * @param labels one for each vertex, or none
 * @param signals the signals that were kept
 * @param signalCount how many were offered
 * @param command empty if there is none
 */
public record Content(
        Denoiser denoiser,
        List<String> labels,
        List<Signal> signals,
        long signalCount,
        List<String> warnings,
        String command) {

    /** Returns the name of a vertex. */
    public String label(int vertex) {
        return labels.isEmpty() ? "Vertex " + vertex : labels.get(vertex);
    }
}
