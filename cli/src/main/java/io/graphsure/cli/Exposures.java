package io.graphsure.cli;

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

    /** Pairs a table of exposures with the counts. */
    static Exposures of(SignalTable table, Path file, SignalTable counts, double per) {
        IntFunction<double[]> paired =
                Partners.of("An exposure", table, List.copyOf(CheckedSignals.ofExposure(table, file)), counts, file);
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
