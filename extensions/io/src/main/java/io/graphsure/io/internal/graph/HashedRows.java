package io.graphsure.io.internal.graph;

import com.carrotsearch.hppc.IntHashSet;
import io.graphsure.io.internal.label.Labels;
import java.util.Arrays;

/**
 * Holds the rows of an edge list that start with {@code #}, until the whole list shows whether they are edges that were
 * commented out or edges from ids such as {@code #topic}.
 */
final class HashedRows {
    /** So many ids that are known under no spelling were not all commented out by hand. */
    private static final int FEWEST_UNKNOWN = 3;

    private final Labels labels;
    private final EdgeArrays held = new EdgeArrays();
    private final IntHashSet hashed = new IntHashSet();

    HashedRows(Labels labels) {
        this.labels = labels;
    }

    /** Holds an edge between the codes of two ids. The first of them starts its row. */
    void hold(int first, int second, double value) {
        held.add(first, second, value);
        hashed.add(first);
    }

    /** Adds the edges that were held if their ids are real, and returns whether they are. */
    boolean release(Edges edges, boolean reversed) {
        if (held.size() == 0 || !areIds(edges.arrays())) {
            return false;
        }
        for (int edge = 0; edge < held.size(); edge++) {
            edges.add(
                    reversed ? held.target(edge) : held.source(edge),
                    reversed ? held.source(edge) : held.target(edge),
                    held.weight(edge));
        }
        return true;
    }

    private boolean areIds(EdgeArrays others) {
        IntHashSet known = new IntHashSet();
        for (int edge = 0; edge < others.size(); edge++) {
            known.addAll(others.source(edge), others.target(edge));
        }
        for (int edge = 0; edge < held.size(); edge++) {
            known.add(held.target(edge));
        }
        int[] codes = hashed.toArray();
        long knownWithoutHash = Arrays.stream(codes)
                .filter(code -> known.contains(labels.code(labels.spell(code).substring(1))))
                .count();
        return Arrays.stream(codes).anyMatch(known::contains)
                || (codes.length >= FEWEST_UNKNOWN && 2 * knownWithoutHash < codes.length);
    }
}
