package io.graphsure.cli;

import io.graphsure.cli.OutputFlags.Destination;
import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.execution.ComputedList;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalTable;
import io.graphsure.io.TableWriter;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.report.Report;
import io.graphsure.tables.Check;
import io.graphsure.tables.Model;
import io.graphsure.tables.NewPlaces;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of {@code denoise} or {@code check}: it opens the outputs, reads the inputs, and passes each result to whatever wants it. */
final class DenoiseRun {
    /** A scan's noise lies along its normals, which no single coordinate shows. */
    private static final String MESH_SIGMA = "robust:vector=true";

    private final DenoiseCommand flags;
    private final InputFlags input;
    private final Session session;
    private final Terminal terminal;
    private final Plan plan;
    private final Plugins installed;
    private final @Nullable Destination destination;
    private final @Nullable OutputStream summaryFile;
    private final @Nullable OutputStream curveFile;
    private final @Nullable OutputStream outlierFile;
    private final @Nullable OutputStream graphFile;
    private final @Nullable OutputStream modelFile;
    private final List<TableOutputs.Output> tableFiles;
    private final @Nullable ReportFiles reportFiles;

    /** Opens the outputs, which shows at once whether they can be written. A check writes its verdict in the place of the table. */
    DenoiseRun(DenoiseCommand flags, Session session, Plan plan, Plugins installed) throws IOException {
        this.flags = flags;
        this.session = session;
        this.plan = plan;
        this.installed = installed;
        input = flags.input;
        terminal = session.terminal();
        destination = flags.checks() && flags.output.path == null ? null : flags.output.open(session);
        summaryFile = session.optionalOutput("--summary", flags.summary);
        curveFile = session.optionalOutput("--curves", flags.curves);
        outlierFile = session.optionalOutput("--outliers-out", flags.outliersOut);
        graphFile = session.optionalOutput("--graph-out", flags.graphOut);
        modelFile = session.optionalOutput("--save-model", flags.model);
        tableFiles = flags.tables.open(session);
        reportFiles = flags.report.open(session);
    }

    void run() throws IOException {
        try (SignalTable table = input.readToDenoise(terminal, flags.areas.columns());
                SignalTable truths = flags.truth == null ? null : input.readTruth(flags.truth, table, terminal)) {
            LabeledGraph placed =
                    input.placed(table.labeledGraph(), flags.report.coordinates, terminal, terminal::warn);
            MeshRun mesh = new MeshRun(session, flags.flagsGiven(), plan);
            if (destination != null && !flags.checks() && mesh.takes(input, table)) {
                TableWriter writer = flags.output.named(writer(table, placed));
                mesh.run(
                        CheckedSignals.toDenoise(table, input.signalSource(), false),
                        table,
                        placed,
                        writer,
                        reportFiles,
                        summaryFile);
                destination.commit(writer);
            } else {
                denoise(table, truths, placed);
            }
        }
    }

    private TableWriter writer(SignalTable table, LabeledGraph placed) {
        return session.closing(table.writer())
                .placesFrom(placed)
                .keepMissing(plan.is(Settings.KEEP_MISSING))
                .guardFormulas(!flags.output.unguarded);
    }

    private void denoise(SignalTable table, @Nullable SignalTable truths, LabeledGraph placed) throws IOException {
        LabeledGraph newPlaces = flags.places.areGiven()
                ? flags.places.read(input, placed.coordinates().orElseThrow(), terminal)
                : null;
        Supplier<TableWriter> writers = () -> newPlaces == null
                ? writer(table, placed)
                : session.closing(flags.places.writer(newPlaces, table.names())).guardFormulas(!flags.output.unguarded);
        TableWriter writer = flags.output.named(writers.get());
        List<ResultSink> tables = new ArrayList<>();
        tables.add((column, result) ->
                writer.put(column, newPlaces == null ? asWritten(result, table, column) : result.values()));
        tableFiles.forEach(file -> tables.add(file.sink(writers.get())));

        Exposures exposures = flags.areas.exposures(input, table, plan, terminal);
        Readings readings = readings(table, truths, exposures);
        FileData data = input.optionData(session, table.labeledGraph());
        Denoiser denoiser = prepare(table, readings, data);
        List<DenoiseResult> kept = new ArrayList<>();
        List<ResultSink> sinks = new ArrayList<>(newPlaces == null ? tables : List.of());
        if (newPlaces != null || modelFile != null) {
            sinks.add((signal, result) -> kept.add(result));
        }
        Summary summary = summaryFile == null
                ? null
                : new Summary(summaryFile, terminal, table, denoiser.engine().graph());
        sinks.addAll(accounts(denoiser, table, placed, exposures));
        // The summary repeats the warnings of the sinks before it.
        Stream.ofNullable(summary).forEach(sinks::add);

        terminal.begin("Denoising");
        data.serve(input.signalSource(), () -> denoiser.denoiseTable(readings, ResultSink.inTurn(sinks, 0)));
        if (newPlaces != null) {
            predict(denoiser, readings, kept, placed, newPlaces, tables);
            sinks.addAll(0, tables);
        }
        if (modelFile != null) {
            terminal.begin("Learning the model");
            Model.learn(denoiser, readings, kept, table.labeledGraph().labels(), installed)
                    .save(modelFile);
        }
        if (graphFile != null) {
            UsedGraph.write(denoiser.engine().graph(), table.labeledGraph().labels(), graphFile);
        }
        String verdict = flags.checks() ? check(denoiser, readings, summary) : "";
        for (ResultSink sink : sinks) {
            sink.finish();
        }
        if (destination == null) {
            session.commit();
        } else {
            destination.commit(writer);
        }
        if (flags.checks()) {
            session.printOrTell(verdict);
        }
    }

    /** A marker of a missing value stays as it was, if missing values are to stay. */
    private double[] asWritten(DenoiseResult result, SignalTable table, int signal) {
        double[] values = result.values();
        if (plan.is(Settings.KEEP_MISSING) && result.missingCount() > 0) {
            double[] read = table.signal(signal);
            Arrays.stream(result.missing()).forEach(v -> values[v] = read[v]);
        }
        return values;
    }

    private Readings readings(SignalTable table, @Nullable SignalTable truths, Exposures exposures) {
        Readings readings = Readings.of(table.signals()).named(table.names());
        readings = table.times().map(readings::at).orElse(readings);
        if (truths != null && flags.truth != null) {
            IntFunction<double[]> paired = Partners.of(
                    "A truth",
                    truths,
                    CheckedSignals.ofTruth(truths, flags.truth, plan.is(Settings.COUNTS)),
                    table,
                    flags.truth);
            readings = readings.with(Readings.Layer.TRUTH, new ComputedList<>(table.signalCount(), paired));
        }
        return flags.areas.addTo(readings, exposures, input, table, terminal);
    }

    private Denoiser prepare(SignalTable table, Readings readings, FileData data) {
        Plan chosen =
                input.table.columns.isEmpty() && !table.isMesh() ? plan : plan.with(Settings.COLUMNS, table.names());
        if (table.isMesh()) {
            chosen = Plan.EMPTY
                    .with(Settings.SIGMA, MESH_SIGMA)
                    .with(Settings.JOINT, false)
                    .with(Settings.CLIP, Settings.CLIP.usual().orElseThrow())
                    .with(Settings.MARKERS, List.of())
                    .with(Settings.ANGLES, List.of())
                    .with(chosen);
        }
        Graph graph = UsedGraph.choose(input, table, readings, plan, flags.givenGraph, terminal);
        DenoiserBuilder builder = Denoiser.builder(Engines.build(graph, plan, terminal))
                .plugins(installed.withData(data))
                .plan(chosen);
        Denoiser denoiser = data.serve(builder::build);
        terminal.tell(Engines.describe(denoiser));
        denoiser.warnings().forEach(terminal::warn);
        return denoiser;
    }

    private List<ResultSink> accounts(Denoiser denoiser, SignalTable table, LabeledGraph placed, Exposures exposures)
            throws IOException {
        List<ResultSink> sinks = new ArrayList<>(List.of(new RunDigest(terminal, table.names())));
        if (outlierFile != null) {
            sinks.add(new OutlierTable(outlierFile, table, exposures));
        }
        if (curveFile != null) {
            sinks.add(new CurveTable(curveFile, terminal, denoiser, table));
        }
        if (reportFiles != null) {
            flags.areas.exposureName().ifPresent(reportFiles::exposureNamed);
            sinks.add(reportFiles.sink(Report.builder(denoiser), placed, table, exposures));
        }
        return sinks;
    }

    private void predict(
            Denoiser denoiser,
            Readings readings,
            List<DenoiseResult> results,
            LabeledGraph known,
            LabeledGraph wanted,
            List<ResultSink> tables) {
        terminal.begin("Predicting");
        Coordinates places = wanted.coordinates().orElseThrow();
        List<DenoiseResult> predicted = NewPlaces.of(
                        denoiser, PlaceFlags.inSpace(known.coordinates().orElseThrow()), PlaceFlags.inSpace(places))
                .predict(readings, results);
        predicted.forEach(ResultSink.inTurn(tables, flags.places.firstSignal()));
        for (int signal = 0; reportFiles != null && signal < predicted.size(); signal++) {
            reportFiles.predicted(signal, places, predicted.get(signal));
        }
        terminal.tell("Predicted a reading at " + Words.count(places.size(), "new place") + ", by kriging");
    }

    private String check(Denoiser denoiser, Readings readings, @Nullable Summary summary) {
        terminal.begin("Checking");
        Check check = Check.of(denoiser, readings);
        if (summary != null) {
            summary.add(check);
        }
        if (reportFiles != null) {
            reportFiles.check(check.findings());
        }
        return check.findings().stream()
                .map(finding -> finding.in(terminal.wording()) + "\n")
                .collect(Collectors.joining());
    }
}
