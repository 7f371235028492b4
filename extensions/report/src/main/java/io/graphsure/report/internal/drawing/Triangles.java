package io.graphsure.report.internal.drawing;

import io.graphsure.core.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Recovers a mesh's faces from its edges. */
final class Triangles {
    /** A mesh has about 3 edges and 2 triangles for each vertex, or twice as many if its quads are crossed. */
    private static final int MOST_EDGES_PER_VERTEX = 8;

    private static final int MOST_PER_VERTEX = 16;

    private Triangles() {}

    /** Returns three vertices for each triangle, or none if the graph has too few or too many to be a surface. */
    static int[] of(Graph graph) {
        int n = graph.vertexCount();
        if (graph.edgeCount() > (long) MOST_EDGES_PER_VERTEX * n) {
            return new int[0];
        }
        IntStream.Builder corners = IntStream.builder();
        int[] adjacentTo = new int[n];
        Arrays.fill(adjacentTo, -1);
        long count = 0;
        for (int a = 0; a < n && count <= (long) MOST_PER_VERTEX * n; a++) {
            int end = graph.firstArc(a) + graph.neighborCount(a);
            for (int arc = graph.firstArc(a); arc < end; arc++) {
                adjacentTo[graph.target(arc)] = a;
            }
            for (int arc = graph.firstArc(a); arc < end; arc++) {
                int b = graph.target(arc);
                for (int i = 0; precedes(graph, a, b) && i < graph.neighborCount(b); i++) {
                    int c = graph.target(graph.firstArc(b) + i);
                    if (adjacentTo[c] == a && precedes(graph, b, c)) {
                        corners.add(a).add(b).add(c);
                        count++;
                    }
                }
            }
        }
        return count >= n / 2 && count <= (long) MOST_PER_VERTEX * n
                ? corners.build().toArray()
                : new int[0];
    }

    /** Hubs come first, so that their long lists of neighbours are read once. */
    private static boolean precedes(Graph graph, int a, int b) {
        int difference = graph.neighborCount(a) - graph.neighborCount(b);
        return difference > 0 || (difference == 0 && a < b);
    }
}
