package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.estimators.Markers;
import io.graphsure.io.SignalTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The exposures or the trials of a table's counts.
 *
 * @param columns one for all signals or one for each, or none
 * @param per the exposure that rates are given for
 */
record Exposures(List<double[]> columns, double per) {
    static final Exposures NONE = new Exposures(List.of(), 1);

    /** Pairs a table of exposures with the counts, and refuses events that have none by name and id. */
    static Exposures of(SignalTable table, Path file, SignalTable counts, double per) {
        IntFunction<double[]> paired =
                Partners.of("An exposure", table, List.copyOf(CheckedSignals.ofExposure(table, file)), counts, file);
        for (int signal = 0; signal < counts.signalCount(); signal++) {
            double[] events = counts.signal(signal);
            double[] exposure = paired.apply(signal);
            for (int v = 0; v < events.length; v++) {
                if (events[v] > 0 && !(exposure[v] > 0) && !Markers.isMarker(events[v], true, 0, 0)) {
                    throw new InvalidInputException(
                            file + ", id \"" + counts.labeledGraph().labels().get(v) + "\": the exposure is "
                                    + (exposure[v] == 0 ? "0" : "missing") + ", but the count of \""
                                    + counts.names().get(signal) + "\" is " + Words.rounded(events[v])
                                    + ". Give the exposure, or leave the count empty.");
                }
            }
        }
        return new Exposures(
                IntStream.range(0, table.signalCount() == 1 ? 1 : counts.signalCount())
                        .mapToObj(paired)
                        .toList(),
                per);
    }

    /** Returns a signal as it was read, on the scale of its result. */
    double[] asRead(SignalTable counts, int signal) {
        double[] values = counts.signal(signal);
        if (!columns.isEmpty()) {
            double[] exposure = columns.get(columns.size() == 1 ? 0 : signal);
            Arrays.setAll(values, v -> per * values[v] / exposure[v]);
        }
        return values;
    }
}
