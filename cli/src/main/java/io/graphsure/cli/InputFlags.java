package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import io.graphsure.io.option.Orientation;
import io.graphsure.io.repair.Repair;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A graph and the signals on it. */
final class InputFlags {
    private static final Pattern DATE = Pattern.compile("^(\\d{4}[-/]\\d\\d?\\b|\\d\\d?[./]\\d\\d?[./]\\d{4})");
    private static final Set<String> WITH_SHEETS = Set.of("xlsx", "xlsm", "npz", "h5ad");

    @Option(
            names = "--signal",
            order = Subcommand.FIRST + 1,
            paramLabel = "FILE",
            description =
                    "A table: vertex id, then a column for each signal. Default: a map's attributes, or a mesh's coordinates.")
    @Nullable
    Path signal;

    @Mixin
    GraphFlags graph = new GraphFlags();

    @Mixin
    TableFlags table = new TableFlags();

    /** Whether the command can do without a graph. */
    boolean mayLearnGraph;

    boolean hasGraph() {
        return graph.graph != null || graph.points != null || !mayLearnGraph || signal == null;
    }

    void check(Session session) {
        table.check();
        if (signal == null && table.isLong()) {
            throw new InvalidInputException("--long names the columns of a table. Give it as --signal FILE.");
        }
        if (hasGraph()) {
            graph.check(session);
        }
        if (signal != null) {
            session.input("--signal", signal);
            graph.sheetIsTaken =
                    hasGraph() && WITH_SHEETS.contains(OutputFlags.extension(signal)) && !signal.equals(graph.source());
        }
    }

    /** Reads both, and tells the user what was found and repaired. */
    SignalTable read(Terminal terminal) {
        return read(terminal, loaded -> signalsOn(loaded, reader()));
    }

    /**
     * Reads them likewise, but without some columns that are no signals, and so that a mesh's vertices at one place
     * move together. The graph is shown as soon as it is read.
     */
    SignalTable readToDenoise(Terminal terminal, List<String> others, Consumer<Graph> early) {
        if (!others.isEmpty() && !Files.isRegularFile(signalSource()) && !Files.isDirectory(signalSource())) {
            throw new InvalidInputException("The column \"" + others.get(0) + "\" is read apart from the signals, so "
                    + signalSource() + " must be a file and not a pipe.");
        }
        if (!hasGraph()) {
            return told(terminal, signalsWithout(others, this::readAlone));
        }
        return read(terminal, loaded -> {
            if (!hasTable(loaded) && others.isEmpty()) {
                return SignalTable.ofWeldedMesh(loaded);
            }
            early.accept(loaded.graph());
            return signalsWithout(others, reader -> reader.join(signalSource(), loaded));
        });
    }

    /** With no graph to match the ids to, rows that are labelled by dates are the times. */
    private SignalTable readAlone(SignalReader reader) {
        SignalTable byRows = reader.read(signalSource());
        boolean mayBeTurned =
                DATE.matcher(byRows.labeledGraph().labels().get(0)).find()
                        || byRows.repairs().stream().anyMatch(repair -> repair.kind() == Repair.Kind.PASSED_COLUMNS);
        if (!mayBeTurned
                || table.orientation != Orientation.AUTO
                || byRows.times().isPresent()
                || !Files.isRegularFile(signalSource())) {
            return byRows;
        }
        try (SignalTable turned = reader.orientation(Orientation.COLUMNS).read(signalSource())) {
            table.orientation =
                    turned.names().stream().allMatch(DATE.asPredicate()) ? Orientation.COLUMNS : Orientation.AUTO;
        } catch (InvalidInputException notTurned) {
            return byRows;
        }
        byRows.close();
        return reader.orientation(table.orientation).read(signalSource());
    }

    private SignalTable signalsWithout(List<String> columns, Function<SignalReader, SignalTable> read) {
        SignalTable all = read.apply(reader().countRanges(true));
        List<String> others = all.names().stream()
                .filter(name -> columns.stream().noneMatch(name::equalsIgnoreCase))
                .toList();
        if (others.size() == all.signalCount()) {
            return all;
        }
        all.close();
        if (others.isEmpty()) {
            throw new InvalidInputException(signalSource() + ": apart from \"" + String.join("\" and \"", columns)
                    + "\", it has no values to denoise.");
        }
        return read.apply(reader().countRanges(true).columns(others));
    }

    /** Reads one more column of the signals' file, or else of the map that they are joined to. */
    SignalTable readColumn(String column, SignalTable signals, Terminal terminal) {
        try {
            return readOwnColumn(column, signals, terminal);
        } catch (InvalidInputException refusal) {
            if (signal == null || !signals.labeledGraph().hasAttributes() || signal.equals(graph.source())) {
                throw refusal;
            }
            SignalTable attribute = readAttribute(column, signals, refusal);
            terminal.warn("Took \"" + column + "\" from " + graph.source() + " instead of " + refusal.getMessage());
            return attribute;
        }
    }

    private SignalTable readAttribute(String column, SignalTable signals, InvalidInputException ofTable) {
        try {
            return new SignalReader()
                    .columns(List.of(column))
                    .missing(table.missing)
                    .align(graph.source(), signals.labeledGraph());
        } catch (InvalidInputException ofMap) {
            throw new InvalidInputException(
                    ofTable.getMessage() + "\n" + ofMap.codedMessage().in(new FlagWording(Set.of())), ofTable);
        }
    }

    private SignalTable readOwnColumn(String column, SignalTable signals, Terminal terminal) {
        return terminal.wording()
                .without("columns", "long")
                .apply(() ->
                        onSheet(table.readerOf(column, graph.decimal)).align(signalSource(), signals.labeledGraph()));
    }

    private SignalReader onSheet(SignalReader reader) {
        return graph.sheet == null ? reader : reader.sheet(graph.sheet);
    }

    /** Reads a file that is matched as the signals are, but has a layout of its own. */
    SignalTable readBeside(Path file, SignalTable signals, Terminal terminal) {
        FlagWording wording = terminal.wording().only("match", "decimal", "missing");
        SignalTable beside =
                wording.apply(() -> ownLayoutReader().missing(table.missing).align(file, signals.labeledGraph()));
        terminal.warnOf(beside.repairs(), wording);
        return beside;
    }

    private SignalReader ownLayoutReader() {
        return new SignalReader().match(table.match).decimalMark(graph.decimal);
    }

    private SignalTable read(Terminal terminal, Function<LabeledGraph, SignalTable> signalsOn) {
        LabeledGraph loaded = graph.readAndTell(terminal);
        terminal.begin("Reading the signals");
        return told(terminal, signalsOn.apply(loaded));
    }

    private SignalTable told(Terminal terminal, SignalTable signals) {
        terminal.tell(signalSource() + ": " + signals.description());
        terminal.warnOf(signals.repairs());
        return signals;
    }

    SignalTable signalsOn(LabeledGraph loaded, SignalReader reader) {
        return hasTable(loaded) ? reader.join(signalSource(), loaded) : SignalTable.ofMesh(loaded);
    }

    /** Without {@code --signal}, the table is a map's attributes, or the columns that are named beside the points. */
    boolean hasTable(LabeledGraph loaded) {
        return signal != null
                || loaded.hasAttributes()
                || (graph.points != null && !loaded.isMesh() && !table.columns.isEmpty());
    }

    Path signalSource() {
        return signal == null ? graph.source() : signal;
    }

    /** Returns a graph with the places that {@code --coordinates} gives it, and passes on the warnings about them. */
    LabeledGraph placed(LabeledGraph loaded, @Nullable Path coordinates, Terminal terminal, Consumer<String> warnings) {
        if (coordinates == null) {
            return loaded;
        }
        FlagWording wording = terminal.wording().without("graph-header");
        LabeledGraph placed =
                wording.apply(() -> graph.pointReader().match(table.match).addCoordinates(coordinates, loaded));
        placed.repairs().stream()
                .skip(loaded.repairs().size())
                .forEach(repair -> warnings.accept(repair.message(wording)));
        return placed;
    }

    SignalReader reader() {
        return onSheet(table.reader(graph.decimal));
    }

    SignalTable readTruth(Path file, SignalTable signals, Terminal terminal) {
        return table.readTruth(file, signals, graph.decimal, terminal);
    }

    /** The files that options name are matched as the signals are, but their layout is their own. */
    FileData optionData(Session session, LabeledGraph loaded) {
        return new FileData(session, ownLayoutReader(), loaded);
    }
}
