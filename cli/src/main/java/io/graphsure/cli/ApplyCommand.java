package io.graphsure.cli;

import io.graphsure.cli.OutputFlags.Destination;
import io.graphsure.core.DenoiseResult;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Setting;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.OutputFiles;
import io.graphsure.io.SignalTable;
import io.graphsure.io.TableWriter;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.repair.Repair;
import io.graphsure.tables.Model;
import io.graphsure.tables.ModelStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Clean later times with a saved model, from a file or as they arrive.",
        customSynopsis = "graphsure apply --model FILE --signal FILE|- [--out FILE] [FLAGS]")
final class ApplyCommand extends Subcommand {
    @Option(
            names = "--model",
            required = true,
            order = FIRST,
            paramLabel = "FILE",
            description = "What denoise --save-model wrote.")
    Path model = Path.of("");

    @Option(
            names = "--signal",
            required = true,
            order = FIRST + 1,
            paramLabel = "FILE",
            description = "A table of later times, or - for rows of CSV on standard input.")
    Path signal = Path.of("");

    @Option(
            names = "--save-model",
            paramLabel = "FILE",
            description = "The model as it is afterwards. It may replace --model.")
    @Nullable
    Path saved;

    @Mixin
    OutputFlags output = new OutputFlags();

    @Mixin
    TableOutputs tables = new TableOutputs();

    @Mixin
    TableFlags table = new TableFlags();

    @Mixin
    PluginFlags plugins = new PluginFlags();

    @Override
    List<Setting<?>> settings() {
        return List.of(Settings.OUTLIERS, Settings.LEVEL, Settings.ABOVE, Settings.CLIP);
    }

    @Override
    void run(Session session) throws IOException {
        boolean live = signal.toString().equals("-");
        Plan plan = tables.addTo(plan(), live);
        table.check();
        if (live
                && Stream.of(tables.lower, tables.upper, tables.exceedance, tables.filled, tables.outliers)
                        .anyMatch(Objects::nonNull)) {
            throw new InvalidInputException(
                    "A stream has one output. For intervals in it give --level 0.9, and for exceedance --above X; its bad readings are among the messages.");
        }
        session.input("--model", model);
        if (!live) {
            session.input("--signal", signal);
        }
        boolean replacesModel = saved != null && Files.exists(saved) && Files.isSameFile(saved, model);
        try (OutputFiles ownModel = new OutputFiles()) {
            OutputStream next = replacesModel ? ownModel.stage(model) : session.optionalOutput("--save-model", saved);
            Model loaded = load();
            ModelStream stream = loaded.stream(plan, session.terminal().wording());
            FileSaver saver = () -> {
                if (next != null) {
                    stream.model().save(next);
                }
            };
            if (live) {
                try (OutputStream out = session.liveOutput(output.path)) {
                    new LiveFeed(stream, loaded.ids(), plan, table, session.terminal(), out, !output.unguarded)
                            .read(System.in);
                }
                saver.save();
                session.commit();
            } else {
                applyToFile(session, stream, loaded.ids(), saver);
            }
            // The results come first, so that a kill between the two repeats work and loses none.
            ownModel.commit();
        }
    }

    private Model load() throws IOException {
        Plugins installed = plugins.discover();
        try (InputStream in = Files.newInputStream(model)) {
            return Model.load(in, installed);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(model + ": " + e.getMessage(), e);
        }
    }

    private void applyToFile(Session session, ModelStream stream, List<String> ids, FileSaver saver)
            throws IOException {
        Terminal terminal = session.terminal();
        Destination destination = output.open(session);
        List<TableOutputs.Output> files = tables.open(session);
        OutputStream outlierFile = session.optionalOutput("--outliers-out", tables.outliers);
        LabeledGraph sensors = LabeledGraph.of(Graph.builder(ids.size()).build(), ids);
        try (SignalTable later = table.reader(DecimalMark.AUTO).align(signal, sensors)) {
            terminal.tell(signal + ": " + later.description());
            terminal.warnOf(later.repairs());
            // The file has no place for a sensor that it lacks, so a new table holds them all.
            boolean lacksSome =
                    later.repairs().stream().anyMatch(repair -> repair.kind() == Repair.Kind.IDS_ONLY_IN_GRAPH);
            Supplier<TableWriter> writers =
                    () -> session.closing(lacksSome ? TableWriter.create("id", ids, later.names()) : later.writer())
                            .guardFormulas(!output.unguarded);
            TableWriter writer = output.named(writers.get());
            List<ResultSink> sinks = new ArrayList<>();
            sinks.add((time, result) -> writer.put(time, result.values()));
            files.forEach(file -> sinks.add(file.sink(writers.get())));
            if (outlierFile != null) {
                sinks.add(new OutlierTable(outlierFile, !output.unguarded, later, Exposures.NONE));
            }
            sinks.add(new RunDigest(terminal, later.names()));
            Consumer<DenoiseResult> toAll = ResultSink.inTurn(sinks, 0);
            Optional<double[]> times = later.times();
            terminal.begin("Cleaning");
            for (int t = 0; t < later.signalCount(); t++) {
                toAll.accept(LiveFeed.cleanOrKeep(
                        stream,
                        times.isPresent() ? times.get()[t] : Double.NaN,
                        later.signal(t),
                        tables.addTo(plan(), false),
                        signal + ", \"" + later.names().get(t) + "\"",
                        terminal));
            }
            for (ResultSink sink : sinks) {
                sink.finish();
            }
            saver.save();
            destination.commit(writer);
        }
    }

    private interface FileSaver {
        void save() throws IOException;
    }
}
