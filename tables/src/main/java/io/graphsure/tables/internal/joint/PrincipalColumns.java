package io.graphsure.tables.internal.joint;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Share;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import io.graphsure.tables.internal.dense.SpikedModel;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The whole table as a sum of a few patterns, each a signal on the graph times a course over the columns. Tiles cannot
 * see so far. The patterns come from a randomised subspace iteration (Halko, Martinsson and Tropp, 2011), are shrunk as
 * the {@link SpikedModel} says, and may also be denoised on the graph.
 */
public final class PrincipalColumns {
    private static final int MOST_PATTERNS = 40;
    private static final int MOST_DENOISED = 12;
    private static final int ITERATIONS = 3;

    private final double[] means;

    /** For each column, its amount of each pattern. */
    private final double[][] courses;

    private final double[][] shrunk;
    private final double[][] denoised;
    private final List<Estimate> estimates;

    public PrincipalColumns(double[][] table, GraphSmoother onGraph, long seed) {
        double[][] columns = Matrices.copy(table);
        means = Matrices.centerRows(columns);
        int n = columns[0].length;
        double[][] basis = leadingCourses(columns, seed);
        double[][] spanned = Matrices.product(basis, columns);
        SpikedModel model = new SpikedModel(columns.length, n);
        PrincipalAxes axes = PrincipalAxes.ofRows(spanned, n).above(model.edge());
        courses = Matrices.transpose(axes.project(basis));
        shrunk = axes.project(spanned);
        estimates = onGraph.estimate(
                Arrays.asList(shrunk).subList(0, Math.min(MOST_DENOISED, shrunk.length)), pattern -> 1);
        denoised = shrunk.clone();
        for (int k = 0; k < shrunk.length; k++) {
            double variance = axes.variances()[k];
            double gain = model.gain(variance);
            if (k < estimates.size()) {
                // The pattern is already denoised, so shrink only for the noise in its time series.
                denoised[k] = onGraph.whitened(estimates.get(k));
                Rows.scale(denoised[k], gain == 0 ? 0 : Math.min(1, gain / (1 - 1 / variance)));
            }
            Rows.scale(shrunk[k], gain);
        }
    }

    private static double[][] leadingCourses(double[][] columns, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] basis = new double[Math.min(MOST_PATTERNS, columns.length)][];
        Arrays.setAll(basis, k -> random.doubles(columns.length, -1, 1).toArray());
        for (int round = 0; round < ITERATIONS && basis.length < columns.length; round++) {
            Workers.checkInterrupt();
            double[][] patterns = orthonormal(Matrices.product(basis, columns));
            basis = orthonormal(Matrices.transpose(Matrices.product(columns, Matrices.transpose(patterns))));
        }
        return orthonormal(basis);
    }

    /** Gram and Schmidt's process, in place. A row that adds nothing but rounding becomes 0. */
    private static double[][] orthonormal(double[][] rows) {
        for (int k = 0; k < rows.length; k++) {
            double before = Rows.dot(rows[k], rows[k]);
            for (int step = 0; step < 2 * k; step++) {
                Rows.add(-Rows.dot(rows[step % k], rows[k]), rows[step % k], rows[k]);
            }
            double after = Rows.dot(rows[k], rows[k]);
            Rows.scale(rows[k], after > 1e-24 * before ? 1 / Math.sqrt(after) : 0);
        }
        return rows;
    }

    /** Returns a column of the table of shrunken patterns. */
    double[] shrunk(int time) {
        return column(time, shrunk);
    }

    /** Returns a column of the table of denoised patterns. */
    public double[] denoised(int time) {
        return column(time, denoised);
    }

    private double[] column(int time, double[][] patterns) {
        double[][] column = Matrices.product(new double[][] {courses[time]}, patterns);
        Matrices.addToRows(column, 1, new double[] {means[time]});
        return column[0];
    }

    /** Returns how the graph's candidates were mixed for the strongest pattern. */
    List<Share> shares() {
        return estimates.get(0).shares();
    }
}
