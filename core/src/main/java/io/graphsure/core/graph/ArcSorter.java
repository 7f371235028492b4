package io.graphsure.core.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns arcs that are grouped by source into a graph: sorts each group by target and merges repeats. */
final class ArcSorter {
    private ArcSorter() {}

    /** Takes ownership of the arrays. */
    static Graph sortAndMerge(int[] firstArcs, int[] targets, double @Nullable [] weights, boolean renumbered) {
        int kept = 0;
        for (int v = 0; v + 1 < firstArcs.length; v++) {
            int from = firstArcs[v];
            int to = firstArcs[v + 1];
            sort(targets, weights, from, to);
            firstArcs[v] = kept;
            for (int arc = from; arc < to; arc++) {
                boolean repeat = kept > firstArcs[v] && targets[kept - 1] == targets[arc];
                if (!repeat) {
                    targets[kept++] = targets[arc];
                }
                if (weights != null) {
                    weights[kept - 1] = repeat ? Math.max(weights[kept - 1], weights[arc]) : weights[arc];
                }
            }
        }
        firstArcs[firstArcs.length - 1] = kept;
        if (kept == targets.length) {
            return new Graph(firstArcs, targets, weights, renumbered);
        }
        return new Graph(
                firstArcs,
                Arrays.copyOf(targets, kept),
                weights == null ? null : Arrays.copyOf(weights, kept),
                renumbered);
    }

    private static void sort(int[] targets, double @Nullable [] weights, int from, int to) {
        int sortedTo = from + 1;
        while (sortedTo < to && targets[sortedTo - 1] <= targets[sortedTo]) {
            sortedTo++;
        }
        if (sortedTo >= to) {
            return;
        }
        if (weights == null) {
            Arrays.sort(targets, from, to);
            return;
        }
        long[] targetThenPlace = new long[to - from];
        for (int i = 0; i < targetThenPlace.length; i++) {
            targetThenPlace[i] = (long) targets[from + i] << Integer.SIZE | i;
        }
        Arrays.sort(targetThenPlace);
        double[] unsorted = Arrays.copyOfRange(weights, from, to);
        for (int i = 0; i < targetThenPlace.length; i++) {
            targets[from + i] = (int) (targetThenPlace[i] >>> Integer.SIZE);
            weights[from + i] = unsorted[(int) targetThenPlace[i]];
        }
    }
}
