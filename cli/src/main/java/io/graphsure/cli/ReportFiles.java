package io.graphsure.cli;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.plan.Finding;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalTable;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.report.Report;
import io.graphsure.report.ReportBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The open files of a report, and what it is to show besides the results. */
final class ReportFiles {
    private final Session session;
    private final @Nullable OutputStream page;
    private final @Nullable OutputStream png;
    private final @Nullable OutputStream svg;
    private List<Finding> check = List.of();
    private String exposureName = "";

    /** Predictions are handed on as they come, since those of a whole table may not fit in the heap. */
    private @Nullable Target target;

    private final List<Consumer<Target>> earlyPredictions = new ArrayList<>();

    ReportFiles(Session session, @Nullable OutputStream page, @Nullable OutputStream png, @Nullable OutputStream svg) {
        this.session = session;
        this.page = page;
        this.png = png;
        this.svg = svg;
    }

    /** Returns a sink that collects results, and draws them after the last. */
    ResultSink sink(ReportBuilder builder, LabeledGraph placed, SignalTable table, Exposures exposures) {
        Target started = new Target(builder, table.names());
        target = started;
        earlyPredictions.forEach(prediction -> prediction.accept(started));
        // Reports are shared, and the names of folders tell of their owner.
        UnaryOperator<String> withoutFolders = Shell.withoutFolders(session.arguments());
        builder.labels(placed.labels())
                .redact(withoutFolders)
                .command(Shell.command(
                        session.arguments().stream().map(withoutFolders).toList()));
        placed.names().or(table.labeledGraph()::names).ifPresent(builder::names);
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
                List<double[]> sizes = exposures.columns();
                if (sizes.isEmpty() || result.isUnchanged()) {
                    double[] noisy = exposures.asRead(table, signal);
                    times.ifPresentOrElse(
                            known -> builder.add(name, known[signal], noisy, result),
                            () -> builder.add(name, noisy, result));
                } else {
                    double[] counts = table.signal(signal);
                    double[] exposure = sizes.get(sizes.size() == 1 ? 0 : signal);
                    times.ifPresentOrElse(
                            known -> builder.addRates(name, known[signal], counts, exposure, result),
                            () -> builder.addRates(name, counts, exposure, result));
                }
            }

            @Override
            public void finish() throws IOException {
                session.terminal().begin("Drawing");
                write(builder.check(check).exposureName(exposureName).build());
            }
        };
    }

    /** Takes the findings of {@code check}, at any time before the sink finishes. */
    void check(List<Finding> findings) {
        check = findings;
    }

    /** Takes the name of the exposure or the trials, at any time before the sink finishes. */
    void exposureNamed(String name) {
        exposureName = name;
    }

    /** Takes a signal's result at new places, at any time before the sink finishes. */
    void predicted(int signal, Coordinates places, DenoiseResult result) {
        if (page == null) {
            return;
        }
        if (places.dimension() != 2) {
            session.terminal()
                    .warn("The report leaves the new places out, as they have "
                            + Words.count(places.dimension(), "dimension") + ".");
            return;
        }
        Consumer<Target> prediction =
                to -> to.builder().addPrediction(to.signalNames().get(signal), places.axis(0), places.axis(1), result);
        if (target == null) {
            earlyPredictions.add(prediction);
        } else {
            prediction.accept(target);
        }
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

    private record Target(ReportBuilder builder, List<String> signalNames) {}
}
