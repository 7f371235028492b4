package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.io.SignalTable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give the population behind counts. */
final class ExposureFlags {
    @Option(
            names = "--exposure",
            paramLabel = "FILE",
            description = "The population behind --counts: one column, or one for each signal. Results are then rates.")
    @Nullable
    Path file;

    @Option(
            names = "--exposure-column",
            paramLabel = "NAME",
            description = "The exposure, as a column of the signals' table or of the map.")
    @Nullable
    String column;

    void check(Session session, Plan plan) {
        if (file == null && column == null) {
            return;
        }
        if (file != null && column != null) {
            throw new InvalidInputException("--exposure and --exposure-column both give the exposure. Leave one out.");
        }
        String flag = file != null ? "--exposure" : "--exposure-column";
        if (plan.has(Settings.SIGMA) || plan.has(Settings.NOISE)) {
            throw new InvalidInputException(
                    "With " + flag + " the counts are taken to be Poisson, which settles their noise. Leave out "
                            + (plan.has(Settings.SIGMA) ? "--sigma." : "--noise."));
        }
        if (file != null) {
            session.input(flag, file);
        }
    }

    /** Returns the exposure of each signal, or none if no flag gives any. */
    Exposures read(InputFlags input, SignalTable counts, Terminal terminal) {
        if (file != null) {
            try (SignalTable table = input.readBeside(file, counts, terminal)) {
                return Exposures.of(table, file, counts);
            }
        }
        if (column != null) {
            try (SignalTable table = input.readColumn(column, counts, terminal)) {
                return Exposures.of(table, input.signalSource(), counts);
            }
        }
        return Exposures.NONE;
    }
}
