package io.graphsure.tables.internal.place;

import io.graphsure.core.numeric.Rows;
import org.hipparchus.util.FastMath;

/**
 * A Matern covariance of variance 1 with a nugget. In a plane it may reach further in one direction. */
final class Covariance {
    private final int shape;
    private final double nugget;

    /** The metric of the first two axes, and of the others. */
    private final double xx;

    private final double xy;
    private final double yy;
    private final double even;

    /**
     * Makes a covariance.
     *
     * @param shape 0, 1 or 2 for the smoothness 1/2, 3/2 or 5/2
     * @param logs those of the range, of the nugget, and of the stretch along the axes and along the diagonals
     */
    Covariance(int shape, double[] logs) {
        this.shape = shape;
        nugget = StrictMath.exp(logs[1]);
        even = StrictMath.exp(-2 * logs[0]);
        double stretch = Math.hypot(logs[2], logs[3]);
        double bend = stretch > 0 ? StrictMath.sinh(stretch) / stretch : 0;
        xx = even * (StrictMath.cosh(stretch) + bend * logs[2]);
        yy = even * (StrictMath.cosh(stretch) - bend * logs[2]);
        xy = even * bend * logs[3];
    }

    private double between(double[] a, double[] b) {
        double x = a[0] - b[0];
        double y = a.length > 1 ? a[1] - b[1] : 0;
        double square = xx * x * x + 2 * xy * x * y + yy * y * y;
        for (int axis = 2; axis < a.length; axis++) {
            square += even * (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }
        double d = Math.sqrt(square);
        return FastMath.exp(-d) * (shape == 0 ? 1 : shape == 1 ? 1 + d : 1 + d + d * d / 3);
    }

    /**
     * Returns the weights of some places for a reading at another, which add up to 1, followed by the variance of its
     * error.
     */
    double[] weights(double[][] places, int[] near, double[] target) {
        int m = near.length;
        // Cholesky's factor, with the covariances of the target and a row of ones carried along as two more rows.
        double[][] lower = new double[m + 2][m];
        for (int i = 0; i < m + 2; i++) {
            for (int j = 0; j <= Math.min(i, m - 1); j++) {
                double entry =
                        i == j ? 1 + nugget : i > m ? 1 : between(i < m ? places[near[i]] : target, places[near[j]]);
                for (int k = 0; k < j; k++) {
                    entry -= lower[i][k] * lower[j][k];
                }
                lower[i][j] = i == j ? Math.sqrt(Math.max(nugget, entry)) : entry / lower[j][j];
            }
        }
        double ones = Rows.dot(lower[m + 1], lower[m + 1]);
        double toMean = (1 - Rows.dot(lower[m], lower[m + 1])) / ones;
        double[] weights = new double[m + 1];
        weights[m] = Math.max(nugget, 1 + nugget - Rows.dot(lower[m], lower[m]) + toMean * toMean * ones);
        for (int i = m - 1; i >= 0; i--) {
            double entry = lower[m][i] + toMean * lower[m + 1][i];
            for (int k = i + 1; k < m; k++) {
                entry -= lower[k][i] * weights[k];
            }
            weights[i] = entry / lower[i][i];
        }
        return weights;
    }
}
