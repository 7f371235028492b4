package io.graphsure.io.internal.graph;

import io.graphsure.core.graph.Graph;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.label.Vertices;
import org.jspecify.annotations.Nullable;

/** A graph as a parser hands it over. */
public record ParsedGraph(
        Graph graph, Vertices vertices, @Nullable Coordinates coordinates, String description) {
    /** Returns vertices that nothing joins. */
    public static ParsedGraph withoutEdges(Vertices vertices, @Nullable Coordinates coordinates, String description) {
        return new ParsedGraph(Graph.builder(vertices.size()).build(), vertices, coordinates, description);
    }
}
