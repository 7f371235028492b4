package io.graphsure.report.internal.content;

import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.graph.Graph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a report shows.
 *
 * @param denoiser absent if another method made the results
 * @param provenance the settings that the results were made with
 * @param changes the largest in any signal, whether or not it was kept
 */
public record Content(
        Graph graph,
        @Nullable Denoiser denoiser,
        Map<String, String> provenance,
        Captions captions,
        RateUnit unit,
        KeptTable table,
        Verdict verdict,
        List<Change> changes,
        Faults faults,
        Predictions predictions) {

    /** Returns the signals that were kept. */
    public List<ShownSignal> signals() {
        return table.columns().stream().map(Column::signal).toList();
    }

    /** Returns the terms in which findings name settings. */
    public Wording wording() {
        return table.columns().get(0).signal().result().wording();
    }

    /** Returns the vertices that the page's text links to, the most important first and some of them repeatedly. */
    public IntStream linkedVertices() {
        return Stream.of(
                        changes.stream().mapToInt(Change::vertex),
                        faults.listed().stream().mapToInt(BadReading::vertex),
                        verdict.vertices().values().stream().flatMapToInt(Arrays::stream))
                .flatMapToInt(vertices -> vertices);
    }

    /** Returns whether any signal that was kept has intervals. */
    public boolean hasIntervals() {
        return signals().stream().anyMatch(signal -> signal.result().lower().isPresent());
    }

    /** Returns words such as "90% interval". */
    public String intervalName() {
        return intervalName(provenance);
    }

    /** Returns words such as "Probability above 3", for the line of the exceedance. */
    public String chanceName() {
        String line = provenance.get("above");
        return line == null
                ? "Probability above the line"
                : "Probability above "
                        + new BigDecimal(line)
                                .multiply(BigDecimal.valueOf(unit.factor()))
                                .stripTrailingZeros()
                                .toPlainString();
    }

    static String intervalName(Map<String, String> provenance) {
        String level = provenance.get("level");
        return level == null
                ? "interval"
                : new BigDecimal(level).movePointRight(2).stripTrailingZeros().toPlainString() + "% interval";
    }
}
