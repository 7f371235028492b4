package io.graphsure.cli;

import io.graphsure.cli.OutputFlags.Destination;
import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.ComputedList;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plan.Setting;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.EngineSettings;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalTable;
import io.graphsure.io.TableWriter;
import io.graphsure.report.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Remove the noise from signals on a graph.",
        customSynopsis = "graphsure denoise --graph FILE --signal FILE [--out FILE] [FLAGS]")
final class DenoiseCommand extends Subcommand {
    /** A scan's noise lies along its normals, which no single coordinate shows. */
    private static final String MESH_SIGMA = "robust:vector=true";

    @Mixin
    OutputFlags output = new OutputFlags();

    @Option(
            names = "--summary",
            paramLabel = "FILE",
            description = "An account of the run and of each signal, as JSON.")
    @Nullable
    Path summary;

    @Option(names = "--curves", paramLabel = "FILE", description = "SURE as a function of each threshold, as CSV.")
    @Nullable
    Path curves;

    @Option(
            names = "--outliers-out",
            paramLabel = "FILE",
            description = "The bad readings, each with its reason, as CSV.")
    @Nullable
    Path outliersOut;

    @Mixin
    IntervalFlags intervals = new IntervalFlags();

    @Mixin
    ReportFlags report = new ReportFlags();

    @Mixin
    ExposureFlags exposure = new ExposureFlags();

    @Option(
            names = "--truth",
            paramLabel = "FILE",
            description = "Choose the thresholds from the true signal, as an oracle.")
    @Nullable
    Path truth;

    @Mixin
    PluginFlags plugins = new PluginFlags();

    @Mixin
    InputFlags input = new InputFlags();

    @Override
    List<Setting<?>> settings() {
        return Stream.concat(Settings.ALL.stream(), EngineSettings.ALL.stream()).toList();
    }

    @Override
    void run(Session session) throws IOException {
        Plan plan = intervals.addTo(plan(), report.page != null);
        boolean counts = plan.is(Settings.COUNTS);
        boolean keepMissing = plan.is(Settings.KEEP_MISSING);
        Terminal terminal = session.terminal();
        Plugins installed = plugins.discover();
        check(session, plan, installed);
        Destination destination = output.open(session);
        OutputStream summaryFile = session.optionalOutput("--summary", summary);
        OutputStream curveFile = session.optionalOutput("--curves", curves);
        OutputStream outlierFile = session.optionalOutput("--outliers-out", outliersOut);
        List<IntervalFlags.End> ends = intervals.open(session);
        ReportFiles reportFiles = report.open(session);

        try (SignalTable table = input.readToDenoise(terminal, exposure.column);
                SignalTable truths = truth == null ? null : input.readTruth(truth, table, terminal);
                TableWriter writer = table.writer().keepMissing(keepMissing)) {

            IntFunction<double[]> oracle = null;
            if (truths != null && truth != null) {
                oracle = Partners.of("A truth", truths, CheckedSignals.ofTruth(truths, truth, counts), table, truth);
            }
            LabeledGraph placed = input.placed(table.labeledGraph(), report.coordinates, terminal, terminal::warn);
            output.named(writer.placesFrom(placed));
            MeshRun mesh = new MeshRun(session, flagsGiven(), plan);
            if (mesh.takes(input, table)) {
                mesh.run(
                        CheckedSignals.toDenoise(table, input.signalSource(), false),
                        table,
                        placed,
                        writer,
                        reportFiles,
                        summaryFile);
                destination.commit(writer);
                return;
            }
            Exposures exposures = exposure.read(input, table, terminal);
            Denoiser denoiser = prepare(session, plan, installed, table);
            Readings readings = readings(table, exposures, oracle, counts);

            List<ResultSink> sinks = new ArrayList<>();
            sinks.add((signal, result) -> writer.put(signal, result.values()));
            for (IntervalFlags.End end : ends) {
                sinks.add(end.sink(session.closing(table.writer())
                        .placesFrom(placed)
                        .formatOf(end.path())
                        .keepMissing(keepMissing)
                        .guardFormulas(!output.unguarded)));
            }
            sinks.add(new RunDigest(terminal, table.names()));
            if (outlierFile != null) {
                sinks.add(new OutlierTable(outlierFile, table, exposures));
            }

            if (curveFile != null) {
                sinks.add(new CurveTable(curveFile, terminal, denoiser, table));
            }
            if (reportFiles != null) {
                sinks.add(reportFiles.sink(Report.builder(denoiser), placed, table, exposures));
            }
            // The summary repeats the warnings of the sinks before it.
            if (summaryFile != null) {
                sinks.add(new Summary(summaryFile, terminal, table));
            }
            terminal.begin("Denoising");
            denoise(denoiser, readings, sinks);
            destination.commit(writer);
        }
    }

    private void check(Session session, Plan plan, Plugins installed) {
        Settings.checkSpecs(plan, installed);
        if (plan.has(Settings.JOINT_CANDIDATE) && !plan.find(Settings.JOINT).orElse(Settings.isAutomatic(plan))) {
            throw new InvalidInputException("--joint-candidate works on a whole table. Add --joint.");
        }
        Engines.check(plan);
        exposure.check(session, plan);
        input.check(session);
        if (outliersOut != null && !plan.is(Settings.OUTLIERS) && !Settings.isAutomatic(plan)) {
            throw new InvalidInputException(
                    "With --frame or --rule, --outliers-out has nothing to list. Add --outliers.");
        }
        if ((curves != null || truth != null) && (exposure.file != null || exposure.column != null)) {
            throw new InvalidInputException(
                    "--curves and --truth are about SURE, which plays no part when counts have an exposure. Leave them out.");
        }
        if (curves != null) {
            requireSingleEstimator("--curves", plan);
        }
        if (truth != null) {
            requireSingleEstimator("--truth", plan);
            session.input("--truth", truth);
        }
    }

    /** Refuses a flag that has no meaning for a mixture. */
    private static void requireSingleEstimator(String flag, Plan plan) {
        if (plan.is(Settings.JOINT) || plan.is(Settings.OUTLIERS)) {
            throw new InvalidInputException(
                    flag + " is about one estimator on each signal as it is, so it cannot go with "
                            + (plan.is(Settings.JOINT) ? "--joint" : "--outliers") + ". Leave one out.");
        }
        if (!Settings.isSingleEstimator(plan)) {
            throw new InvalidInputException(
                    flag + " needs a single estimator. Name one with --frame or --rule, and add no --candidate.");
        }
    }

    private Readings readings(
            SignalTable table, Exposures exposures, @Nullable IntFunction<double[]> truths, boolean counts) {
        Readings readings = Readings.of(CheckedSignals.toDenoise(
                        table,
                        input.signalSource(),
                        counts || !exposures.columns().isEmpty()))
                .named(table.names());
        readings = table.times().map(readings::at).orElse(readings);
        if (truths != null) {
            readings = readings.with(Readings.Layer.TRUTH, new ComputedList<>(table.signalCount(), truths));
        }
        return exposures.columns().isEmpty() ? readings : readings.with(Readings.Layer.EXPOSURE, exposures.columns());
    }

    private Denoiser prepare(Session session, Plan plan, Plugins installed, SignalTable table) {
        Terminal terminal = session.terminal();
        SpectralEngine engine = Engines.build(table.graph(), plan, terminal);
        FileData data = input.optionData(session, table.labeledGraph());
        DenoiserBuilder builder = Denoiser.builder(engine)
                .plugins(installed.withData(data))
                .plan(table.isMesh() && !plan.has(Settings.SIGMA) ? plan.with(Settings.SIGMA, MESH_SIGMA) : plan);
        Denoiser denoiser = data.serve(builder::build);
        terminal.tell(Engines.describe(denoiser));
        denoiser.warnings().forEach(terminal::warn);
        return denoiser;
    }

    private static void denoise(Denoiser denoiser, Readings readings, List<ResultSink> sinks) throws IOException {
        AtomicInteger next = new AtomicInteger();
        Consumer<DenoiseResult> toAll = result -> {
            int signal = next.getAndIncrement();
            try {
                for (ResultSink sink : sinks) {
                    sink.accept(signal, result);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        };
        denoiser.denoiseTable(readings, toAll);
        for (ResultSink sink : sinks) {
            sink.finish();
        }
    }
}
