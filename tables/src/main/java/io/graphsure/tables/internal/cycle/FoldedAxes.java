package io.graphsure.tables.internal.cycle;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The principal axes of a table that is folded into vertex by cycle by phase, one set for each of the three. Its
 * rows must hold whole cycles.
 */
public final class FoldedAxes {
    /**
     * Powers are averaged over the axes whose ranks differ by about this share, which leaves the first few nearly
     * alone.
     */
    private static final double POOLING = 0.3;

    private final List<double[][]> axes;
    private final List<double[][]> transposed;

    /** Finds the axes of some rows. */
    public FoldedAxes(double[][] rows, int period) {
        List<double[][]> slices =
                Arrays.stream(rows).map(row -> fold(row, period)).toList();
        axes = Stream.of(
                        Matrices.covariance(rows, 1),
                        Rows.sum(slices.stream()
                                .map(slice -> Matrices.covariance(slice, 1))
                                .toList()),
                        Matrices.covariance(
                                Matrices.transpose(
                                        slices.stream().flatMap(Arrays::stream).toArray(double[][]::new)),
                                1))
                .map(covariance -> PrincipalAxes.ofCovariance(covariance).axes())
                .toList();
        transposed = axes.stream().map(Matrices::transpose).toList();
    }

    /** Returns a row's cycles, one to a row. */
    public static double[][] fold(double[] row, int period) {
        return IntStream.range(0, row.length / period)
                .mapToObj(cycle -> Arrays.copyOfRange(row, cycle * period, (cycle + 1) * period))
                .toArray(double[][]::new);
    }

    /** Returns the row that has some cycles. */
    public static double[] unfold(double[][] cycles) {
        double[] row = new double[cycles.length * cycles[0].length];
        IntStream.range(0, cycles.length)
                .forEach(cycle -> System.arraycopy(cycles[cycle], 0, row, cycle * cycles[0].length, cycles[0].length));
        return row;
    }

    /** Returns the coordinates of some rows, in their shape. */
    public double[][] project(double[][] rows) {
        return along(axes.get(0), axes.get(1), transposed.get(2), rows);
    }

    /** Returns the rows that have some coordinates. */
    public double[][] expand(double[][] coordinates) {
        return along(transposed.get(0), transposed.get(1), axes.get(2), coordinates);
    }

    /** Returns the mean square around each coordinate. */
    public double[][] power(double[][] coordinates) {
        return along(
                pooling(axes.get(0).length),
                pooling(axes.get(1).length),
                Matrices.transpose(pooling(axes.get(2).length)),
                Matrices.map(coordinates, each -> each * each));
    }

    private static double[][] along(double[][] vertices, double[][] cycles, double[][] phases, double[][] rows) {
        return Arrays.stream(Matrices.product(vertices, rows))
                .map(row -> unfold(Matrices.product(Matrices.product(cycles, fold(row, phases.length)), phases)))
                .toArray(double[][]::new);
    }

    private static double[][] pooling(int size) {
        double[][] shares = Cells.columns(
                size, size, (i, j) -> StrictMath.exp(-Math.pow(StrictMath.log((i + 1.0) / (j + 1)) / POOLING, 2)));
        Arrays.stream(shares)
                .forEach(row -> Rows.scale(row, 1 / Arrays.stream(row).sum()));
        return shares;
    }
}
