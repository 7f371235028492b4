package io.graphsure.thresholds;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A partition of one band's coefficients. */
final class Blocks {
    private final int[] starts;
    private final int[] members;

    /** Groups the indices that have equal labels. */
    Blocks(int[] labels) {
        long[] labelThenIndex = new long[labels.length];
        Arrays.setAll(labelThenIndex, i -> (long) labels[i] << Integer.SIZE | i);
        Arrays.sort(labelThenIndex);
        int[] sorted = Arrays.stream(labelThenIndex).mapToInt(key -> (int) key).toArray();
        members = sorted;
        starts = IntStream.rangeClosed(0, labels.length)
                .filter(k -> k == 0 || k == labels.length || labels[sorted[k]] != labels[sorted[k - 1]])
                .toArray();
    }

    int count() {
        return starts.length - 1;
    }

    int size(int block) {
        return starts[block + 1] - starts[block];
    }

    /** Returns the index in the band of a block's k-th coefficient. */
    int member(int block, int k) {
        return members[starts[block] + k];
    }

    /** Returns, for each block, the inner product of two bands over it. */
    double[] dots(double[] left, double[] right) {
        double[] dots = new double[count()];
        for (int block = 0; block < dots.length; block++) {
            for (int k = starts[block]; k < starts[block + 1]; k++) {
                dots[block] += left[members[k]] * right[members[k]];
            }
        }
        return dots;
    }

    /** Returns the number of pairs within blocks, where a coefficient also pairs with itself. */
    long pairCount() {
        return IntStream.range(0, count())
                .mapToLong(block -> size(block) * (size(block) + 1L) / 2)
                .sum();
    }
}
