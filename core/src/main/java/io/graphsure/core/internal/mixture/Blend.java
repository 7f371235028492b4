package io.graphsure.core.internal.mixture;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.internal.kernel.Rows;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.spi.Shrinkage;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Mixes trials with the convex weights a that minimise Stein's estimate of the mixture's error on the observed
 * vertices: |sum of a_k (y - g_k)|^2 + 2 sigma^2 sum of a_k div g_k - sigma^2 tr(A A*).
 */
public final class Blend {
    /** Minimising SURE favours candidates that were lucky. Charging a little more for freedom offsets that. */
    private static final double CAUTION = 1.05;

    /** The most by which the residual may correct the noise variance, either way. */
    private static final double MOST_REFINEMENT = 4;

    private static final int VERTICES_AT_ONCE = 2048;

    /** Like all energies here, in units of the starting sigma squared. */
    private final double[][] gram;

    private final double[] divergences;
    private double[] weights;
    private double variance = 1;

    private Blend(double[][] gram, double[] divergences) {
        this.gram = gram;
        this.divergences = divergences;
        weights = bestWeights();
    }

    static Estimate of(List<Trial> trials, double sigma, boolean refineSigma, Noise noise, Workers workers) {
        double[][] rows = trials.stream().map(Trial::removed).toArray(double[][]::new);
        int n = rows[0].length;
        double noiseEnergy = 0;
        for (int v = 0; v < n; v++) {
            noiseEnergy += noise.isObserved(v) ? noise.variance(v) : 0;
        }
        int observed = n - noise.missingCount();
        Blend blend = new Blend(
                gram(rows, sigma, noise, workers),
                trials.stream().mapToDouble(Trial::divergence).toArray());
        if (refineSigma) {
            blend.refineVariance(noiseEnergy, observed);
        }
        double[][] factors = {blend.weights};
        double[][] removed = new double[1][n];
        workers.forRanges(
                n, 16 * VERTICES_AT_ONCE, (from, to) -> Rows.combine(factors, rows, 0, rows.length, removed, from, to));
        return blend.estimate(
                removed[0], sigma, noiseEnergy, observed, trials.get(0).shrinkage());
    }

    /** Mixes under white noise, from the sums of a graph's parts. The estimate has no vertices. */
    public static Estimate ofSums(
            double[][] gram, double[] divergences, int vertices, double sigma, boolean refineSigma) {
        Blend blend = new Blend(gram, divergences);
        if (refineSigma) {
            blend.refineVariance(vertices, vertices);
        }
        return blend.estimate(new double[0], sigma, vertices, vertices, null);
    }

    private Estimate estimate(
            double[] removed, double sigma, double noiseEnergy, int observed, @Nullable Shrinkage shrinkage) {
        return new Estimate(
                removed,
                weights,
                sigma * Math.sqrt(variance),
                sigma * sigma * risk(noiseEnergy, observed) / observed,
                shrinkage);
    }

    private double[] bestWeights() {
        return SimplexProgram.minimize(
                gram,
                Arrays.stream(divergences)
                        .map(each -> CAUTION * variance * each)
                        .toArray());
    }

    private double residual() {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * Rows.dot(gram[k], weights);
        }
        return sum;
    }

    /** Divides the residual sum of squares by its degrees of freedom, as in regression, and mixes again. */
    private void refineVariance(double noiseEnergy, int observed) {
        double freedom = noiseEnergy - Rows.dot(weights, divergences);
        if (freedom > noiseEnergy / observed) {
            variance = Math.min(MOST_REFINEMENT, Math.max(1 / MOST_REFINEMENT, residual() / freedom));
            weights = bestWeights();
        }
    }

    /**
     * Returns SURE, but no less than sigma^2 div g, which is the risk of a Bayes estimator. When little noise is left,
     * SURE is a small difference of large numbers and can even be negative.
     */
    private double risk(double noiseEnergy, int observed) {
        double divergence = Math.max(noiseEnergy / observed, Rows.dot(weights, divergences));
        return variance * divergence + Math.max(0, residual() - variance * (noiseEnergy - divergence));
    }

    /** Returns the inner products of the rows over the observed vertices, in units of sigma squared. */
    public static double[][] gram(double[][] rows, double sigma, Noise noise, Workers workers) {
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
