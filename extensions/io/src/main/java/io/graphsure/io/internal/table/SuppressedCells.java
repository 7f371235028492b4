package io.graphsure.io.internal.table;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import io.graphsure.io.internal.text.CountRange;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import java.util.Arrays;

/** The cells of a table that give a count only as a range. The reader chooses each cell's key. */
final class SuppressedCells {
    private final LongIntHashMap most = new LongIntHashMap();
    private final LongHashSet bounds = new LongHashSet();
    private boolean showsZero;
    private double leastPositive = Double.POSITIVE_INFINITY;

    /** Notes a range, and returns its least count. */
    double add(long key, CountRange range) {
        most.put(key, range.most());
        if (range.isBound()) {
            bounds.add(key);
        }
        return range.least();
    }

    /** Notes a value that the table shows, and returns it. */
    double shown(double value) {
        showsZero |= value == 0;
        leastPositive = value > 0 && value < leastPositive ? value : leastPositive;
        return value;
    }

    boolean isEmpty() {
        return most.isEmpty();
    }

    /** A table that shows its zeros, but no other count under a bound, hides only the counts from 1. */
    private boolean excludesZero(long key) {
        return showsZero && bounds.contains(key) && most.get(key) > 0 && most.get(key) < leastPositive;
    }

    /** Returns the least that a cell can be, given what was read from it. */
    double least(long key, double read) {
        return read == 0 && excludesZero(key) ? 1 : read;
    }

    /** Returns the most that a cell can be, or NaN if it is not suppressed. */
    double most(long key) {
        return most.containsKey(key) ? most.get(key) : Double.NaN;
    }

    void report(Repairs repairs) {
        repairs.add(
                Repair.Kind.ASSUMPTION,
                Arrays.stream(bounds.toArray()).filter(this::excludesZero).count(),
                "suppressed count",
                "took {} to be at least 1, since the table shows its zeros.");
    }
}
