package io.graphsure.io.graph;

import io.graphsure.core.graph.Graph;
import io.graphsure.io.label.Vertices;
import io.graphsure.io.model.Coordinates;
import org.jspecify.annotations.Nullable;

/** A graph as a parser hands it over. */
public record ParsedGraph(
        Graph graph, Vertices vertices, @Nullable Coordinates coordinates, String description) {}
