package io.graphsure.cli;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.io.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask for further tables about each cell of the result. */
final class TableOutputs {
    private static final double USUAL_LEVEL = 0.9;

    @Option(
            names = "--lower",
            paramLabel = "FILE",
            description = "The lower end of each value's interval, in the shape of the result.")
    @Nullable
    Path lower;

    @Option(names = "--upper", paramLabel = "FILE", description = "The upper end of each value's interval.")
    @Nullable
    Path upper;

    @Option(
            names = "--exceedance",
            paramLabel = "FILE",
            description = "The probability that each true value lies above the line of --above.")
    @Nullable
    Path exceedance;

    @Option(
            names = "--filled",
            paramLabel = "FILE",
            description = "1 for each cell that was filled or replaced, and 0 for the others.")
    @Nullable
    Path filled;

    @Option(
            names = "--outliers-out",
            paramLabel = "FILE",
            description = "The bad readings, each with its reason, as CSV.")
    @Nullable
    Path outliers;

    /**
     * Returns a plan with the level that the files imply. Where intervals are shown elsewhere, the level alone may ask
     * for them.
     */
    Plan addTo(Plan plan, boolean shownElsewhere) {
        if (exceedance == null && plan.has(Settings.ABOVE) && !shownElsewhere) {
            throw new InvalidInputException("--above needs a place for the probabilities. Add --exceedance FILE.");
        }
        return withLevel(plan, false, shownElsewhere);
    }

    /**
     * Returns a plan likewise, for a command whose main output can hold probabilities, and intervals beside its values.
     */
    Plan withLevel(Plan plan, boolean beside, boolean shownElsewhere) {
        boolean wanted = beside || lower != null || upper != null;
        if (plan.has(Settings.LEVEL) && !wanted && !shownElsewhere) {
            throw new InvalidInputException(
                    "--level is that of the intervals. Add --lower FILE, --upper FILE or --report FILE.");
        }
        if (exceedance != null && !plan.has(Settings.ABOVE)) {
            throw new InvalidInputException("--exceedance needs a line. Add --above X.");
        }
        return wanted && !plan.has(Settings.LEVEL) ? plan.with(Settings.LEVEL, USUAL_LEVEL) : plan;
    }

    /** Returns the parts of a result that go beside its values in the main output. */
    List<Part> beside(Plan plan, boolean asked) {
        List<Part> parts = new ArrayList<>(asked ? List.of(Part.LOWER, Part.UPPER) : List.of());
        if (plan.has(Settings.ABOVE) && (asked || exceedance == null)) {
            parts.add(Part.ABOVE);
        }
        return parts;
    }

    /** Opens the files, which shows at once whether they can be written. */
    List<Output> open(Session session) throws IOException {
        List<Output> outputs = new ArrayList<>();
        open("--lower", lower, Part.LOWER, session, outputs);
        open("--upper", upper, Part.UPPER, session, outputs);
        open("--exceedance", exceedance, Part.ABOVE, session, outputs);
        open("--filled", filled, Part.FILLED, session, outputs);
        return outputs;
    }

    private static void open(String flag, @Nullable Path path, Part part, Session session, List<Output> outputs)
            throws IOException {
        if (path != null) {
            outputs.add(new Output(path, session.output(flag, path), part));
        }
    }

    private static double[] marks(DenoiseResult result) {
        double[] marks = new double[result.values().length];
        Arrays.stream(result.filled()).forEach(v -> marks[v] = 1);
        return marks;
    }

    /** What a result has for each cell besides its value. */
    enum Part {
        LOWER,
        UPPER,
        ABOVE,
        FILLED;

        double[] of(DenoiseResult result) {
            return switch (this) {
                case LOWER -> result.lower().orElseThrow();
                case UPPER -> result.upper().orElseThrow();
                case ABOVE ->
                    result.isUnchanged() ? result.values() : result.exceedance().orElseThrow();
                case FILLED -> marks(result);
            };
        }

        /** Returns this part's suffix beside an estimate that has one. */
        String besideSuffix(String estimate) {
            return estimate + "_" + name().toLowerCase(Locale.ROOT);
        }

        /** Returns its suffix in a file of its own, where only the ends of an interval are in the estimate's unit. */
        String ownSuffix(String estimate) {
            return estimate.isEmpty() || this == LOWER || this == UPPER ? estimate : besideSuffix(estimate);
        }
    }

    /** One open file. */
    record Output(Path path, OutputStream out, Part part) {
        /** Returns a sink that collects this table in a writer, and writes it after the last result. */
        ResultSink sink(TableWriter writer) {
            writer.formatOf(path);
            return new ResultSink() {
                @Override
                public void accept(int signal, DenoiseResult result) {
                    writer.put(signal, part.of(result));
                }

                @Override
                public void finish() throws IOException {
                    writer.writeTo(out);
                }
            };
        }
    }
}
