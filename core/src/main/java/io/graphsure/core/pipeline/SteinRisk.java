package io.graphsure.core.pipeline;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.Rows;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Stein's estimate of the squared error of any mixture of some candidates g_k. For weights a it is |sum of a_k (y -
 * g_k)|^2 + 2 sigma^2 sum of a_k div g_k - sigma^2 tr(A A*). Every energy here is in units of the squared sigma that
 * the candidates ran with. The risks of a graph's parts add up. Immutable.
 */
public final class SteinRisk implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Minimising SURE favours candidates that were lucky. Charging a little more for divergence offsets that. */
    private static final double CAUTION = 1.05;

    /** The most by which the residual may correct the noise variance, either way. */
    private static final double MOST_REFINEMENT = 4;

    private final double[][] gram;
    private final double[] divergences;
    private final double noiseEnergy;
    private final int count;

    private SteinRisk(double[][] gram, double[] divergences, double noiseEnergy, int count) {
        this.gram = gram;
        this.divergences = divergences;
        this.noiseEnergy = noiseEnergy;
        this.count = count;
    }

    /**
     * Returns the risk on some cells.
     *
     * @param removed y - g for each candidate
     * @param divergences the trace of A A* Dg for each candidate
     * @param variances the variance of each cell's noise when sigma is 1, or NaN if the cell does not count
     */
    public static SteinRisk of(
            double[][] removed, double[] divergences, double sigma, IntToDoubleFunction variances, Workers workers) {
        IntPredicate counted = cell -> !Double.isNaN(variances.applyAsDouble(cell));
        double energy = 0;
        int count = 0;
        for (int cell = 0; cell < removed[0].length; cell++) {
            if (counted.test(cell)) {
                energy += variances.applyAsDouble(cell);
                count++;
            }
        }
        IntPredicate test = count == removed[0].length ? cell -> true : counted;
        return new SteinRisk(Objective.gram(removed, sigma, test, workers), divergences, energy, count);
    }

    /** Returns the risk of the same candidates on these cells and some others together. */
    public SteinRisk plus(SteinRisk other) {
        double[] both = divergences.clone();
        Rows.add(1, other.divergences, both);
        return new SteinRisk(
                Rows.sum(List.of(gram, other.gram)), both, noiseEnergy + other.noiseEnergy, count + other.count);
    }

    /** Returns the risk of some of the candidates alone. */
    public SteinRisk among(int... candidates) {
        UnaryOperator<double[]> pick =
                row -> Arrays.stream(candidates).mapToDouble(k -> row[k]).toArray();
        return new SteinRisk(
                Arrays.stream(candidates).mapToObj(k -> pick.apply(gram[k])).toArray(double[][]::new),
                pick.apply(divergences),
                noiseEnergy,
                count);
    }

    /**
     * Returns this risk for divergences that were measured as if a few filled values were observed. A candidate that
     * keeps its input loses their whole share. One that smooths gets it back, since a fill copies its neighbours.
     */
    public SteinRisk lessGaps(int missing) {
        double gapEnergy = noiseEnergy / count * missing;
        return new SteinRisk(
                gram,
                Arrays.stream(divergences)
                        .map(each -> each - gapEnergy * Math.pow(each / (noiseEnergy + gapEnergy), 2))
                        .toArray(),
                noiseEnergy,
                count);
    }

    /** Returns what the {@link Mixer} minimises under noise of a variance, which is 1 if sigma was right. */
    public Objective objective(double variance) {
        return Objective.of(
                gram,
                Arrays.stream(divergences)
                        .map(each -> CAUTION * variance * each)
                        .toArray());
    }

    /**
     * Returns the variance that a mixture shows: as in regression, its squared residual over its degrees of freedom.
     */
    public double variance(double[] weights) {
        double freedom = noiseEnergy - divergence(weights);
        return freedom > noiseEnergy / count
                ? Math.min(MOST_REFINEMENT, Math.max(1 / MOST_REFINEMENT, residual(weights) / freedom))
                : 1;
    }

    private double residual(double[] weights) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * Rows.dot(gram[k], weights);
        }
        return sum;
    }

    /** Returns a mixture's divergence. */
    public double divergence(double[] weights) {
        return Rows.dot(weights, divergences);
    }

    /** Returns SURE under noise of a variance. It is unbiased if the weights do not depend on the signal. */
    public double sure(double[] weights, double variance) {
        return residual(weights) + variance * (2 * divergence(weights) - noiseEnergy);
    }

    /**
     * Returns SURE for each cell, but no less than sigma^2 div g, which is the risk of a Bayes estimator. When little
     * noise is left, SURE is a small difference of large numbers and can even be negative. The divergence counts as at
     * least that of a mean.
     */
    public double meanSquaredError(double[] weights, double variance) {
        double divergence = Math.max(noiseEnergy / count, divergence(weights));
        double sure = sure(weights, variance) + 2 * variance * (divergence - divergence(weights));
        return Math.max(variance * divergence, sure) / count;
    }
}
