package io.graphsure.tables.internal.tile;

import io.graphsure.core.graph.Graph;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Picks the neighbours that say the most about a vertex, so that work on a hub stays bounded. */
public final class StrongestNeighbors {
    private static final int MOST = 8;

    private StrongestNeighbors() {}

    /** Returns up to eight neighbours, by falling weight. */
    public static int[] of(Graph graph, int vertex) {
        return IntStream.range(graph.firstArc(vertex), graph.firstArc(vertex + 1))
                .boxed()
                .sorted(Comparator.comparingDouble(arc -> -graph.weight(arc)))
                .limit(MOST)
                .mapToInt(graph::target)
                .toArray();
    }
}
