package io.graphsure.thresholds;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.spi.Threshold;
import io.graphsure.core.spi.ThresholdRule;
import java.util.Objects;

/**
 * The rules of this module. Each can also be named in a spec, which its description gives first. They are immutable and
 * return new arrays. Unless it says otherwise, a rule takes O(N) time for N coefficients. A value out of range throws
 * {@link InvalidInputException}.
 */
public final class Rules {
    private Rules() {}

    /** {@code soft}: sign(x) max(0, |x| - t), which is the {@link #power} rule with beta 1. */
    public static ThresholdRule soft(Threshold threshold) {
        return power(1, threshold);
    }

    /** {@code james-stein}: x max(0, 1 - t^2 / x^2), which is the {@link #power} rule with beta 2. */
    public static ThresholdRule jamesStein(Threshold threshold) {
        return power(2, threshold);
    }

    /**
     * {@code power}: x max(0, 1 - (t / |x|)^beta) on each coefficient. The search for the threshold is exact, and takes
     * O(N log N) time for N coefficients.
     *
     * @param beta at least 1
     */
    public static ThresholdRule power(double beta, Threshold threshold) {
        return new PowerRule(new PowerLaw(beta), Objects.requireNonNull(threshold, "threshold"));
    }

    /**
     * {@code power:beta=auto}: the {@link #power} rule whose beta, among 1, 1.5, 2, 3 and 4, has the least SURE. It
     * costs five searches.
     */
    public static ThresholdRule powerWithBestBeta(Threshold threshold) {
        return new BestBeta(Objects.requireNonNull(threshold, "threshold"));
    }

    /**
     * {@code gate}: c / (1 + (t / z)^16), where z is the coefficient in units of its own noise. It is nearly hard, yet
     * smooth enough for SURE.
     *
     * @param sigmas t
     */
    public static ThresholdRule gate(double sigmas) {
        return new GateRule(requirePositive("number of sigmas", sigmas));
    }

    /**
     * {@code linear}: one gain for a whole band, max(0, 1 - (d + margin sqrt(2 d u)) / e), where e is the band's
     * energy, d what noise alone would give, and u the noise's mean variance at a vertex. It suits signals that are
     * spread evenly over the graph.
     *
     * @param margin how many of its own standard deviations the energy must exceed d by
     */
    public static ThresholdRule linear(double margin) {
        if (!(margin >= 0 && margin <= Double.MAX_VALUE)) {
            throw new InvalidInputException("The margin must not be negative, but was " + margin + ".");
        }
        return new LinearRule(margin);
    }

    /**
     * {@code sparse-dense}: keeps what passes the {@link #gate}, and gives the rest the {@link #linear} rule.
     *
     * @param sigmas the threshold of the gate
     */
    public static ThresholdRule sparseDense(double sigmas) {
        return new SparseDenseRule(gate(sigmas), linear(1));
    }

    /**
     * {@code neighborhood}: the gain max(0, 1 - (t / z)^4), where z^2 is the mean square of a coefficient and its
     * neighbours on the graph, in units of their noise. It suits features that span several vertices, and
     * costs a pass over the edges for each band.
     *
     * @param sigmas t
     * @param across the share, up to 1/2, of each of the next coarser and finer bands in that mean
     */
    public static ThresholdRule neighborhood(double sigmas, double across) {
        if (!(across >= 0 && across <= 0.5)) {
            throw new InvalidInputException("The share of a next band must be from 0 to 0.5, but was " + across + ".");
        }
        return new NeighborhoodRule(requirePositive("number of sigmas", sigmas), across);
    }

    /**
     * {@code diffusion}: a few rounds of averaging with neighbours that hardly cross jumps, after Perona and Malik
     * (1990). Each round is a pass over the edges. It is meant for the identity frame, and needs one coefficient for
     * each vertex.
     *
     * @param width the size of a jump in the last rounds, in units of the noise
     */
    public static ThresholdRule diffusion(double width) {
        return new DiffusionRule(requirePositive("width", width));
    }

    /**
     * {@code total-variation}: 30 steps towards the fit of least total variation, with the penalty lifted from edges
     * that cross a clear jump. It suits signals that are constant in pieces. Each step is a pass over the edges. It is
     * meant for the identity frame, and needs one coefficient for each vertex.
     *
     * @param strength the penalty at a vertex, in units of the noise
     */
    public static ThresholdRule totalVariation(double strength) {
        return new TotalVariationRule(requirePositive("strength", strength));
    }

    /**
     * {@code hard}: x where |x| exceeds t, and 0 elsewhere. It has no valid SURE.
     *
     * @param threshold any but {@link Threshold#SURE}
     */
    public static ThresholdRule hard(Threshold threshold) {
        return new HardRule(Objects.requireNonNull(threshold, "threshold"));
    }

    /**
     * {@code block}: the {@link #power} rule on the norm of each block, with the full covariance term in its SURE. The
     * search is exact, and takes O(B log B) time for B blocks. The covariances take an analysis of each of the noise's
     * probes, once for all signals.
     */
    public static ThresholdRule block(BlockLayout layout, double beta, Threshold threshold) {
        return new BlockRule(
                Objects.requireNonNull(layout, "layout"),
                new PowerLaw(beta),
                Objects.requireNonNull(threshold, "threshold"));
    }

    private static double requirePositive(String name, double value) {
        if (!(value > 0 && value <= Double.MAX_VALUE)) {
            throw new InvalidInputException("The " + name + " must be positive, but was " + value + ".");
        }
        return value;
    }
}
