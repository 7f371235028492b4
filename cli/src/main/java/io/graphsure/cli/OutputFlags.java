package io.graphsure.cli;

import io.graphsure.io.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a command's table goes. */
final class OutputFlags {
    @Option(names = "--out", paramLabel = "FILE", description = "Where the result goes. Default: standard output.")
    @Nullable
    Path path;

    @Option(
            names = "--no-formula-guard",
            description = "Put no apostrophe before text that a spreadsheet would run as a formula.")
    boolean unguarded;

    /** Opens the output, which shows at once whether it can be written. */
    Destination open(Session session) throws IOException {
        OutputStream out = session.mainOutput(path);
        return table -> session.commit(table.guardFormulas(!unguarded), out);
    }

    /** An output that is open. */
    interface Destination {
        /** Writes the table, and puts it in place together with the run's other outputs. */
        void commit(TableWriter table) throws IOException;
    }
}
