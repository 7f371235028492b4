package io.graphsure.core.internal.method.fill;

import java.util.function.IntToDoubleFunction;

/** Squared errors of fills, by how deep in a gap they were made. Depths within a factor of 2 are taken together. */
final class ErrorsByDepth {
    /** A depth with fewer errors borrows from the one before. */
    private static final double FEWEST = 10;

    private final double[] sums = new double[Integer.SIZE];
    private final double[] counts = new double[Integer.SIZE];

    private static int octave(int depth) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(depth - 1);
    }

    /** Records an error at a positive depth. */
    void add(int depth, double squaredError) {
        sums[octave(depth)] += squaredError;
        counts[octave(depth)]++;
    }

    /**
     * Returns the mean error as a function of depth. It never falls, and past what was seen it grows as a random walk.
     */
    IntToDoubleFunction fitted() {
        double[] means = new double[sums.length];
        for (int octave = 0; octave < means.length; octave++) {
            double before = octave == 0 ? 0 : means[octave - 1];
            double borrowed = octave == 0 ? 0 : Math.max(0, FEWEST - counts[octave]);
            means[octave] =
                    Math.max(before, (sums[octave] + borrowed * 2 * before) / Math.max(1, counts[octave] + borrowed));
        }
        return depth -> depth == 0 ? 0 : means[octave(depth)];
    }
}
