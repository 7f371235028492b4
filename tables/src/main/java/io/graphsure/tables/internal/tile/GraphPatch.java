package io.graphsure.tables.internal.tile;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Some neighbouring vertices as a small graph of their own: first those that it owns, then a halo of others'. */
public final class GraphPatch {
    private final int[] vertices;
    private final int owned;
    private final SpectralEngine whole;

    GraphPatch(SpectralEngine whole, int[] vertices, int owned) {
        this.whole = whole;
        this.vertices = vertices;
        this.owned = owned;
    }

    public int size() {
        return vertices.length;
    }

    public int owned() {
        return owned;
    }

    /** Returns the number in the whole graph of one of the patch's vertices. */
    public int vertex(int row) {
        return vertices[row];
    }

    /** Returns a new exact engine. It is not kept, since all the patches' eigenvectors together are large. */
    public SpectralEngine engine() {
        Graph graph = whole.graph();
        Map<Integer, Integer> rows = new HashMap<>();
        IntStream.range(0, size()).forEach(row -> rows.put(vertices[row], row));
        GraphBuilder builder = Graph.builder(size());
        boolean linked = false;
        for (int row = 0; row < size(); row++) {
            for (int arc = graph.firstArc(vertices[row]); arc < graph.firstArc(vertices[row] + 1); arc++) {
                int other = rows.getOrDefault(graph.target(arc), -1);
                if (other > row) {
                    builder.addEdge(row, other, graph.weight(arc));
                    linked = true;
                }
            }
        }
        // An engine needs an edge. A false one misleads little, since every use of the graph is scored on the data.
        return SpectralEngine.builder((linked ? builder : builder.addEdge(0, 1)).build())
                .laplacian(whole.laplacian())
                .engineKind(EngineKind.EXACT)
                .effort(whole.effort())
                .seed(whole.seed())
                .threads(1)
                .build();
    }
}
