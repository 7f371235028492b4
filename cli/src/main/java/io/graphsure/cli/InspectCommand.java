package io.graphsure.cli;

import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.graph.Components;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Findings;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plan.Setting;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalTable;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Say what is read from a graph and its signals, every repair, and what is recognised.",
        customSynopsis = "graphsure inspect --graph FILE [--signal FILE] [FLAGS]")
final class InspectCommand extends Subcommand {
    private static final int MOST_NAMES = 8;

    @Mixin
    InputFlags input = new InputFlags();

    @Option(names = "--coordinates", paramLabel = "FILE", description = "A table of where the vertices lie.")
    @Nullable
    Path coordinates;

    @Override
    List<Setting<?>> settings() {
        return List.of(
                Settings.JOINT, Settings.COUNTS, Settings.ANGLES, Settings.MARKERS, Settings.FAMILY, Settings.CLIP);
    }

    @Override
    void run(Session session) throws IOException {
        input.check(session);
        LabeledGraph loaded = input.graph.read(session.terminal());
        List<String> lines = new ArrayList<>();
        lines.add(line("Graph", input.graph.source() + ": " + loaded.description()));
        if (!input.hasTable(loaded) || (input.signal == null && input.table.columns.isEmpty())) {
            describe(loaded, lines);
            finish(session, loaded, List.of(), lines);
            return;
        }
        try (SignalTable table = input.signalsOn(loaded, input.reader().countRanges(true))) {
            // A slide's graph is built anew on the spots that have counts.
            describe(table.graph().vertexCount() < loaded.graph().vertexCount() ? table.labeledGraph() : loaded, lines);
            lines.add(line("Signals", input.signalSource() + ": " + table.description()));
            lines.add(line("Names", sample(table.names())));
            lines.addAll(recognized(table, session.terminal().wording()));
            finish(session, table.labeledGraph(), table.repairs(), lines);
        }
    }

    /** Returns a line for each decision that {@code denoise} would take, or for its refusal. */
    private List<String> recognized(SignalTable table, Wording wording) {
        if (table.graph().edgeCount() == 0 || table.isMesh()) {
            return List.of();
        }

        Findings findings = new Findings();
        try {
            Readings named = CountTables.withRanges(table, plan(), input.signalSource(), Optional.empty());
            List<List<Finding>> decisions = Denoiser.builder(SpectralEngine.builder(table.graph())
                            .engineKind(EngineKind.CHEBYSHEV)
                            .build())
                    .plan(input.table.columns.isEmpty() ? plan() : plan().with(Settings.COLUMNS, table.names()))
                    .recognize(table.times().map(named::at).orElse(named));
            IntStream.range(0, decisions.size())
                    .forEach(signal -> findings.add(table.names().get(signal), decisions.get(signal)));
        } catch (InvalidInputException refusal) {
            return List.of(line("Unsettled", refusal.codedMessage().in(wording)));
        }
        return findings.lines(any -> true, wording).stream()
                .map(decision -> line("Recognised", decision))
                .toList();
    }

    private static void describe(LabeledGraph loaded, List<String> lines) {
        Graph graph = loaded.graph();
        IntSummaryStatistics neighbors = IntStream.range(0, graph.vertexCount())
                .map(graph::neighborCount)
                .summaryStatistics();
        Components components = graph.components();
        int largest = IntStream.range(0, components.count())
                .map(components::size)
                .max()
                .orElse(0);
        long isolated = IntStream.range(0, components.count())
                .filter(c -> components.size(c) == 1)
                .count();
        DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
        graph.forEachEdge((source, target, weight) -> weights.accept(weight));

        lines.add(line("Vertices", graph.vertexCount()));
        lines.add(line("Edges", graph.edgeCount()));
        lines.add(line("Components", components.count()));
        lines.add(line("Largest", Words.count(largest, "vertex")));
        lines.add(line("Isolated", Words.count(isolated, "vertex")));
        lines.add(line(
                "Neighbours",
                neighbors.getMin() + " to " + neighbors.getMax() + ", mean " + Words.rounded(neighbors.getAverage())));
        lines.add(line("Weights", weights.getCount() == 0 ? "none" : Words.range(weights)));
        lines.add(line("Ids", sample(loaded.labels())));
    }

    private void finish(Session session, LabeledGraph loaded, List<Repair> ofTable, List<String> lines)
            throws IOException {
        FlagWording wording = session.terminal().wording();
        List<String> repairs = new ArrayList<>();
        loaded.repairs().forEach(repair -> repairs.add(repair.message(wording)));
        LabeledGraph graph = input.placed(loaded, coordinates, session.terminal(), repairs::add);
        ofTable.forEach(repair -> repairs.add(repair.message(wording)));
        lines.add(line(
                "Coordinates",
                graph.coordinates()
                        .map(places -> places.isGeographic()
                                ? "longitude and latitude"
                                : Words.count(places.dimension(), "dimension"))
                        .orElse("none")));

        lines.add(line("Repairs", repairs.size()));
        repairs.forEach(repair -> lines.add("  " + repair));
        session.print(Words.printable(String.join("\n", lines) + "\n"));
    }

    private static String sample(List<String> names) {
        return names.stream()
                .limit(MOST_NAMES)
                .collect(Collectors.joining(", ", "", names.size() > MOST_NAMES ? ", ..." : ""));
    }

    private static String line(String label, Object value) {
        return String.format("%-13s%s", label + ":", value);
    }
}
