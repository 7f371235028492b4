package io.graphsure.report.internal.layout;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds the directions in which a few centred columns vary most, by power iteration. A picture needs no more. */
final class PrincipalAxes {
    private static final int ITERATIONS = 60;
    private static final int ROWS_SAMPLED = 20_000;

    private PrincipalAxes() {}

    /** Returns orthonormal directions, the most varied first. There must be at least as many columns. */
    static double[][] of(float[][] columns, int count) {
        double[][] gram = gram(columns);
        SplittableRandom random = new SplittableRandom(1);
        double[][] axes = new double[count][];
        for (int k = 0; k < count; k++) {
            axes[k] = orthonormal(random.doubles(gram.length, -1, 1).toArray(), axes, k);
            for (int iteration = 0; iteration < ITERATIONS; iteration++) {
                double[] axis = axes[k];
                axes[k] = orthonormal(
                        Arrays.stream(gram).mapToDouble(row -> dot(row, axis)).toArray(), axes, k);
            }
        }
        return axes;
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
        // A small ridge keeps the iteration alive in directions where nothing varies.
        double ridge = 1e-9
                * (1
                        + Arrays.stream(gram)
                                .mapToDouble(row -> Math.sqrt(dot(row, row)))
                                .sum());
        for (int a = 0; a < gram.length; a++) {
            gram[a][a] += ridge;
        }
        return gram;
    }

    private static double[] orthonormal(double[] vector, double[][] axes, int earlier) {
        for (int k = 0; k < earlier; k++) {
            double along = dot(vector, axes[k]);
            for (int i = 0; i < vector.length; i++) {
                vector[i] -= along * axes[k][i];
            }
        }
        double length = Math.sqrt(dot(vector, vector));
        return Arrays.stream(vector).map(entry -> entry / length).toArray();
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
