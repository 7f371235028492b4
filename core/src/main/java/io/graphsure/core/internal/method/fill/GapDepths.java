package io.graphsure.core.internal.method.fill;

import io.graphsure.core.pipeline.Cells;
import java.util.BitSet;
import java.util.stream.IntStream;

/** How far each cell of a table lies from a reading of its vertex, and so what kind of gap it is in. */
final class GapDepths {
    static final int KINDS = 6;

    private static final int SHORT = 3;

    private final int[][] depths;
    private final BitSet blackouts = new BitSet();

    GapDepths(Cells table) {
        depths = new int[table.vertexCount()][table.times()];
        for (int v = 0; v < depths.length; v++) {
            int[] steps = depths[v];
            for (int t = 0; t < steps.length; t++) {
                steps[t] = table.isObserved(t, v)
                        ? 0
                        : t == 0 ? 2 * steps.length : Math.min(2 * steps.length, steps[t - 1] + 1);
            }
            for (int t = steps.length - 2; t >= 0; t--) {
                steps[t] = Math.min(steps[t], steps[t + 1] + 1);
            }
        }
        IntStream.range(0, table.times())
                .filter(t -> table.missing().get(t).cardinality() > 0.9 * table.vertexCount())
                .forEach(blackouts::set);
    }

    /** Returns the steps to the vertex's nearest observed time, or twice the table's length if it has none. */
    int depth(int time, int vertex) {
        return depths[vertex][time];
    }

    /** Returns whether next to no vertex has a reading at a time. */
    boolean isBlackout(int time) {
        return blackouts.get(time);
    }

    /** Tells a gap's edge from a short and a long way into it, in a blackout and outside one. */
    int kind(int time, int vertex) {
        int depth = depth(time, vertex);
        return (isBlackout(time) ? KINDS / 2 : 0) + (depth <= 1 ? 0 : depth <= SHORT ? 1 : 2);
    }
}
