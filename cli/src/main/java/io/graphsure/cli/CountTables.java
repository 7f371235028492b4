package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Counts;
import io.graphsure.estimators.Markers;
import io.graphsure.io.SignalTable;
import io.graphsure.tables.Strata;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes readings of tables whose counts may be suppressed, or split into groups. */
final class CountTables {
    private static final int RECURRING = 3;

    private CountTables() {}

    /** Returns a table's signals, with the ranges of any suppressed counts. */
    static Readings withRanges(SignalTable table, Plan plan, Path file, Optional<String> errorsFlag) {
        Readings readings = Readings.of(table.signals()).named(table.names());
        List<double[]> most = table.most().orElse(null);
        if (most == null) {
            return readings;
        }
        String found = file + " has suppressed counts, such as <5 or 1-4, but ";
        String denial = plan.has(Settings.COUNTS) && !plan.is(Settings.COUNTS)
                ? "--no-counts"
                : errorsFlag
                        .or(() -> plan.find(Settings.FAMILY)
                                .filter(family -> !family.equals(Counts.FAMILY) && !family.equals(Counts.PROPORTIONS))
                                .map(family -> "--family " + family))
                        .orElse("");
        if (!denial.isEmpty()) {
            throw new InvalidInputException(found + denial
                    + " says that the values are no counts. Leave it out, or put numbers in those cells.");
        }
        for (int signal = 0; signal < table.signalCount(); signal++) {
            OptionalDouble fraction = Arrays.stream(table.signal(signal))
                    .filter(value -> value % 1 > 0)
                    .findFirst();
            if (fraction.isPresent()) {
                throw new InvalidInputException(
                        found + "\"" + table.names().get(signal) + "\" has " + fraction.getAsDouble()
                                + ", which is no count. Choose the counts with --columns. If the cells are limits of detection, put numbers in them.");
            }
        }
        return readings.with(Readings.Layer.MOST, most);
    }

    /** Returns each area's observed events, with the expected ones as their exposure. */
    static Readings standardize(SignalTable groups, Exposures people, Plan plan, Path file, FileData data) {
        Readings counts = withRanges(groups, plan, file, Optional.empty())
                .withColumns(CheckedSignals.toDenoise(groups, file).stream()
                        .map(group -> Settings.withoutMarkers(plan, group))
                        .toList())
                .with(Readings.Layer.EXPOSURE, people.columns());
        return data.serve(file, () -> {
            if (!plan.has(Settings.MARKERS)) {
                IntStream.range(0, counts.size()).forEach(group -> refuseMarkers(counts, group));
            }
            return Strata.standardize(counts);
        });
    }

    /** In a sum, no advisor could recognise a marker any more. */
    private static void refuseMarkers(Readings counts, int group) {
        double[] values = counts.column(group);
        Map<Double, Long> occurrences = Arrays.stream(values)
                .filter(Double::isFinite)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
        DoubleSummaryStatistics plain = occurrences.keySet().stream()
                .mapToDouble(Double::doubleValue)
                .filter(value -> !Markers.isWellKnown(value))
                .summaryStatistics();
        for (int v = 0; v < values.length && plain.getCount() > 0; v++) {
            if (Double.isFinite(values[v])
                    && Markers.isMarker(
                            values[v],
                            occurrences.getOrDefault(values[v], 0L) >= RECURRING,
                            plain.getMin(),
                            plain.getMax())) {
                String marker = CheckedSignals.exactly(values[v]);
                throw counts.refusal(
                        group,
                        v,
                        marker + " looks like the marker of a missing value. If it is one, pass --missing=" + marker
                                + ". If it is a count, add --markers none.");
            }
        }
    }
}
