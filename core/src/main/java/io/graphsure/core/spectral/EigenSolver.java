package io.graphsure.core.spectral;

import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.Workers;

/**
 * A faster eigendecomposition than the built-in one, found through {@link java.util.ServiceLoader}. The
 * graphsure-openblas module provides one.
 */
public interface EigenSolver {
    /** Returns a name for messages. */
    String name();

    /**
     * Makes the solver ready. It is called before every use, and not at all for graphs that are solved sooner than a
     * native library loads.
     *
     * @throws LinkageError if the solver cannot run here, in which case the built-in one is used
     */
    default void load() {}

    /**
     * Decomposes a symmetric matrix. The result should not depend on the number of threads.
     *
     * @param matrix on entry the matrix; on return its orthonormal eigenvectors, one to a row
     * @return the eigenvalues of those rows, ascending
     */
    double[] solve(double[][] matrix, Workers workers, ProgressListener progress);
}
