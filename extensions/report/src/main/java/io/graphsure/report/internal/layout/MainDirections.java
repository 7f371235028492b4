package io.graphsure.report.internal.layout;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** Finds the directions in which a few centred columns vary most. */
final class MainDirections {

    private static final int ROWS_SAMPLED = 20_000;

    private MainDirections() {}

    /** Returns orthonormal directions, the most varied first. There must be at least as many columns. */
    static double[][] of(float[][] columns, int count) {
        EigenDecompositionSymmetric solved =
                new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(gram(columns)));
        return IntStream.range(0, count)
                .mapToObj(k -> solved.getEigenvector(k).toArray())
                .toArray(double[][]::new);
    }

    /** Returns each row's coordinate along a direction. */
    static double[] project(float[][] columns, double[] direction) {
        double[] projected = new double[columns[0].length];
        for (int c = 0; c < columns.length; c++) {
            for (int row = 0; row < projected.length; row++) {
                projected[row] += direction[c] * columns[c][row];
            }
        }
        return projected;
    }

    private static double[][] gram(float[][] columns) {
        int rows = columns[0].length;
        int[] sample = rows > ROWS_SAMPLED
                ? new SplittableRandom(1).ints(ROWS_SAMPLED, 0, rows).toArray()
                : null;
        double[][] gram = new double[columns.length][columns.length];
        double[] entries = new double[columns.length];
        for (int i = 0; i < Math.min(rows, ROWS_SAMPLED); i++) {
            int row = sample == null ? i : sample[i];
            Arrays.setAll(entries, c -> columns[c][row]);
            for (int a = 0; a < entries.length; a++) {
                for (int b = 0; b < entries.length; b++) {
                    gram[a][b] += entries[a] * entries[b];
                }
            }
        }
        // The solver can fail to converge when many eigenvalues are 0, and a shift leaves the directions as they are.
        double shift =
                IntStream.range(0, gram.length).mapToDouble(a -> gram[a][a]).sum() + Double.MIN_NORMAL;
        for (int a = 0; a < gram.length; a++) {
            gram[a][a] += shift;
        }
        return gram;
    }
}
