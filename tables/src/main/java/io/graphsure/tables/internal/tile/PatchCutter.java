package io.graphsure.tables.internal.tile;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a graph into compact patches, by halving it along breadth-first orders. It takes O(m log n) time. */
final class PatchCutter {
    /** The largest graph whose dense arithmetic is still cheap. */
    static final int MOST_VERTICES = 200;

    private static final int MOST_OWNED = 140;
    private static final double WITH_HALO = 1.4;

    private final SpectralEngine engine;
    private final Graph graph;

    /** A vertex is in the set at hand if it has the latest stamp. */
    private final int[] stamps;

    private int stamp;

    private PatchCutter(SpectralEngine engine) {
        this.engine = engine;
        graph = engine.graph();
        stamps = new int[graph.vertexCount()];
    }

    static List<GraphPatch> of(SpectralEngine engine) {
        int[] all = IntStream.range(0, engine.graph().vertexCount()).toArray();
        List<GraphPatch> patches = new ArrayList<>();
        new PatchCutter(engine)
                .split(all, all.length <= MOST_VERTICES ? 1 : (all.length + MOST_OWNED - 1) / MOST_OWNED, patches);
        return patches;
    }

    private void split(int[] members, int count, List<GraphPatch> patches) {
        if (count == 1) {
            patches.add(withHalo(members));
            return;
        }
        // The first search ends at a far side of the set, from which the second sweeps across it.
        int[] order = breadthFirst(members, breadthFirst(members, members[0])[members.length - 1]);
        int half = count / 2;
        int middle = (int) ((long) order.length * half / count);
        split(Arrays.copyOf(order, middle), half, patches);
        split(Arrays.copyOfRange(order, middle, order.length), count - half, patches);
    }

    private int[] breadthFirst(int[] members, int start) {
        int waiting = mark(members);
        int[] order = new int[members.length];
        order[0] = start;
        stamps[start] = 0;
        for (int head = 0, tail = 1, next = 0; head < order.length; head++) {
            for (; head == tail; next++) {
                if (stamps[members[next]] == waiting) {
                    stamps[members[next]] = 0;
                    order[tail++] = members[next];
                }
            }
            for (int arc = graph.firstArc(order[head]); arc < graph.firstArc(order[head] + 1); arc++) {
                if (stamps[graph.target(arc)] == waiting) {
                    stamps[graph.target(arc)] = 0;
                    order[tail++] = graph.target(arc);
                }
            }
        }
        return order;
    }

    private GraphPatch withHalo(int[] owned) {
        int inside = mark(owned);
        int[] vertices = Arrays.copyOf(owned, (int) (WITH_HALO * owned.length));
        int size = owned.length;
        for (int head = 0; head < size; head++) {
            for (int arc = graph.firstArc(vertices[head]);
                    arc < graph.firstArc(vertices[head] + 1) && size < vertices.length;
                    arc++) {
                if (stamps[graph.target(arc)] != inside) {
                    stamps[graph.target(arc)] = inside;
                    vertices[size++] = graph.target(arc);
                }
            }
        }
        return new GraphPatch(engine, Arrays.copyOf(vertices, size), owned.length);
    }

    private int mark(int[] members) {
        stamp++;
        for (int v : members) {
            stamps[v] = stamp;
        }
        return stamp;
    }
}
