package io.graphsure.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask for a page or pictures of the results. */
final class ReportFlags {
    @Option(names = "--report", paramLabel = "FILE", description = "A self-contained HTML page that shows the results.")
    @Nullable
    Path page;

    @Option(
            names = "--png",
            paramLabel = "FILE",
            description = "The first signal, noisy, denoised and removed, as a PNG.")
    @Nullable
    Path png;

    @Option(names = "--svg", paramLabel = "FILE", description = "The same picture as an SVG.")
    @Nullable
    Path svg;

    @Option(
            names = "--coordinates",
            paramLabel = "FILE",
            description = "Where the vertices are drawn. Default: the points, the mesh or a computed layout.")
    @Nullable
    Path coordinates;

    /** Checks the flags and opens the files. It returns null if none is asked for. */
    @Nullable
    ReportFiles open(Session session) throws IOException {
        boolean wanted = page != null || png != null || svg != null;
        if (coordinates != null) {
            session.input("--coordinates", coordinates);
            if (!wanted) {
                session.terminal().warn("--coordinates has no effect without --report, --png or --svg.");
            }
        }
        if (!wanted) {
            return null;
        }
        return new ReportFiles(
                session,
                session.optionalOutput("--report", page),
                session.optionalOutput("--png", png),
                session.optionalOutput("--svg", svg));
    }
}
