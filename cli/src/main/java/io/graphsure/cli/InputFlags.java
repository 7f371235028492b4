package io.graphsure.cli;

import io.graphsure.io.LoadedGraph;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A graph and the signals on it. */
final class InputFlags {
    @Option(
            names = "--signal",
            paramLabel = "FILE",
            description = "A table: vertex id, then a column for each signal. Default: a mesh's coordinates.")
    @Nullable
    Path signal;

    @Mixin
    GraphFlags graph = new GraphFlags();

    @Mixin
    TableFlags table = new TableFlags();

    void check(Session session) {
        graph.check(session);
        if (signal != null) {
            session.input("--signal", signal);
        }
    }

    /** Reads both, and tells the user what was found and repaired. */
    SignalTable read(Terminal terminal) {
        LoadedGraph loaded = graph.read(terminal);
        terminal.tell(loaded.toString());
        terminal.warnOf(loaded.repairs());
        terminal.begin("Reading the signals");
        SignalTable signals = signalsOn(loaded);
        terminal.tell(signalSource() + ": " + signals.description());
        terminal.warnOf(signals.repairs());
        return signals;
    }

    SignalTable signalsOn(LoadedGraph loaded) {
        return signal == null
                ? SignalTable.ofMesh(loaded)
                : table.reader(graph.decimal).join(signal, loaded);
    }

    Path signalSource() {
        return signal == null ? graph.source() : signal;
    }

    SignalReader companionReader() {
        return table.companionReader(graph.decimal);
    }
}
