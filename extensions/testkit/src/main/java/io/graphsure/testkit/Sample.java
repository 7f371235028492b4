package io.graphsure.testkit;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** A graph on one engine. The samples are shared, so that each eigendecomposition is done once. */
record Sample(String name, SpectralEngine engine) {
    /** Small graphs on which plug-ins tend to break. */
    static final List<Sample> AWKWARD = Stream.of(
                    onBothEngines("a single edge", grid(1, 2, 1)),
                    onBothEngines("a ring of 6", ring(6)),
                    onBothEngines("a star", star(12)),
                    onBothEngines("a complete graph", complete(8)),
                    onBothEngines("a grid with weights of 0.001", grid(4, 5, 1e-3)),
                    onBothEngines("a graph with uneven weights, two parts and isolated vertices", scattered()))
            .flatMap(List::stream)
            .toList();

    /** A graph that is large enough for averages to mean something. */
    static final List<Sample> ORDINARY = onBothEngines("a grid of 12 by 12", grid(12, 12, 1));

    Graph graph() {
        return engine.graph();
    }

    int size() {
        return graph().vertexCount();
    }

    @Override
    public String toString() {
        return name + ", on the " + engine.kind().name().toLowerCase(Locale.ROOT) + " engine";
    }

    private static List<Sample> onBothEngines(String name, Graph graph) {
        return Stream.of(EngineKind.EXACT, EngineKind.CHEBYSHEV)
                .map(kind -> SpectralEngine.builder(graph).engineKind(kind).threads(1))
                .map(builder -> new Sample(name, builder.build()))
                .toList();
    }

    private static Graph grid(int rows, int columns, double weight) {
        GraphBuilder builder = Graph.builder(rows * columns);
        for (int v = 0; v < rows * columns; v++) {
            if (v % columns > 0) {
                builder.addEdge(v - 1, v, weight);
            }
            if (v >= columns) {
                builder.addEdge(v - columns, v, weight);
            }
        }
        return builder.build();
    }

    private static Graph ring(int size) {
        GraphBuilder builder = Graph.builder(size);
        for (int v = 0; v < size; v++) {
            builder.addEdge(v, (v + 1) % size);
        }
        return builder.build();
    }

    private static Graph star(int size) {
        GraphBuilder builder = Graph.builder(size);
        for (int v = 1; v < size; v++) {
            builder.addEdge(0, v);
        }
        return builder.build();
    }

    private static Graph complete(int size) {
        GraphBuilder builder = Graph.builder(size);
        for (int v = 0; v < size; v++) {
            for (int u = 0; u < v; u++) {
                builder.addEdge(u, v);
            }
        }
        return builder.build();
    }

    /** The odd vertices form one tree and the even ones another, but for the first and the last. */
    private static Graph scattered() {
        int size = 24;
        Random random = new Random(1);
        GraphBuilder builder = Graph.builder(size);
        for (int v = 3; v < size - 1; v++) {
            int parent = v - 2 * (1 + random.nextInt((v - 1) / 2));
            builder.addEdge(parent, v, Math.pow(10, random.nextDouble(-1, 1)));
        }
        return builder.build();
    }
}
