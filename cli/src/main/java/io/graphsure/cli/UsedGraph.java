package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.io.SignalTable;
import io.graphsure.tables.LearnedGraph;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Chooses the graph that a run uses, and writes it. */
final class UsedGraph {
    private UsedGraph() {}

    /**
     * Returns the given graph, a learned one, or both together. The graph of a user who describes the method or keeps
     * the signals apart stays as it is.
     */
    static Graph choose(
            InputFlags input, SignalTable table, Readings readings, Plan plan, boolean keepsGiven, Terminal terminal) {
        if (!input.hasGraph()) {
            try {
                Graph learned = LearnedGraph.of(readings);
                terminal.tell("Learned a graph of " + Words.count(learned.edgeCount(), "edge")
                        + " from the rows' likeness. To use your own, give --graph or --points.");
                return learned;
            } catch (InvalidInputException e) {
                throw new InvalidInputException(e.getMessage() + " Give either --graph FILE or --points FILE.", e);
            }
        }
        boolean open = !keepsGiven
                && Settings.isAutomatic(plan)
                && plan.find(Settings.JOINT).orElse(true)
                && !plan.has(Settings.NOISE)
                && input.graph.groupColumn == null;
        Graph used = open ? LearnedGraph.beside(table.graph(), readings) : table.graph();
        if (!used.equals(table.graph())) {
            terminal.tell(
                    "A graph learned from the rows' likeness explains more than the given one, so both take part. To keep to yours, add --given-graph.");
        }
        return used;
    }

    /** Writes an edge list. */
    static void write(Graph graph, List<String> ids, OutputStream stream, boolean guarded) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        Csv csv = new Csv(out, guarded, "source", "target", "weight");
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
                if (v < graph.target(arc)) {
                    csv.row(ids.get(v), ids.get(graph.target(arc)), graph.weight(arc));
                }
            }
        }
        out.flush();
    }
}
