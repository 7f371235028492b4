package io.graphsure.core.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Dense products, written as linear combinations of rows: a form that the JIT compiler vectorises by itself. */
public final class Rows {
    /** Four pieces of rows of this length stay close to the core while every sum takes its share. */
    public static final int TILE = 1024;

    private Rows() {}

    /**
     * Adds {@code factors[i][k] * rows[k][p]} to {@code sums[i][p]} for every i, for k from {@code firstRow} up to
     * {@code endRow}, and for p from {@code from} up to {@code to}. Terms are added in the order of k, so the result
     * for one sum does not depend on the others or on how the range is cut.
     */
    public static void combine(
            double[][] factors, double[][] rows, int firstRow, int endRow, double[][] sums, int from, int to) {
        for (int start = from; start < to; start += TILE) {
            int end = Math.min(to, start + TILE);
            int k = firstRow;
            for (; k + 4 <= endRow; k += 4) {
                for (int i = 0; i < sums.length; i++) {
                    addFour(factors[i], rows, k, sums[i], start, end);
                }
            }
            for (; k + 2 <= endRow; k += 2) {
                for (int i = 0; i < sums.length; i++) {
                    addTwo(factors[i], rows, k, sums[i], start, end);
                }
            }
            for (; k < endRow; k++) {
                for (int i = 0; i < sums.length; i++) {
                    addOne(factors[i][k], rows[k], sums[i], start, end);
                }
            }
        }
    }

    private static void addFour(double[] factors, double[][] rows, int k, double[] sum, int from, int to) {
        double a = factors[k];
        double b = factors[k + 1];
        double c = factors[k + 2];
        double d = factors[k + 3];
        if (a == 0 && b == 0 && c == 0 && d == 0) {
            return;
        }
        double[] first = rows[k];
        double[] second = rows[k + 1];
        double[] third = rows[k + 2];
        double[] fourth = rows[k + 3];
        for (int p = from; p < to; p++) {
            sum[p] = sum[p] + a * first[p] + b * second[p] + c * third[p] + d * fourth[p];
        }
    }

    private static void addTwo(double[] factors, double[][] rows, int k, double[] sum, int from, int to) {
        double a = factors[k];
        double b = factors[k + 1];
        double[] first = rows[k];
        double[] second = rows[k + 1];
        for (int p = from; p < to; p++) {
            sum[p] = sum[p] + a * first[p] + b * second[p];
        }
    }

    private static void addOne(double factor, double[] row, double[] sum, int from, int to) {
        if (factor != 0) {
            for (int p = from; p < to; p++) {
                sum[p] += factor * row[p];
            }
        }
    }

    /** Returns the inner product of two arrays of one length. */
    public static double dot(double[] left, double[] right) {
        // Four partial sums, because one would wait on every addition.
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < left.length - 3; i += 4) {
            a += left[i] * right[i];
            b += left[i + 1] * right[i + 1];
            c += left[i + 2] * right[i + 2];
            d += left[i + 3] * right[i + 3];
        }
        for (; i < left.length; i++) {
            a += left[i] * right[i];
        }
        return (a + b) + (c + d);
    }

    /** Returns the sum of all entries. */
    public static double total(double[][] rows) {
        return Arrays.stream(rows).mapToDouble(row -> Arrays.stream(row).sum()).sum();
    }

    /** Returns the sum of one or more matrices of one shape, as new arrays. */
    public static double[][] sum(List<double[][]> matrices) {
        double[][] sum = Arrays.stream(matrices.get(0))
                .map(row -> new double[row.length])
                .toArray(double[][]::new);
        matrices.forEach(matrix -> IntStream.range(0, sum.length).forEach(i -> add(1, matrix[i], sum[i])));
        return sum;
    }

    /** Returns the sum of arrays of one length, each times its weight, as a new array. */
    public static double[] mix(double[] weights, List<double[]> rows) {
        double[][] sum = new double[1][rows.get(0).length];
        combine(new double[][] {weights}, rows.toArray(double[][]::new), 0, weights.length, sum, 0, sum[0].length);
        return sum[0];
    }

    /** Multiplies an array by a factor, in place. */
    public static void scale(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }

    /** Adds {@code factor * row} to {@code sum}. */
    public static void add(double factor, double[] row, double[] sum) {
        addOne(factor, row, sum, 0, sum.length);
    }
}
