package io.graphsure.cli;

import io.graphsure.core.plugin.OptionData;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import io.graphsure.io.repair.Repair;
import java.nio.file.Path;
import java.util.List;

/** Serves the options that name data from files, which are joined to the graph by id. */
final class FileData implements OptionData {
    private final Session session;
    private final SignalReader reader;
    private final LabeledGraph graph;

    FileData(Session session, SignalReader reader, LabeledGraph graph) {
        this.session = session;
        this.reader = reader;
        this.graph = graph;
    }

    @Override
    public List<double[]> signals(String name) {
        try (SignalTable table = reader.align(pathOf(name), graph)) {
            session.terminal().warnOf(table.repairs());
            return List.copyOf(CheckedSignals.complete(table, name));
        }
    }

    @Override
    public int[] labels(String name) {
        return reader.readGroups(pathOf(name), graph, this::warnOf);
    }

    @Override
    public double[][] matrix(String name) {
        return reader.readMatrix(pathOf(name), graph, this::warnOf);
    }

    private Path pathOf(String name) {
        return session.input("an option of a plug-in", Path.of(name));
    }

    private void warnOf(Repair repair) {
        session.terminal().warn(repair.message());
    }
}
