package io.graphsure.mesh.internal.surface;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Finds the equal triples in a list: points at one place, or triangles on the same corners. Fastutil has such a set,
 * but is 6 MB.
 */
final class Triples {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private Triples() {}

    /** Returns, for each triple, the first one that equals it. Triple {@code i} is the items from {@code 3 * i}. */
    static int[] firstEqual(int count, IntToLongFunction items) {
        int[] first = new int[count];
        int[] table = new int[4 * Integer.highestOneBit(count + 1)];
        Arrays.fill(table, -1);
        for (int i = 0; i < count; i++) {
            long hash = 0;
            for (int k = 0; k < 3; k++) {
                hash = (hash ^ items.applyAsLong(3 * i + k)) * GOLDEN;
                hash ^= hash >>> 32;
            }
            int slot = (int) ((hash * GOLDEN) >>> 32) & (table.length - 1);
            while (table[slot] >= 0 && !areEqual(items, table[slot], i)) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] < 0) {
                table[slot] = i;
            }
            first[i] = table[slot];
        }
        return first;
    }

    private static boolean areEqual(IntToLongFunction items, int i, int j) {
        return items.applyAsLong(3 * i) == items.applyAsLong(3 * j)
                && items.applyAsLong(3 * i + 1) == items.applyAsLong(3 * j + 1)
                && items.applyAsLong(3 * i + 2) == items.applyAsLong(3 * j + 2);
    }
}
