package io.graphsure.tables.internal.dense;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Cells;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Products and inverses of small matrices. Each method returns new arrays. EJML takes four times as long for these
 * products, and over twice for an inverse.
 */
public final class Matrices {
    /** This many sums stay in the cache while the rows pass by. */
    private static final int SUMS_AT_ONCE = 8;

    private Matrices() {}

    /** Returns left times right, which must have a row. */
    public static double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right[0].length];
        addProduct(left, right, 0, right.length, product, 0, right[0].length);
        return product;
    }

    /** Adds to some columns of {@code sums} the part of left times right that comes from some rows of right. */
    public static void addProduct(
            double[][] left, double[][] right, int firstRow, int endRow, double[][] sums, int from, int to) {
        for (int i = 0; i < left.length; i += SUMS_AT_ONCE) {
            int end = Math.min(left.length, i + SUMS_AT_ONCE);
            Rows.combine(
                    Arrays.copyOfRange(left, i, end),
                    right,
                    firstRow,
                    endRow,
                    Arrays.copyOfRange(sums, i, end),
                    from,
                    to);
        }
    }

    /** Returns the inner products of the rows, divided by a number of samples. */
    public static double[][] covariance(double[][] rows, double samples) {
        double[][] products = product(rows, transpose(rows));
        for (double[] row : products) {
            Rows.scale(row, 1 / samples);
        }
        return products;
    }

    public static double[][] transpose(double[][] rows) {
        double[][] columns = new double[rows[0].length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }

    /** Returns {@code left + factor * right}. */
    public static double[][] plus(double[][] left, double factor, double[][] right) {
        double[][] sum = copy(left);
        for (int i = 0; i < sum.length; i++) {
            Rows.add(factor, right[i], sum[i]);
        }
        return sum;
    }

    /** Returns the weighted sum of matrices of one shape. */
    public static double[][] mix(double[] weights, List<double[][]> matrices) {
        double[][] sum = new double[matrices.get(0).length][matrices.get(0)[0].length];
        for (int k = 0; k < weights.length; k++) {
            for (int i = 0; i < sum.length; i++) {
                Rows.add(weights[k], matrices.get(k)[i], sum[i]);
            }
        }
        return sum;
    }

    /** Returns a matrix times a vector. */
    public static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix).mapToDouble(row -> Rows.dot(row, vector)).toArray();
    }

    public static double[][] identity(int size) {
        return Cells.columns(size, size, (i, j) -> i == j ? 1 : 0);
    }

    /** Returns a function of each entry. */
    public static double[][] map(double[][] rows, DoubleUnaryOperator function) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).map(function).toArray())
                .toArray(double[][]::new);
    }

    public static double[][] copy(double[][] rows) {
        double[][] copy = new double[rows.length][];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = rows[i].clone();
        }
        return copy;
    }

    /** Returns the columns from {@code from} up to {@code to}. */
    public static double[][] columns(double[][] rows, int from, int to) {
        return Arrays.stream(rows).map(row -> Arrays.copyOfRange(row, from, to)).toArray(double[][]::new);
    }

    /** Returns some of the columns. */
    public static double[][] columns(double[][] rows, int[] chosen) {
        double[][] picked = new double[rows.length][chosen.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < chosen.length; j++) {
                picked[i][j] = rows[i][chosen[j]];
            }
        }
        return picked;
    }

    /** Returns the sum of the products of all entries. */
    public static double dot(double[][] left, double[][] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(i -> Rows.dot(left[i], right[i]))
                .sum();
    }

    /** Subtracts each row's mean in place, and returns the means. */
    public static double[] centerRows(double[][] rows) {
        double[] means = Arrays.stream(rows)
                .mapToDouble(row -> Arrays.stream(row).sum() / row.length)
                .toArray();
        addToRows(rows, -1, means);
        return means;
    }

    /** Adds a multiple of its own offset to each row, in place. */
    public static void addToRows(double[][] rows, double factor, double[] offsets) {
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows[i].length; j++) {
                rows[i][j] += factor * offsets[i];
            }
        }
    }

    /**
     * Inverts a positive definite matrix, which needs no pivoting. Filling a table takes thousands of small inverses,
     * and these operations on whole rows are vectorised.
     */
    public static double[][] inverse(double[][] matrix) {
        double[][] inverse = copy(matrix);
        for (int k = 0; k < inverse.length; k++) {
            double pivot = inverse[k][k];
            inverse[k][k] = 1;
            Rows.scale(inverse[k], 1 / pivot);
            for (int i = 0; i < inverse.length; i++) {
                if (i != k) {
                    double factor = inverse[i][k];
                    inverse[i][k] = 0;
                    Rows.add(-factor, inverse[k], inverse[i]);
                }
            }
        }
        return inverse;
    }
}
