package io.graphsure.tables.internal.joint;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Walks;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * The expected squared error in each cell of a table that was denoised jointly. As for {@linkplain SignalErrors one
 * signal}, SURE gives each column's mean, and a bootstrap shares that out.
 */
final class TableErrors {
    /** Each replicate denoises the whole table, so run two and average over nearby cells. */
    private static final int REPLICATES = 2;

    private static final int GRAPH_STEPS = 2;
    private static final int TIME_STEPS = 8;

    /** Of a cell's error, these shares go by its surroundings and by its vertex's whole series. The rest is even. */
    private static final double LOCAL_SHARE = 0.5;

    private static final double VERTEX_SHARE = 0.4;

    private TableErrors() {}

    /**
     * Returns the errors, in units of the noise.
     *
     * @param estimate the denoised table, with the gaps that it had
     * @param meanSquaredErrors the estimate for each column
     * @param denoiser denoises a filled table whose noise has variance 1
     */
    static double[][] of(
            Cells estimate, double[] meanSquaredErrors, Function<Cells, double[][]> denoiser, SpectralEngine engine) {
        double[][] errors = bootstrap(estimate, denoiser, new SplittableRandom(engine.seed()).split());
        engine.workers().forEach(errors.length, t -> errors[t] = Walks.mean(engine.graph(), errors[t], GRAPH_STEPS));
        for (int step = 0; step < TIME_STEPS; step++) {
            blurInTime(errors);
        }
        double[] byVertex = new double[estimate.vertexCount()];
        Arrays.stream(errors).forEach(column -> Rows.add(1.0 / errors.length, column, byVertex));
        double mean = Arrays.stream(byVertex).average().orElseThrow() + Double.MIN_NORMAL;
        for (int t = 0; t < errors.length; t++) {
            for (int v = 0; v < byVertex.length; v++) {
                double relative = (LOCAL_SHARE * errors[t][v] + VERTEX_SHARE * byVertex[v]) / mean;
                errors[t][v] = meanSquaredErrors[t] * (relative + 1 - LOCAL_SHARE - VERTEX_SHARE);
            }
        }
        return errors;
    }

    private static double[][] bootstrap(Cells estimate, Function<Cells, double[][]> denoiser, RandomGenerator random) {
        double[][] truth = estimate.columns();
        double[][] sums = new double[estimate.times()][estimate.vertexCount()];
        for (int replicate = 0; replicate < REPLICATES; replicate++) {
            double[][] noisy = Matrices.copy(truth);
            for (int t = 0; t < noisy.length; t++) {
                for (int v = 0; v < noisy[t].length; v++) {
                    noisy[t][v] += estimate.isObserved(t, v) ? random.nextGaussian() : 0;
                }
            }
            double[][] denoised = denoiser.apply(estimate.with(noisy));
            for (int t = 0; t < noisy.length; t++) {
                for (int v = 0; v < noisy[t].length; v++) {
                    sums[t][v] += Math.pow(denoised[t][v] - truth[t][v], 2);
                }
            }
        }
        return sums;
    }

    private static void blurInTime(double[][] columns) {
        double[] before = columns[0];
        for (int t = 0; t < columns.length; t++) {
            double[] own = columns[t];
            double[] blurred = own.clone();
            Rows.scale(blurred, 0.5);
            Rows.add(0.25, before, blurred);
            Rows.add(0.25, columns[Math.min(t + 1, columns.length - 1)], blurred);
            columns[t] = blurred;
            before = own;
        }
    }
}
