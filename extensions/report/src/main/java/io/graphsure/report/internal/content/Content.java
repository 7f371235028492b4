package io.graphsure.report.internal.content;

import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a report shows.
 *
 * @param denoiser absent if another method made the results
 * @param provenance the settings that the results were made with
 * @param labels one for each vertex, or none
 * @param changes the largest in any signal, whether or not it was kept
 * @param command empty if there is none
 */
public record Content(
        Graph graph,
        @Nullable Denoiser denoiser,
        Map<String, String> provenance,
        List<String> labels,
        KeptTable table,
        Verdict verdict,
        List<Change> changes,
        String command) {

    /** Returns the signals that were kept. */
    public List<ShownSignal> signals() {
        return table.columns().stream().map(Column::signal).toList();
    }

    /** Returns the name of a vertex. */
    public String label(int vertex) {
        return labels.isEmpty() ? "Vertex " + vertex : labels.get(vertex);
    }

    /** Returns whether any signal that was kept has intervals. */
    public boolean hasIntervals() {
        return signals().stream().anyMatch(signal -> !signal.interval().isEmpty());
    }

    /** Returns words such as "90% interval". */
    public String intervalName() {
        return intervalName(provenance);
    }

    static String intervalName(Map<String, String> provenance) {
        String level = provenance.get("level");
        return level == null
                ? "interval"
                : new BigDecimal(level).movePointRight(2).stripTrailingZeros().toPlainString() + "% interval";
    }
}
