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
import io.graphsure.core.spectral.EngineSettings;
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
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code denoise} or {@code check}: it opens the outputs, reads the inputs, and passes each result to
 * whatever wants it.
 */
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

    /**
     * Opens the outputs, which shows at once whether they can be written. A check writes its verdict in the place of
     * the table.
     */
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
        outlierFile = session.optionalOutput("--outliers-out", flags.tables.outliers);
        graphFile = session.optionalOutput("--graph-out", flags.graphOut);
        modelFile = session.optionalOutput("--save-model", flags.model);
        tableFiles = flags.tables.open(session);
        reportFiles = flags.report.open(session);
    }

    void run() throws IOException {
        try (SignalTable table = input.readToDenoise(terminal, flags.areas.columns(), this::renumberMeanwhile);
                SignalTable truths = flags.truth == null ? null : input.readTruth(flags.truth, table, terminal)) {
            LabeledGraph placed =
                    input.placed(table.labeledGraph(), flags.report.coordinates, terminal, terminal::warn);
            MeshRun mesh = new MeshRun(session, flags.flagsGiven(), plan);
            if (destination != null && !flags.checks() && !flags.beside && mesh.takes(input, table)) {
                TableWriter writer = flags.output.named(writer(table, placed, null, List.of("")));
                mesh.run(
                        CheckedSignals.toDenoise(table, input.signalSource()),
                        table,
                        placed,
                        writer,
                        reportFiles,
                        summaryFile);
                destination.commit(writer);
            } else if (flags.areas.strata.isEmpty()) {
                denoise(table, truths, placed, flags.areas.exposures(input, table, plan, terminal));
            } else {
                Readings sums = CountTables.standardize(
                        table,
                        flags.areas.exposures(input, table, plan, terminal),
                        plan,
                        input.signalSource(),
                        input.optionData(session, table.labeledGraph()));
                terminal.tell("Standardised over " + Words.count(table.signalCount(), "group")
                        + ": each result is a ratio of observed to expected events, and all areas together have the ratio 1"
                        + (table.most().isPresent()
                                ? ". Suppressed counts were used as the ranges that they are"
                                : ""));
                double[] expected = sums.layer(Readings.Layer.EXPOSURE, 0).orElseThrow();
                denoise(
                        table.summed(sums.column(0)),
                        null,
                        placed,
                        new Exposures(List.of(expected), plan.find(Settings.PER).orElse(1.0)));
            }
        }
    }

    /** Returns a writer with a column for each signal and suffix, at the table's vertices or else at new places. */
    private TableWriter writer(
            SignalTable table, LabeledGraph placed, @Nullable LabeledGraph newPlaces, List<String> suffixes) {
        if (newPlaces != null) {
            List<String> names = table.names().stream()
                    .flatMap(name -> suffixes.stream().map(name::concat))
                    .toList();
            return session.closing(flags.places.writer(newPlaces, names)).guardFormulas(!flags.output.unguarded);
        }
        return session.closing(table.writer(suffixes))
                .placesFrom(placed)
                .keepMissing(plan.is(Settings.KEEP_MISSING))
                .guardFormulas(!flags.output.unguarded);
    }

    private void denoise(SignalTable table, @Nullable SignalTable truths, LabeledGraph placed, Exposures exposures)
            throws IOException {
        LabeledGraph newPlaces = flags.places.areGiven()
                ? flags.places.read(input, placed.coordinates().orElseThrow(), terminal)
                : null;
        String suffix = flags.areas.suffix(table, plan);
        List<TableOutputs.Part> beside = destination == null ? List.of() : flags.tables.beside(plan, flags.beside);
        List<String> suffixes = Stream.concat(Stream.of(suffix), beside.stream().map(part -> part.besideSuffix(suffix)))
                .toList();
        TableWriter writer = flags.output.named(writer(table, placed, newPlaces, suffixes));
        List<ResultSink> tables = new ArrayList<>();
        tables.add((column, result) -> {
            int first = flags.places.firstSignal() + (column - flags.places.firstSignal()) * suffixes.size();
            writer.put(first, newPlaces == null ? asWritten(result, table, column) : result.values());
            for (int i = 0; i < beside.size(); i++) {
                double[] values = beside.get(i).of(result);
                if (result.isUnchanged()) {
                    Arrays.fill(values, Double.NaN);
                }
                writer.put(first + 1 + i, values);
            }
        });
        tableFiles.forEach(file -> tables.add(
                file.sink(writer(table, placed, newPlaces, List.of(file.part().ownSuffix(suffix))))));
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
        data.serve(input.signalSource(), () -> {
            denoiser.denoiseTable(readings, ResultSink.inTurn(sinks, 0));
            return sinks;
        });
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
            UsedGraph.write(
                    denoiser.engine().graph(), table.labeledGraph().labels(), graphFile, !flags.output.unguarded);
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
        Readings readings = CountTables.withRanges(table, plan, input.signalSource(), flags.areas.errorsFlag());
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
        if (!flags.areas.strata.isEmpty()) {
            // A sum of groups may equal a marker by chance.
            chosen = chosen.with(Settings.MARKERS, List.of());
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
            sinks.add(new OutlierTable(outlierFile, !flags.output.unguarded, table, exposures));
        }
        if (curveFile != null) {
            sinks.add(new CurveTable(curveFile, !flags.output.unguarded, terminal, denoiser, table));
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

    /** The graph keeps its renumbering, which a second core can find while the first reads the signals. */
    private void renumberMeanwhile(Graph graph) {
        if (plan.find(EngineSettings.THREADS).orElse(Runtime.getRuntime().availableProcessors()) > 1) {
            ForkJoinPool.commonPool().execute(ForkJoinTask.adapt(graph::renumbering));
        }
    }
}
