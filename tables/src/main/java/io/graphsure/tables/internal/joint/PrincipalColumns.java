package io.graphsure.tables.internal.joint;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Share;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import io.graphsure.tables.internal.dense.SpikedModel;
import io.graphsure.tables.internal.dense.Subspace;
import java.util.Arrays;
import java.util.List;

/**
 * The whole table as a sum of a few patterns, each a signal on the graph times a course over the columns. Tiles cannot
 * see so far. The patterns come from the leading {@link Subspace}, are shrunk as the {@link SpikedModel} says, and
 * may also be denoised on the graph.
 */
public final class PrincipalColumns {
    private static final int MOST_PATTERNS = 40;
    private static final int MOST_DENOISED = 12;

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
        double[][] basis = Subspace.leading(columns, MOST_PATTERNS, seed);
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
