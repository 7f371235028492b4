package io.graphsure.core.internal.mixture;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.internal.kernel.Rows;
import io.graphsure.core.noise.Noise;
import java.util.Arrays;
import java.util.List;

/**
 * Mixes trials with the convex weights a that minimise Stein's estimate of the mixture's error on the observed
 * vertices: |sum of a_k (y - g_k)|^2 + 2 sigma^2 sum of a_k div g_k - sigma^2 tr(A A*).
 */
final class Blend {
    /** Minimising SURE favours candidates that were lucky. Charging a little more for freedom offsets that. */
    private static final double CAUTION = 1.1;

    private static final int VERTICES_AT_ONCE = 2048;

    private Blend() {}

    static Estimate of(List<Trial> trials, double sigma, Noise noise, Workers workers) {
        double[][] rows = trials.stream().map(Trial::removed).toArray(double[][]::new);
        int n = rows[0].length;
        double[][] gram = gram(rows, sigma, noise, workers);
        double[] weights = SimplexProgram.minimize(
                gram,
                trials.stream()
                        .mapToDouble(trial -> CAUTION * trial.divergence())
                        .toArray());
        double[][] removed = new double[1][n];
        workers.forRanges(
                n,
                16 * VERTICES_AT_ONCE,
                (from, to) -> Rows.combine(new double[][] {weights}, rows, 0, rows.length, removed, from, to));
        double residual = 0;
        double divergence = 0;
        for (int k = 0; k < weights.length; k++) {
            residual += weights[k] * Rows.dot(gram[k], weights);
            divergence += weights[k] * trials.get(k).divergence();
        }
        double noiseEnergy = 0;
        for (int v = 0; v < n; v++) {
            noiseEnergy += noise.isObserved(v) ? noise.variance(v) : 0;
        }
        double risk = RiskEstimate.of(residual, divergence, noiseEnergy, n - noise.missingCount());
        return new Estimate(
                removed[0],
                weights,
                sigma * sigma * risk / (n - noise.missingCount()),
                trials.get(0).shrinkage());
    }

    /** Returns the inner products of the rows over the observed vertices, in units of sigma squared. */
    private static double[][] gram(double[][] rows, double sigma, Noise noise, Workers workers) {
        int n = rows[0].length;
        List<double[][]> parts = workers.map((n + VERTICES_AT_ONCE - 1) / VERTICES_AT_ONCE, part -> {
            int from = part * VERTICES_AT_ONCE;
            double[][] pieces = new double[rows.length][];
            double[][] products = new double[rows.length][rows.length];
            for (int k = 0; k < rows.length; k++) {
                pieces[k] = Arrays.copyOfRange(rows[k], from, Math.min(n, from + VERTICES_AT_ONCE));
                for (int i = 0; i < pieces[k].length; i++) {
                    pieces[k][i] = noise.isObserved(from + i) ? pieces[k][i] / sigma : 0;
                }
                for (int l = 0; l <= k; l++) {
                    products[k][l] = Rows.dot(pieces[k], pieces[l]);
                    products[l][k] = products[k][l];
                }
            }
            return products;
        });
        double[][] gram = new double[rows.length][rows.length];
        for (double[][] part : parts) {
            for (int k = 0; k < rows.length; k++) {
                Rows.add(1, part[k], gram[k]);
            }
        }
        return gram;
    }
}
