package io.graphsure.core.spectral;

import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.Workers;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** The built-in eigendecomposition, in pure Java. */
final class HipparchusSolver implements EigenSolver {
    @Override
    public String name() {
        return "Hipparchus";
    }

    @Override
    public double[] solve(double[][] matrix, Workers workers, ProgressListener progress) {
        // Its test of convergence is relative to the eigenvalues, and can fail when many are 0. Shift them away.
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] += 1;
        }
        EigenDecompositionSymmetric solved = new EigenDecompositionSymmetric(
                new Array2DRowRealMatrix(matrix, false), EigenDecompositionSymmetric.DEFAULT_EPSILON, false);
        double[] eigenvalues = solved.getEigenvalues();
        for (int i = 0; i < matrix.length; i++) {
            eigenvalues[i] -= 1;
            matrix[i] = solved.getEigenvector(i).toArray();
        }
        return eigenvalues;
    }
}
