package io.graphsure.tables.internal.dense;

import java.util.Arrays;

/**
 * The eigendecomposition of a symmetric matrix, by Householder's reflections and the implicit QR method (Golub and Van
 * Loan, section 8.3). A table needs hundreds of small ones. Hipparchus rotates columns, which takes several times as
 * long as these loops along rows, and loading OpenBLAS takes longer than it saves.
 */
final class SymmetricEigen {
    /** Entries are at most 1, so one this small is rounding. */
    private static final double ROUNDING = 0x1p-53;

    /** The squares of shorter lengths lose digits. */
    private static final double SHORTEST = 1e-150;

    private final double[] diagonal;
    private final double[] offDiagonal;
    private final double[][] vectors;

    /** Decomposes a matrix whose largest entry is 1 or that is all 0, and overwrites it. */
    SymmetricEigen(double[][] matrix) {
        int size = matrix.length;
        diagonal = new double[size];
        offDiagonal = new double[size];
        for (int k = 0; k < size; k++) {
            diagonal[k] = matrix[k][k];
            reflect(matrix, k);
        }
        vectors = Matrices.transpose(productOf(matrix));
        int last = size - 1;
        while (last > 0) {
            int first = last;
            while (first > 0 && Math.abs(offDiagonal[first - 1]) > ROUNDING) {
                first--;
            }
            if (first == last) {
                last--;
            } else {
                sweep(first, last);
            }
        }
    }

    /** Returns the eigenvalues, in no order. */
    double[] values() {
        return diagonal;
    }

    /** Returns a row for each eigenvalue. */
    double[][] vectors() {
        return vectors;
    }

    /** Clears row and column k past the off-diagonal with the reflection I - v v', and leaves v in that row. */
    private void reflect(double[][] matrix, int k) {
        double[] v = matrix[k];
        int from = k + 1;
        double length = Math.sqrt(dot(v, v, from));
        if (length <= ROUNDING) {
            Arrays.fill(v, 0);
            return;
        }
        offDiagonal[k] = -Math.copySign(length, v[from]);
        v[from] -= offDiagonal[k];
        double scale = 1 / Math.sqrt(length * Math.abs(v[from]));
        for (int j = from; j < v.length; j++) {
            v[j] *= scale;
        }
        double[] w = combination(v, matrix, from);
        add(-dot(w, v, from) / 2, v, w, from);
        for (int i = from; i < v.length; i++) {
            add(-v[i], w, matrix[i], from);
            add(-w[i], v, matrix[i], from);
        }
    }

    private static double[][] productOf(double[][] reflections) {
        int size = reflections.length;
        double[][] product = new double[size][size];
        for (int k = size - 1; k >= 0; k--) {
            product[k][k] = 1;
            double[] along = combination(reflections[k], product, k + 1);
            for (int i = k + 1; i < size; i++) {
                add(-reflections[k][i], along, product[i], k + 1);
            }
        }
        return product;
    }

    /** Takes one QR step on a block of the tridiagonal matrix. With Wilkinson's shift, the steps always converge. */
    private void sweep(int first, int last) {
        double half = (diagonal[last - 1] - diagonal[last]) / 2;
        double square = offDiagonal[last - 1] * offDiagonal[last - 1];
        double shift = diagonal[last] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
        double kept = diagonal[first] - shift;
        double bulge = offDiagonal[first];
        for (int k = first; k < last; k++) {
            double length = Math.sqrt(kept * kept + bulge * bulge);
            double cos = length < SHORTEST ? 1 : kept / length;
            double sin = length < SHORTEST ? 0 : bulge / length;
            if (k > first) {
                offDiagonal[k - 1] = length;
            }
            double turn = sin * (diagonal[k + 1] - diagonal[k]) + 2 * cos * offDiagonal[k];
            diagonal[k] += sin * turn;
            diagonal[k + 1] -= sin * turn;
            offDiagonal[k] = cos * turn - offDiagonal[k];
            kept = offDiagonal[k];
            if (k + 1 < last) {
                bulge = sin * offDiagonal[k + 1];
                offDiagonal[k + 1] *= cos;
            }
            rotate(cos, sin, vectors[k], vectors[k + 1]);
        }
    }

    private static void rotate(double cos, double sin, double[] upper, double[] lower) {
        for (int j = 0; j < upper.length; j++) {
            double above = upper[j];
            double below = lower[j];
            upper[j] = cos * above + sin * below;
            lower[j] = cos * below - sin * above;
        }
    }

    /** Returns the weighted sum of the rows of a matrix's last corner. */
    private static double[] combination(double[] weights, double[][] rows, int from) {
        double[] sum = new double[rows.length];
        for (int i = from; i < rows.length; i++) {
            add(weights[i], rows[i], sum, from);
        }
        return sum;
    }

    private static void add(double weight, double[] row, double[] sum, int from) {
        for (int j = from; j < sum.length; j++) {
            sum[j] += weight * row[j];
        }
    }

    private static double dot(double[] a, double[] b, int from) {
        double sum = 0;
        for (int j = from; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
