package io.graphsure.core.internal.numeric.walk;

import io.graphsure.core.graph.Graph;
import java.util.BitSet;

/** Grows balls on a graph. */
public final class Floods {
    private Floods() {}

    /**
     * Flips, breadth first from a vertex, up to a number of those whose bit is as given. Returns how many, which are
     * then in the queue.
     */
    public static int flip(Graph graph, int start, int most, BitSet bits, boolean state, int[] queue) {
        bits.set(start, !state);
        queue[0] = start;
        int tail = 1;
        for (int head = 0; head < tail; head++) {
            for (int arc = graph.firstArc(queue[head]); arc < graph.firstArc(queue[head] + 1) && tail < most; arc++) {
                if (bits.get(graph.target(arc)) == state) {
                    bits.flip(graph.target(arc));
                    queue[tail++] = graph.target(arc);
                }
            }
        }
        return tail;
    }
}
