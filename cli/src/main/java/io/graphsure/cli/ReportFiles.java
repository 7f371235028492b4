package io.graphsure.cli;

import io.graphsure.core.DenoiseResult;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalTable;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.report.Report;
import io.graphsure.report.ReportBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The open files of a report. */
record ReportFiles(
        Session session,
        @Nullable OutputStream page,
        @Nullable OutputStream png,
        @Nullable OutputStream svg) {
    /** Returns a sink that collects results, and draws them after the last. */
    ResultSink sink(ReportBuilder builder, LabeledGraph placed, SignalTable table, Exposures exposures) {
        // Reports are shared, and the names of folders tell of their owner.
        UnaryOperator<String> withoutFolders = Shell.withoutFolders(session.arguments());
        builder.labels(placed.labels())
                .redact(withoutFolders)
                .command(Shell.command(
                        session.arguments().stream().map(withoutFolders).toList()));
        placed.coordinates()
                .ifPresent(places -> placed.outlines()
                        .ifPresentOrElse(rings -> outline(builder, places, rings), () -> place(builder, places)));
        // The page shows each signal's warnings beside it, so it takes only those known before the first.
        builder.warnings(session.terminal().warnings());
        Optional<double[]> times = table.times();
        return new ResultSink() {
            @Override
            public void accept(int signal, DenoiseResult result) {
                String name = table.names().get(signal);
                double[] noisy = exposures.asRead(table, signal);
                times.ifPresentOrElse(
                        known -> builder.add(name, known[signal], noisy, result),
                        () -> builder.add(name, noisy, result));
            }

            @Override
            public void finish() throws IOException {
                session.terminal().begin("Drawing");
                write(builder.build());
            }
        };
    }

    /** A vertex without an outline is not drawn, so it may borrow a place, and does not cost the others their map. */
    private void outline(ReportBuilder builder, Coordinates places, List<double[][]> rings) {
        int drawn = IntStream.range(0, rings.size())
                .filter(v -> rings.get(v).length > 0)
                .findFirst()
                .orElseThrow();
        double[] x = places.axis(0);
        double[] y = places.axis(1);
        for (int v = 0; v < rings.size(); v++) {
            if (rings.get(v).length == 0) {
                x[v] = x[drawn];
                y[v] = y[drawn];
            }
        }
        (places.isGeographic() ? builder.longitudeLatitude(x, y) : builder.coordinates(x, y)).outlines(rings);
    }

    private void place(ReportBuilder builder, Coordinates places) {
        long unplaced = IntStream.range(0, places.size())
                .filter(v -> IntStream.range(0, places.dimension()).anyMatch(axis -> Double.isNaN(places.get(v, axis))))
                .count();
        if (unplaced > 0) {
            session.terminal()
                    .warn("The pictures use a computed layout, as there are no coordinates for "
                            + Words.count(unplaced, "vertex") + ".");
        } else if (places.isGeographic()) {
            builder.longitudeLatitude(places.axis(0), places.axis(1));
        } else if (places.dimension() == 2) {
            builder.coordinates(places.axis(0), places.axis(1));
        } else if (places.dimension() == 3) {
            builder.coordinates(places.axis(0), places.axis(1), places.axis(2));
        } else {
            session.terminal()
                    .tell("The pictures use a computed layout, as the points have "
                            + Words.count(places.dimension(), "dimension") + ".");
        }
    }

    private void write(Report report) throws IOException {
        if (page != null) {
            report.writeHtml(page);
        }
        if (png != null) {
            report.writePng(png);
        }
        if (svg != null) {
            report.writeSvg(svg);
        }
    }
}
