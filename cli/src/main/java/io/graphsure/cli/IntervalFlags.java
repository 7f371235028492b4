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
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask for intervals. */
final class IntervalFlags {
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

    /** Returns a plan with the level that the files imply. A report shows intervals too, so the level alone may ask for them. */
    Plan addTo(Plan plan, boolean hasReport) {
        boolean hasFile = lower != null || upper != null;
        if (plan.has(Settings.LEVEL) && !hasFile && !hasReport) {
            throw new InvalidInputException(
                    "--level is that of the intervals. Add --lower FILE, --upper FILE or --report FILE.");
        }
        return hasFile && !plan.has(Settings.LEVEL) ? plan.with(Settings.LEVEL, USUAL_LEVEL) : plan;
    }

    /** Opens the files, which shows at once whether they can be written. */
    List<End> open(Session session) throws IOException {
        List<End> ends = new ArrayList<>();
        if (lower != null) {
            ends.add(new End("--lower", lower, session.output("--lower", lower), DenoiseResult::lower));
        }
        if (upper != null) {
            ends.add(new End("--upper", upper, session.output("--upper", upper), DenoiseResult::upper));
        }
        return ends;
    }

    /** The open file of one end of the intervals. */
    record End(String flag, Path path, OutputStream out, Function<DenoiseResult, Optional<double[]>> values) {
        /** Returns a sink that collects this end in a writer, and writes it after the last result. */
        ResultSink sink(TableWriter writer) {
            return new ResultSink() {
                @Override
                public void accept(int signal, DenoiseResult result) {
                    writer.put(signal, values.apply(result).orElseThrow());
                }

                @Override
                public void finish() throws IOException {
                    writer.writeTo(out);
                }
            };
        }
    }
}
