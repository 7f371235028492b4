package io.graphsure.examples.paper;

import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.io.GraphReader;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The paper's graphs and signals, as {@code cases.csv} lists them. Each graph is read and decomposed once. */
final class DataFolder {
    static final String INDEX = "cases.csv";

    private final Path folder;
    private final List<Map<String, String>> rows = new ArrayList<>();
    private final Map<String, Domain> domains = new HashMap<>();

    DataFolder(Path folder) throws IOException {
        this.folder = folder;
        List<String> lines = Files.readAllLines(folder.resolve(INDEX));
        String[] names = lines.get(0).split(",", -1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Map<String, String> row = new HashMap<>();
            IntStream.range(0, Math.min(names.length, cells.length)).forEach(i -> row.put(names[i], cells[i]));
            rows.add(row);
        }
    }

    /** Returns the cases of a graph whose files' names begin as given, in the order of the index. */
    List<Case> cases(String graph, String prefix) {
        List<Case> cases = rows.stream()
                .filter(row -> graph.equals(row.get("graph"))
                        && row.getOrDefault("signals", "").startsWith(prefix))
                .map(row -> read(graph, row))
                .toList();
        if (cases.isEmpty()) {
            throw new IllegalArgumentException(
                    folder.resolve(INDEX) + " lists no signals " + graph + "/" + prefix + ".");
        }
        return cases;
    }

    /** Returns a case with other draws of the noise, from a file that the index does not list. */
    Case withDraws(Case listed, String file) {
        Map<String, String> row = new HashMap<>(listed.row());
        row.put("signals", file);
        return read(row.getOrDefault("graph", ""), row);
    }

    private Case read(String graph, Map<String, String> row) {
        Path truth = folder.resolve(graph).resolve(row.getOrDefault("truth", ""));
        Domain domain = domains.computeIfAbsent(graph, absent -> domainOf(truth));
        List<double[]> draws = signals(truth.resolveSibling(row.getOrDefault("signals", "")), domain.vertices());
        return new Case(domain.engine(), signals(truth, domain.vertices()).get(0), draws, row);
    }

    /** A table numbers the vertices, since it has the isolated ones and its order defines consecutive blocks. */
    private static Domain domainOf(Path table) {
        LabeledGraph edges = new GraphReader().read(table.resolveSibling("edges.csv"));
        try (SignalTable joined = new SignalReader().join(table, edges)) {
            LabeledGraph vertices = joined.labeledGraph();
            return new Domain(
                    vertices,
                    SpectralEngine.builder(vertices.graph())
                            .engineKind(EngineKind.EXACT)
                            .build());
        }
    }

    private static List<double[]> signals(Path file, LabeledGraph vertices) {
        try (SignalTable table = new SignalReader().align(file, vertices)) {
            return List.copyOf(table.signals());
        }
    }

    private record Domain(LabeledGraph vertices, SpectralEngine engine) {}
}
