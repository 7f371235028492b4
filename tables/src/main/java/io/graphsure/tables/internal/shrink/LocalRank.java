package io.graphsure.tables.internal.shrink;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import io.graphsure.tables.internal.dense.SpikedModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Shrinks the singular values of small groups of neighbours over a few consecutive times, and averages the overlaps. A
 * small covariance is well known from few columns, and the lags let it follow what travels from vertex to vertex.
 */
record LocalRank(int vertices, int lags) implements TableEstimator {
    /** Groups are added until every vertex is in this many. */
    private static final int COVER = 2;

    /** How far the heat that picks a group spreads, in units of a typical step on the graph. */
    private static final double HEAT = 2;

    private static final double POWER_WIDTH = 7;

    /** The share of a pattern's power that is its mean over all times. */
    private static final double STEADY = 0.3;

    private static final double WEAKEST = 0.003;

    @Override
    public Prepared prepare(SpectralEngine engine) {
        List<int[]> groups = groups(engine);
        return new Prepared() {
            @Override
            public double[][] estimate(double[][] noisy) {
                return average(groups, noisy, group -> {
                    double[][] lagged = lagged(noisy, group);
                    return WienerGains.byEigenvalues(
                            lagged, lagged[0].length, new SpikedModel(lagged.length, noisy[0].length));
                });
            }

            @Override
            public Optional<double[][]> refine(double[][] noisy, double[][] pilot) {
                return Optional.of(
                        average(groups, noisy, group -> byPilot(lagged(noisy, group), lagged(pilot, group))));
            }
        };
    }

    private List<int[]> groups(SpectralEngine engine) {
        int n = engine.graph().vertexCount();
        double time = HEAT / engine.spectrum().quantile(0.5);
        int[] covered = new int[n];
        List<int[]> groups = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            if (covered[v] < COVER) {
                double[] heat = engine.atom(lambda -> StrictMath.exp(-time * lambda), v);
                heat[v] = Double.MAX_VALUE;
                // Rounding must not choose among vertices that are equally near.
                int[] group = IntStream.range(0, n)
                        .boxed()
                        .sorted(Comparator.comparingDouble(u -> -Math.rint(Math.abs(heat[u]) * 1e9)))
                        .limit(vertices)
                        .mapToInt(Integer::intValue)
                        .toArray();
                Arrays.stream(group).forEach(u -> covered[u] += group.length == n ? COVER : 1);
                groups.add(group);
            }
        }
        return groups;
    }

    private static double[][] byPilot(double[][] noisy, double[][] pilot) {
        PrincipalAxes axes = PrincipalAxes.ofRows(pilot, pilot[0].length).above(WEAKEST);
        double[][] powers = Powers.smooth(axes.project(pilot), POWER_WIDTH);
        for (int k = 0; k < powers.length; k++) {
            double[] power = powers[k];
            double steady = STEADY * axes.variances()[k];
            Arrays.setAll(power, t -> steady + (1 - STEADY) * power[t]);
        }
        return axes.expand(WienerGains.byPilotPower(axes.project(noisy), powers, 1));
    }

    /**
     * Returns a row for each vertex and lag. Column j holds the times from {@code j - lags + 1} on, mirrored at the
     * ends.
     */
    private double[][] lagged(double[][] rows, int[] group) {
        int times = rows[0].length;
        double[][] lagged = new double[group.length * lags][times + lags - 1];
        for (int i = 0; i < lagged.length; i++) {
            double[] row = rows[group[i / lags]];
            int shift = lags - 1 - i % lags;
            System.arraycopy(row, 0, lagged[i], shift, times);
            for (int j = 0; j < shift; j++) {
                lagged[i][j] = row[Math.min(times - 1, shift - 1 - j)];
            }
            for (int j = shift + times; j < lagged[i].length; j++) {
                lagged[i][j] = row[Math.max(0, 2 * times + shift - 1 - j)];
            }
        }
        return lagged;
    }

    private double[][] average(List<int[]> groups, double[][] noisy, Function<int[], double[][]> laggedEstimate) {
        int[] counts = new int[noisy.length];
        groups.forEach(group -> Arrays.stream(group).forEach(v -> counts[v] += lags));
        double[][] mean = new double[noisy.length][noisy[0].length];
        for (int[] group : groups) {
            Workers.checkInterrupt();
            double[][] lagged = laggedEstimate.apply(group);
            for (int i = 0; i < lagged.length; i++) {
                double[] row = mean[group[i / lags]];
                double share = 1.0 / counts[group[i / lags]];
                int shift = lags - 1 - i % lags;
                for (int t = 0; t < row.length; t++) {
                    row[t] += share * lagged[i][t + shift];
                }
            }
        }
        return mean;
    }
}
