package io.graphsure.cli;

import io.graphsure.cli.OutputFlags.Destination;
import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.plugin.Plugins;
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
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Remove the noise from signals on a graph.",
        customSynopsis = "graphsure denoise --graph FILE --signal FILE [--out FILE] [FLAGS]")
final class DenoiseCommand extends Subcommand {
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
            description = "The values that --outliers set aside, as CSV.")
    @Nullable
    Path outliersOut;

    @Mixin
    IntervalFlags intervals = new IntervalFlags();

    @Mixin
    ReportFlags report = new ReportFlags();

    @Mixin
    MethodFlags method = new MethodFlags();

    @Mixin
    ExposureFlags exposure = new ExposureFlags();

    @Option(
            names = "--truth",
            paramLabel = "FILE",
            description = "Choose the thresholds from the true signal, as an oracle.")
    @Nullable
    Path truth;

    @Mixin
    EngineFlags engine = new EngineFlags();

    @Mixin
    PluginFlags plugins = new PluginFlags();

    @Mixin
    InputFlags input = new InputFlags();

    @Override
    void run(Session session) throws IOException {
        Terminal terminal = session.terminal();
        Plugins installed = plugins.discover();
        check(session, installed);
        Destination destination = output.open(session);
        OutputStream summaryFile = session.optionalOutput("--summary", summary);
        OutputStream curveFile = session.optionalOutput("--curves", curves);
        OutputStream outlierFile = session.optionalOutput("--outliers-out", outliersOut);
        List<IntervalFlags.End> ends = intervals.open(session);
        ReportFiles reportFiles = report.open(session);

        try (SignalTable table = input.readToDenoise(terminal, exposure.column);
                SignalTable truths = truth == null ? null : input.readTruth(truth, table, terminal);
                TableWriter writer = table.writer().keepMissing(method.keepMissing)) {

            IntFunction<double[]> oracle = null;
            if (truths != null && truth != null) {
                oracle = Partners.of(
                        "A truth",
                        truths,
                        CheckedSignals.ofTruth(truths, truth, method.counts),
                        table,
                        truth,
                        input.table.isLong());
            }
            LabeledGraph placed = input.placed(table.labeledGraph(), report.coordinates, terminal, terminal::warn);
            output.named(writer.placesFrom(placed));
            MeshRun mesh = new MeshRun(session, flagsGiven(), method, engine);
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
            Denoiser denoiser = prepare(session, installed, table, exposures);
            List<double[]> noisy = CheckedSignals.toDenoise(table, input.signalSource(), method.counts);

            List<ResultSink> sinks = new ArrayList<>();
            sinks.add((signal, result) -> writer.put(signal, result.values()));
            for (IntervalFlags.End end : ends) {
                sinks.add(end.sink(session.closing(table.writer())
                        .placesFrom(placed)
                        .formatOf(end.path())
                        .keepMissing(method.keepMissing)
                        .guardFormulas(!output.unguarded)));
            }
            sinks.add(new RunDigest(terminal, denoiser, table.names()));
            if (outlierFile != null) {
                sinks.add(new OutlierTable(outlierFile, table, exposures));
            }
            if (!method.joint && !table.isMesh() && oracle == null) {
                sinks.add(new JointHint(terminal, table.graph()));
            }
            if (curveFile != null) {
                sinks.add(new CurveTable(curveFile, terminal, denoiser, table));
            }
            if (reportFiles != null) {
                sinks.add(reportFiles.sink(Report.builder(denoiser), placed, table, exposures));
            }
            // The summary repeats the warnings of the sinks before it.
            if (summaryFile != null) {
                sinks.add(new Summary(summaryFile, terminal, denoiser, table.names()));
            }
            terminal.begin("Denoising");
            denoise(denoiser, noisy, method.joint ? table.times() : Optional.empty(), oracle, sinks);
            destination.commit(writer);
        }
    }

    private void check(Session session, Plugins installed) {
        method.check(installed);
        engine.check();
        intervals.check(report.page != null);
        exposure.check(session, method);
        input.check(session);
        if (outliersOut != null && !method.outliers) {
            throw new InvalidInputException("--outliers-out lists what --outliers sets aside. Add --outliers.");
        }
        if ((curves != null || truth != null) && (exposure.file != null || exposure.column != null)) {
            throw new InvalidInputException(
                    "--curves and --truth are about SURE, which plays no part when counts have an exposure. Leave them out.");
        }
        if (curves != null) {
            method.requireSingleEstimator("--curves");
        }
        if (truth != null) {
            method.requireSingleEstimator("--truth");
            session.input("--truth", truth);
        }
    }

    private Denoiser prepare(Session session, Plugins installed, SignalTable table, Exposures exposures) {
        Terminal terminal = session.terminal();
        SpectralEngine built = engine.build(table.graph(), terminal);
        FileData data = input.optionData(session, table.labeledGraph());
        DenoiserBuilder builder = method.builder(built, installed.withData(data), table.isMesh());
        intervals.configure(builder);
        if (!exposures.columns().isEmpty()) {
            builder.exposure(exposures.columns());
        }
        Denoiser denoiser = data.serve(builder::build);
        terminal.tell(EngineFlags.describe(denoiser));
        denoiser.warnings().forEach(terminal::warn);
        return denoiser;
    }

    private static void denoise(
            Denoiser denoiser,
            List<double[]> noisy,
            Optional<double[]> times,
            @Nullable IntFunction<double[]> truths,
            List<ResultSink> sinks)
            throws IOException {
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
        if (times.isPresent()) {
            denoiser.denoiseAll(noisy, times.get(), toAll);
        } else if (truths == null) {
            denoiser.denoiseAll(noisy, toAll);
        } else {
            for (int signal = 0; signal < noisy.size(); signal++) {
                toAll.accept(denoiser.denoiseWithOracle(noisy.get(signal), truths.apply(signal)));
                denoiser.engine().progress().progress("Denoising", signal + 1L, noisy.size());
            }
        }
        for (ResultSink sink : sinks) {
            sink.finish();
        }
    }
}
