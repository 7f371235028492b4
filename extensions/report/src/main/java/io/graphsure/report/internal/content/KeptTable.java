package io.graphsure.report.internal.content;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The signals that a page holds.
 *
 * @param offered how many the report was given
 * @param rule words for which of those were kept
 * @param hasTimes whether the signals came with times
 * @param hasSeries whether a vertex's values are worth a chart across the signals
 */
public record KeptTable(List<Column> columns, int offered, String rule, boolean hasTimes, boolean hasSeries) {
    /** Returns what to call one of the signals. */
    public String noun() {
        return hasTimes ? "time" : "signal";
    }

    /** Returns where a column is among those that were kept, or -1. */
    public int position(int index) {
        return Math.max(
                -1,
                Collections.binarySearch(
                        columns,
                        new Column(index, 0, columns.get(0).signal()),
                        Comparator.comparingInt(Column::index)));
    }

    /** Returns a sentence on what was left out, if anything was. */
    public Optional<String> omission() {
        return columns.size() == offered
                ? Optional.empty()
                : Optional.of("To stay small, this page holds " + Text.count(columns.size()) + " of the "
                        + Text.count(offered, noun()) + ": " + rule + ".");
    }
}
