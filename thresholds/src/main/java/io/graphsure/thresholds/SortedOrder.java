package io.graphsure.thresholds;

import java.util.Arrays;

/**
 * Sorts indices by non-negative doubles, at the speed of sorting primitives. Fastutil would add 6 MB to every user of
 * this module.
 */
final class SortedOrder {
    private SortedOrder() {}

    /** Returns the indices of the first {@code count} values, in ascending order of value. */
    static int[] of(double[] values, int count) {
        // Such doubles order as their bits do. The index takes the place of the lowest bits, which settle ties later.
        int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(count);
        long mask = (1L << indexBits) - 1;
        long[] keys = new long[count];
        Arrays.setAll(keys, i -> (Double.doubleToRawLongBits(values[i]) & ~mask) | i);
        Arrays.sort(keys);
        for (int start = 0, end; start < count; start = end) {
            end = start + 1;
            while (end < count && (keys[end] & ~mask) == (keys[start] & ~mask)) {
                end++;
            }
            if (end - start > 1) {
                for (int k = start; k < end; k++) {
                    long index = keys[k] & mask;
                    keys[k] = (Double.doubleToRawLongBits(values[(int) index]) & mask) << indexBits | index;
                }
                Arrays.sort(keys, start, end);
            }
        }
        int[] order = new int[count];
        Arrays.setAll(order, k -> (int) (keys[k] & mask));
        return order;
    }
}
