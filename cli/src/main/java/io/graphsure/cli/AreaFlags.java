package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Markers;
import io.graphsure.io.SignalTable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags that say what else is known of each value: the population behind it, its trials, its error, or what may
 * explain it.
 */
final class AreaFlags {
    @Option(
            names = "--exposure",
            paramLabel = "FILE",
            description = "The population behind counts: one column, or one for each signal. Results are then rates.")
    @Nullable
    Path exposureFile;

    @Option(
            names = "--exposure-column",
            paramLabel = "NAME",
            description = "The exposure, as a column of the signals' table or of the map.")
    @Nullable
    String exposureColumn;

    @Option(
            names = "--trials-column",
            paramLabel = "NAME",
            description = "The values are successes out of these trials. Results are then proportions.")
    @Nullable
    String trialsColumn;

    @Option(
            names = "--errors",
            paramLabel = "FILE",
            description = "The standard errors: one column, or one for each signal.")
    @Nullable
    Path errorsFile;

    @Option(
            names = "--errors-column",
            paramLabel = "NAME",
            description = "The standard errors, as a column of the table or of the map.")
    @Nullable
    String errorsColumn;

    @Option(
            names = "--margins",
            paramLabel = "P",
            description = "The errors are margins of error at this level, such as 0.9.")
    @Nullable
    Double margins;

    @Option(
            names = "--covariates",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Columns or attributes, of numbers or categories, that may explain the values.")
    List<String> covariates = new ArrayList<>();

    @Option(
            names = "--strata",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description =
                    "The table has a row for each area and group of these columns, such as age and sex. Results are standardised ratios.")
    List<String> strata = new ArrayList<>();

    void check(Session session, Plan plan, InputFlags input) {
        if (!strata.isEmpty()
                && (input.signal == null
                        || input.table.columns.size() != 1
                        || exposureColumn == null
                        || input.table.isLong())) {
            throw new InvalidInputException(
                    "--strata needs a table as --signal, with one column of counts as --columns and the populations as --exposure-column. It cannot go with --long.");
        }
        Map<String, @Nullable Object> flags = new LinkedHashMap<>();
        flags.put("--exposure", exposureFile);
        flags.put("--exposure-column", exposureColumn);
        flags.put("--trials-column", trialsColumn);
        flags.put("--errors", errorsFile);
        flags.put("--errors-column", errorsColumn);
        List<String> given =
                flags.keySet().stream().filter(flag -> flags.get(flag) != null).toList();
        if (given.size() > 1) {
            throw new InvalidInputException(
                    given.get(0) + " and " + given.get(1) + " both say what the noise is. Leave one out.");
        }
        if (!given.isEmpty() && (plan.has(Settings.SIGMA) || plan.has(Settings.NOISE))) {
            throw new InvalidInputException(given.get(0) + " settles the noise. Leave out "
                    + (plan.has(Settings.SIGMA) ? "--sigma." : "--noise."));
        }
        if (margins != null && (!(margins > 0 && margins < 1) || (errorsFile == null && errorsColumn == null))) {
            throw new InvalidInputException(
                    "--margins is a level between 0 and 1, such as 0.9, for the errors of --errors or --errors-column.");
        }
        if (plan.has(Settings.PER) && !givesRates()) {
            throw new InvalidInputException(
                    "--per scales rates. Add --exposure, --exposure-column or --trials-column.");
        }
        given.forEach(flag -> {
            if (flags.get(flag) instanceof Path file) {
                session.input(flag, file);
            }
        });
    }

    boolean givesRates() {
        return exposureFile != null || exposureColumn != null || trialsColumn != null;
    }

    Optional<String> exposureName() {
        return Optional.ofNullable(
                !strata.isEmpty() ? "expected" : trialsColumn != null ? trialsColumn : exposureColumn);
    }

    /** Returns what follows the name of a table's only column of counts in the result. */
    String suffix(SignalTable counts, Plan plan) {
        if (!givesRates() || (counts.signalCount() > 1 && !counts.isLong())) {
            return "";
        }
        return (strata.isEmpty() ? "_rate" : "_ratio")
                + plan.find(Settings.PER)
                        .map(per -> "_per_"
                                + BigDecimal.valueOf(per).stripTrailingZeros().toPlainString())
                        .orElse("");
    }

    /** Returns the columns of the signals' table that are no signals. */
    List<String> columns() {
        return Stream.concat(
                        Stream.of(exposureColumn, trialsColumn, errorsColumn).filter(Objects::nonNull),
                        covariates.stream())
                .toList();
    }

    /** Returns what each signal's counts are out of, or none if no flag says. */
    Exposures exposures(InputFlags input, SignalTable counts, Plan plan, Terminal terminal) {

        if (!givesRates()) {
            return Exposures.NONE;
        }
        try (SignalTable table =
                read(exposureFile, trialsColumn != null ? trialsColumn : exposureColumn, input, counts, terminal)) {
            if (!strata.isEmpty() && !table.isLong()) {
                throw new InvalidInputException(
                        input.signalSource() + ": --strata needs the population of each area and group, but \""
                                + exposureColumn + "\" is an attribute of the map. Give the table a column of them.");
            }
            return Exposures.of(
                    table,
                    exposureFile != null ? exposureFile : input.signalSource(),
                    counts,
                    plan.find(Settings.PER).orElse(1.0));
        }
    }

    /** Returns the flag that gives standard errors, if one does. */
    Optional<String> errorsFlag() {
        return Optional.ofNullable(errorsFile != null ? "--errors" : errorsColumn != null ? "--errors-column" : null);
    }

    /** Returns some readings with all that these flags add to them. */
    Readings addTo(Readings readings, Exposures exposures, InputFlags input, SignalTable signals, Terminal terminal) {
        Readings known = givesRates()
                ? readings.with(
                        trialsColumn != null ? Readings.Layer.TRIALS : Readings.Layer.EXPOSURE, exposures.columns())
                : readings;
        if (errorsFile != null || errorsColumn != null) {
            try (SignalTable table = read(errorsFile, errorsColumn, input, signals, terminal)) {
                IntFunction<double[]> errors = Partners.of(
                        "A standard error",
                        table,
                        table.signals(),
                        signals,
                        errorsFile != null ? errorsFile : input.signalSource());
                known = known.with(
                        Readings.Layer.ERRORS,
                        IntStream.range(0, signals.signalCount())
                                .mapToObj(errors)
                                .map(this::standardErrors)
                                .toList());
            }
        }
        for (String name : covariates) {
            Optional<List<String>> categories = signals.categories(name);
            if (categories.isPresent()) {
                known = known.withCategories(name, categories.get());
                continue;
            }
            try (SignalTable table = input.readColumn(name, signals, terminal)) {
                known = known.withCovariate(name, overTimes(table));
            }
        }
        return known;
    }

    /** Agencies mark an error that they cannot state with a large negative number. */
    private double[] standardErrors(double[] given) {
        double deviations = margins == null ? 1 : Quantiles.z(margins);
        return Arrays.stream(given)
                .map(error -> error < 0 && Markers.isMarker(error, true, 0, 0) ? Double.NaN : error / deviations)
                .toArray();
    }

    /** A long table repeats a vertex's covariate at each time. */
    private static double[] overTimes(SignalTable table) {
        List<double[]> times = List.copyOf(table.signals());
        return IntStream.range(0, table.graph().vertexCount())
                .mapToDouble(v -> times.stream()
                        .mapToDouble(time -> time[v])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }

    private static SignalTable read(
            @Nullable Path file, @Nullable String column, InputFlags input, SignalTable signals, Terminal terminal) {
        return file != null
                ? input.readBeside(file, signals, terminal)
                : input.readColumn(Objects.requireNonNull(column), signals, terminal);
    }
}
