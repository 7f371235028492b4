package io.graphsure.cli;

import io.graphsure.cli.OutputFlags.Destination;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Setting;
import io.graphsure.core.plugin.Catalog;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.EngineSettings;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Transform;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import io.graphsure.io.TableWriter;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Match;
import io.graphsure.io.option.Orientation;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Turn signals into wavelet or Fourier coefficients, and back.",
        customSynopsis =
                "graphsure transform --graph FILE --signal FILE [--frame SPEC | --fourier] [--inverse] [FLAGS]")
final class TransformCommand extends Subcommand {
    private static final String ID_COLUMN = "coefficient";
    private static final String EIGENVALUE_COLUMN = "eigenvalue";

    @Mixin
    OutputFlags output = new OutputFlags();

    @Option(names = "--frame", paramLabel = "SPEC", description = "The frame. Default: sgwt.")
    @Nullable
    String frame;

    @Option(names = "--fourier", description = "Use the Laplacian's eigenvectors, on the exact engine.")
    boolean fourier;

    @Option(
            names = "--inverse",
            description = "--signal holds coefficients, made with the same graph and flags: turn them back.")
    boolean inverse;

    @Mixin
    PluginFlags plugins = new PluginFlags();

    @Mixin
    InputFlags input = new InputFlags();

    @Override
    List<Setting<?>> settings() {
        return EngineSettings.ALL;
    }

    @Override
    void run(Session session) throws IOException {
        Plugins installed = plugins.discover();
        check(session, installed);
        Destination destination = output.open(session);
        // --inverse sees only the graph's file, so the signals are aligned with it and must not renumber it.
        LabeledGraph graph = input.graph.readAndTell(session.terminal());
        if (inverse) {
            synthesize(prepare(session, installed, graph), graph, session.terminal(), destination);
            return;
        }
        try (SignalTable table = !input.hasTable(graph)
                ? SignalTable.ofMesh(graph)
                : input.reader().align(input.signalSource(), graph)) {
            session.terminal().warnOf(table.repairs());
            analyze(prepare(session, installed, graph), table, session.terminal(), destination);
        }
    }

    @Override
    FlagWording usable(FlagWording all) {
        // A table of coefficients has a fixed layout, and only the exact engine has eigenvectors.
        FlagWording ofTable = inverse ? all.without("match", "orientation", "header", "id-column", "long") : all;
        return fourier ? ofTable.without("engine") : ofTable;
    }

    private void check(Session session, Plugins installed) {
        if (fourier && (frame != null || plan().get(EngineSettings.ENGINE) == EngineKind.CHEBYSHEV)) {
            throw new InvalidInputException("--fourier cannot go with --frame or --engine chebyshev. Leave one out.");
        }
        if (inverse && input.signal == null) {
            throw new InvalidInputException("--inverse needs the coefficients. Give them as --signal FILE.");
        }
        if (inverse && input.table.isLong()) {
            throw new InvalidInputException(
                    "--inverse reads coefficients as transform wrote them, which is never as a long table. Leave out --long.");
        }

        installed.frames().check(frameSpec());
        Engines.check(enginePlan());
        input.check(session);
    }

    private Plan enginePlan() {
        return fourier ? plan().with(EngineSettings.ENGINE, EngineKind.EXACT) : plan();
    }

    private String frameSpec() {
        return Objects.requireNonNullElse(frame, "sgwt");
    }

    private Analysis prepare(Session session, Plugins installed, LabeledGraph graph) {
        Terminal terminal = session.terminal();
        SpectralEngine built = Engines.build(graph.graph(), enginePlan(), terminal);
        if (fourier) {
            terminal.tell(Engines.describe(built));
            return Analysis.of(built.fourier());
        }
        FileData data = input.optionData(session, graph);
        Catalog<TightFrame> frames = installed.withData(data).frames();
        Named<TightFrame> chosen = data.serve(() -> frames.resolve(frameSpec()));
        Named<Transform> prepared = chosen.map(each -> each.prepare(built));
        Transform transform = prepared.value();
        terminal.tell(Engines.describe(built));
        terminal.tell("Frame: " + chosen.name() + ", " + Words.count(transform.bandCount(), "band")
                + (built.kind() == EngineKind.CHEBYSHEV
                        ? ", tight to " + Words.rounded(transform.tightnessError())
                        : ""));
        chosen.call(() -> chosen.value().warnings(built)).forEach(terminal::warn);
        return Analysis.of(prepared, graph.labels());
    }

    private void analyze(Analysis analysis, SignalTable table, Terminal terminal, Destination destination)
            throws IOException {
        Supplier<double[]> eigenvalues = analysis.eigenvalues();
        List<String> names = new ArrayList<>(table.names());
        if (eigenvalues != null) {
            names.add(0, EIGENVALUE_COLUMN);
        }
        try (TableWriter writer = output.named(TableWriter.create(ID_COLUMN, analysis.rows(), names))) {
            if (eigenvalues != null) {
                writer.put(0, eigenvalues.get());
            }
            CheckedSignals signals = CheckedSignals.complete(table, input.signalSource());
            putAll(signals, 0, analysis.forward(), writer, names.size() - signals.size(), terminal);
            destination.commit(writer);
        }
    }

    private void synthesize(Analysis analysis, LabeledGraph graph, Terminal terminal, Destination destination)
            throws IOException {
        Path file = input.signalSource();
        LabeledGraph rows =
                LabeledGraph.of(Graph.builder(analysis.rows().size()).build(), analysis.rows());
        SignalReader reader = input.reader()
                .match(Match.ID)
                .orientation(Orientation.ROWS)
                .header(Header.YES)
                .idColumn(ID_COLUMN);
        try (SignalTable table = readEveryColumn(reader, file, rows)) {
            requireEveryRow(table, file);
            terminal.warnOf(table.repairs());
            int first =
                    fourier && table.signalCount() > 1 && table.names().get(0).equals(EIGENVALUE_COLUMN) ? 1 : 0;
            List<String> names = table.names().subList(first, table.signalCount());
            try (TableWriter writer = output.named(
                    TableWriter.create("vertex", graph.labels(), names).placesFrom(graph))) {
                putAll(CheckedSignals.complete(table, file), first, analysis.inverse(), writer, 0, terminal);
                destination.commit(writer);
            }
        }
    }

    /** The reader skips columns named x and y as coordinates, but here they hold the coefficients of a mesh. */
    private SignalTable readEveryColumn(SignalReader reader, Path file, LabeledGraph rows) {
        SignalTable table = reader.align(file, rows);
        long passed = table.repairs().stream()
                .filter(repair -> repair.kind() == Repair.Kind.PASSED_COLUMNS)
                .mapToLong(Repair::count)
                .sum();
        if (passed == 0 || !input.table.columns.isEmpty() || !Files.isRegularFile(file)) {
            return table;
        }
        List<String> all = LongStream.range(2, 2 + table.signalCount() + passed)
                .mapToObj(Long::toString)
                .toList();
        table.close();
        return reader.columns(all).align(file, rows);
    }

    private static void requireEveryRow(SignalTable table, Path file) {
        for (Repair repair : table.repairs()) {
            if (repair.kind() == Repair.Kind.IDS_ONLY_IN_TABLE || repair.kind() == Repair.Kind.IDS_ONLY_IN_GRAPH) {
                throw new InvalidInputException(file + " does not have the "
                        + table.labeledGraph().labels().size()
                        + " coefficients of this transform. Give the graph and the flags that made it.");
            }
        }
    }

    /** Transforms the columns from {@code from} on, and puts them in the writer from {@code to} on. */
    private static void putAll(
            CheckedSignals columns,
            int from,
            UnaryOperator<double[]> map,
            TableWriter writer,
            int to,
            Terminal terminal) {
        for (int i = from; i < columns.size(); i++) {
            terminal.progress("Transforming", i - from, columns.size() - from);
            writer.put(to + i - from, columns.transformed(i, map));
        }
    }
}
