package io.graphsure.tables.internal.dense;

import io.graphsure.core.numeric.Rows;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The eigenvectors of a covariance, from the largest variance down.
 *
 * @param axes orthonormal, one to a row
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PrincipalAxes(double[] variances, double[][] axes) {
    /** A variance below this share of the largest is rounding. */
    private static final double NEGLIGIBLE = 1e-14;

    /** Decomposes a symmetric, positive semi-definite matrix. */
    public static PrincipalAxes ofCovariance(double[][] covariance) {
        int size = covariance.length;
        double unit = Math.max(
                Double.MIN_NORMAL,
                IntStream.range(0, size)
                        .mapToDouble(i -> covariance[i][i])
                        .max()
                        .orElseThrow());
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                scaled[i][j] = covariance[i][j] / unit;
                scaled[j][i] = scaled[i][j];
            }
        }
        SymmetricEigen solved = new SymmetricEigen(scaled);
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -solved.values()[i]))
                .toList();
        return new PrincipalAxes(
                order.stream()
                        .mapToDouble(i -> Math.max(0, solved.values()[i]) * unit)
                        .toArray(),
                order.stream().map(i -> solved.vectors()[i]).toArray(double[][]::new));
    }

    /**
     * Decomposes the rows' {@link Matrices#covariance}. With fewer columns than rows it solves the smaller problem, and
     * leaves out the axes that have no variance, but never all of them.
     */
    public static PrincipalAxes ofRows(double[][] rows, double samples) {
        if (rows.length <= rows[0].length) {
            return ofCovariance(Matrices.covariance(rows, samples));
        }
        double[][] columns = Matrices.transpose(rows);
        PrincipalAxes dual = ofCovariance(Matrices.covariance(columns, samples));
        dual = dual.above(NEGLIGIBLE * dual.variances[0]);
        double[][] axes = Matrices.product(dual.axes, columns);
        for (double[] axis : axes) {
            Rows.scale(axis, 1 / Math.max(Double.MIN_NORMAL, Math.sqrt(Rows.dot(axis, axis))));
        }
        return new PrincipalAxes(dual.variances, axes);
    }

    /** Returns the axes whose variance exceeds a floor, and always the first. */
    public PrincipalAxes above(double floor) {
        int count = (int) Math.max(
                1, Arrays.stream(variances).filter(variance -> variance > floor).count());
        return new PrincipalAxes(Arrays.copyOf(variances, count), Arrays.copyOf(axes, count));
    }

    /** Returns a row of coordinates for each axis. */
    public double[][] project(double[][] rows) {
        return Matrices.product(axes, rows);
    }

    /** Returns the rows that have the given coordinates. */
    public double[][] expand(double[][] coordinates) {
        return Matrices.product(Matrices.transpose(axes), coordinates);
    }
}
