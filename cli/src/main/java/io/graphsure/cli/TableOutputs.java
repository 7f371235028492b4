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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask for further tables in the shape of the result. */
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

    /** Returns a plan with the level that the files imply. Where intervals are shown elsewhere, the level alone may ask for them. */
    Plan addTo(Plan plan, boolean shownElsewhere) {
        boolean hasFile = lower != null || upper != null;
        if (plan.has(Settings.LEVEL) && !hasFile && !shownElsewhere) {
            throw new InvalidInputException(
                    "--level is that of the intervals. Add --lower FILE, --upper FILE or --report FILE.");
        }
        if (exceedance != null && !plan.has(Settings.ABOVE)) {
            throw new InvalidInputException("--exceedance needs a line. Add --above X.");
        }
        if (exceedance == null && plan.has(Settings.ABOVE) && !shownElsewhere) {
            throw new InvalidInputException(
                    "--above needs a place for the probabilities. Add --exceedance FILE or --report FILE.");
        }
        return hasFile && !plan.has(Settings.LEVEL) ? plan.with(Settings.LEVEL, USUAL_LEVEL) : plan;
    }

    /** Opens the files, which shows at once whether they can be written. */
    List<Output> open(Session session) throws IOException {
        List<Output> outputs = new ArrayList<>();
        open("--lower", lower, result -> result.lower().orElseThrow(), session, outputs);
        open("--upper", upper, result -> result.upper().orElseThrow(), session, outputs);
        open(
                "--exceedance",
                exceedance,
                result -> result.isUnchanged()
                        ? result.values()
                        : result.exceedance().orElseThrow(),
                session,
                outputs);
        open("--filled", filled, TableOutputs::marks, session, outputs);
        return outputs;
    }

    private static void open(
            String flag,
            @Nullable Path path,
            Function<DenoiseResult, double[]> values,
            Session session,
            List<Output> outputs)
            throws IOException {
        if (path != null) {
            outputs.add(new Output(path, session.output(flag, path), values));
        }
    }

    private static double[] marks(DenoiseResult result) {
        double[] marks = new double[result.values().length];
        Arrays.stream(result.filled()).forEach(v -> marks[v] = 1);
        return marks;
    }

    /** One open file. */
    record Output(Path path, OutputStream out, Function<DenoiseResult, double[]> values) {
        /** Returns a sink that collects this table in a writer, and writes it after the last result. */
        ResultSink sink(TableWriter writer) {
            writer.formatOf(path);
            return new ResultSink() {
                @Override
                public void accept(int signal, DenoiseResult result) {
                    writer.put(signal, values.apply(result));
                }

                @Override
                public void finish() throws IOException {
                    writer.writeTo(out);
                }
            };
        }
    }
}
