package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.SignalTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** Pairs the signals of one table with those of another, such as their truths or exposures. */
final class Partners {
    private Partners() {}

    /**
     * Returns the partner of each signal of a table: the only one, or else the one of the same name, or else the one in
     * the same place. In long tables it is the one at the same time.
     *
     * @param subject what a partner is, to open a sentence with
     * @param values the partners' signals
     */
    static IntFunction<double[]> of(
            String subject,
            SignalTable partners,
            List<double[]> values,
            SignalTable signals,
            Path file,
            boolean areLong) {
        if (areLong) {
            return byTime(subject, partners, values, signals, file);
        }
        if (partners.signalCount() == 1) {
            double[] only = values.get(0);
            return signal -> only;
        }
        Map<String, Integer> byName = new HashMap<>();
        for (String name : partners.names()) {
            byName.putIfAbsent(name, byName.size());
        }
        if (byName.size() == partners.signalCount() && byName.keySet().containsAll(signals.names())) {
            return signal ->
                    values.get(Objects.requireNonNull(byName.get(signals.names().get(signal))));
        }
        if (partners.signalCount() != signals.signalCount()) {
            throw new InvalidInputException(
                    file + " has " + Words.count(partners.signalCount(), "signal") + " for " + signals.signalCount()
                            + ". " + subject + " needs one for all, or one for each by name or in order.");
        }
        return values::get;
    }

    private static IntFunction<double[]> byTime(
            String subject, SignalTable partners, List<double[]> values, SignalTable signals, Path file) {
        double[] known = partners.times().orElseThrow();
        int[] places = Arrays.stream(signals.times().orElseThrow())
                .mapToInt(time -> Arrays.binarySearch(known, time))
                .toArray();
        for (int signal = 0; signal < places.length; signal++) {
            if (places[signal] < 0) {
                throw new InvalidInputException(file + " has no row at the time \""
                        + signals.names().get(signal) + "\". " + subject + " needs every time of the signals.");
            }
        }
        return signal -> values.get(places[signal]);
    }
}
