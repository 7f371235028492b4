package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.plugin.OptionData;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import io.graphsure.io.repair.Repair;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Serves the options that name data from files, which are joined to the graph by id. */
final class FileData implements OptionData {
    private final Session session;
    private final SignalReader reader;
    private final LabeledGraph graph;
    private final FlagWording wording;
    private String lastServed = "";

    FileData(Session session, SignalReader reader, LabeledGraph graph) {
        this.session = session;
        this.reader = reader;
        this.graph = graph;
        wording = session.terminal().wording().only("match", "decimal");
    }

    /**
     * Runs work that makes plug-ins from this data. A plug-in refuses a value by its vertex, just after it has read it;
     * the user is told the file and the id instead.
     */
    <T> T serve(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            FlagWording flags = session.terminal().wording();
            String byId = e.codedMessage().in(new ById(flags, graph.labels()));
            throw byId.equals(e.codedMessage().in(flags)) ? e : new InvalidInputException(lastServed + byId, e);
        }
    }

    /** Runs work on the values of a file, whose refusal of one is worded likewise. */
    <T> T serve(Path file, Supplier<T> work) {
        lastServed = file + ": ";
        return serve(work);
    }

    @Override
    public List<double[]> signals(String name) {
        try (SignalTable table = wording.apply(() -> reader.align(pathOf(name), graph))) {
            session.terminal().warnOf(table.repairs(), wording);
            lastServed = name
                    + (table.signalCount() == 1 ? ", signal \"" + table.names().get(0) + "\": " : ": ");
            return List.copyOf(CheckedSignals.complete(table, name));
        }
    }

    @Override
    public int[] labels(String name) {
        return wording.apply(() -> reader.readGroups(pathOf(name), graph, this::warnOf));
    }

    @Override
    public double[][] matrix(String name) {
        return wording.apply(() -> reader.readMatrix(pathOf(name), graph, this::warnOf));
    }

    private Path pathOf(String name) {
        lastServed = name + ": ";
        return session.input("an option of a plug-in", Path.of(name));
    }

    private void warnOf(Repair repair) {
        session.terminal().warn(repair.message(wording));
    }

    private record ById(Wording flags, List<String> ids) implements Wording {
        @Override
        public Optional<String> setting(String name, String value, String call) {
            return flags.setting(name, value, call);
        }

        @Override
        public String vertex(int vertex) {
            return "id \"" + ids.get(vertex) + "\"";
        }
    }
}
