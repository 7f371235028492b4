package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.SignalTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Pairs the signals of one table with those of another, such as their truths or exposures. */
final class Partners {
    /** A year and what follows it, as in cases_2019 or pop 2019-07. */
    private static final Pattern DATED = Pattern.compile("(?<!\\d)((?:1[5-9]|2[01])\\d\\d)(?!\\d).*");

    private Partners() {}

    /**
     * Returns the partner of each signal of a table: the only one, or else the one of the same name, time or year. Only
     * signals that are not dated are paired by their place.
     *
     * @param subject what a partner is, to open a sentence with
     * @param values the partners' signals
     */
    static IntFunction<double[]> of(
            String subject, SignalTable partners, List<double[]> values, SignalTable signals, Path file) {
        boolean byTime = partners.isLong();
        if (partners.signalCount() == 1 && !byTime) {
            double[] only = values.get(0);
            return signal -> only;
        }
        List<Function<SignalTable, List<?>>> keys =
                List.of(SignalTable::names, Partners::times, table -> dates(table, 0), table -> dates(table, 1));
        int unpaired = -1;
        for (Function<SignalTable, List<?>> key : keys) {
            Map<Object, Integer> places = new HashMap<>();
            key.apply(partners).forEach(known -> places.putIfAbsent(known, places.size()));
            int[] paired = key.apply(signals).stream()
                    .mapToInt(wanted -> places.getOrDefault(wanted, -1))
                    .toArray();
            if (places.size() == partners.signalCount() && paired.length > 0) {
                unpaired = IntStream.range(0, paired.length)
                        .filter(signal -> paired[signal] < 0)
                        .findFirst()
                        .orElse(-1);
                if (unpaired < 0) {
                    return signal -> values.get(paired[signal]);
                }
            }
        }
        if (unpaired >= 0
                && (byTime
                        || (!dates(partners, 0).isEmpty() && !dates(signals, 0).isEmpty()))) {
            throw new InvalidInputException(file + " has no " + (byTime ? "row" : "signal") + " at the time \""
                    + signals.names().get(unpaired) + "\". " + subject + " needs every time of the signals.");
        }
        if (partners.signalCount() != signals.signalCount()) {
            throw new InvalidInputException(
                    file + " has " + Words.count(partners.signalCount(), "signal") + " for " + signals.signalCount()
                            + ". " + subject + " needs one for all, or one for each by name or in order.");
        }
        return values::get;
    }

    private static List<Double> times(SignalTable table) {
        return table.times().stream().flatMapToDouble(Arrays::stream).boxed().toList();
    }

    /** Returns a group of {@link #DATED} in each signal's name, or nothing unless all are dated. */
    private static List<String> dates(SignalTable table, int group) {
        List<String> found = table.names().stream()
                .map(DATED::matcher)
                .filter(Matcher::find)
                .map(date -> date.group(group))
                .toList();
        return found.size() == table.signalCount() ? found : List.of();
    }
}
