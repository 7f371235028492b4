package io.graphsure.tables.internal.dense;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.Rows;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Finds the leading directions of a large matrix by randomised subspace iteration (Halko, Martinsson and Tropp, 2011).
 */
public final class Subspace {
    private static final int ITERATIONS = 3;

    private Subspace() {}

    /**
     * Returns orthonormal combinations of some rows, as many as asked for or as there are rows, that hold most of their
     * energy.
     */
    public static double[][] leading(double[][] rows, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] basis = new double[Math.min(count, rows.length)][];
        Arrays.setAll(basis, k -> random.doubles(rows.length, -1, 1).toArray());
        for (int round = 0; round < ITERATIONS && basis.length < rows.length; round++) {
            Workers.checkInterrupt();
            double[][] patterns = orthonormal(Matrices.product(basis, rows));
            basis = orthonormal(Matrices.transpose(Matrices.product(rows, Matrices.transpose(patterns))));
        }
        return orthonormal(basis);
    }

    /** Gram and Schmidt's process, in place. A row that adds nothing but rounding becomes 0. */
    private static double[][] orthonormal(double[][] rows) {
        for (int k = 0; k < rows.length; k++) {
            double before = Rows.dot(rows[k], rows[k]);
            for (int step = 0; step < 2 * k; step++) {
                Rows.add(-Rows.dot(rows[step % k], rows[k]), rows[step % k], rows[k]);
            }
            double after = Rows.dot(rows[k], rows[k]);
            Rows.scale(rows[k], after > 1e-24 * before ? 1 / Math.sqrt(after) : 0);
        }
        return rows;
    }
}
