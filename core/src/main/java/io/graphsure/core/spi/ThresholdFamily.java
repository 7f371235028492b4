package io.graphsure.core.spi;

import java.util.OptionalDouble;

/**
 * Shrinkages that act on each band alone and are set by one threshold. {@link Threshold#fitting} turns a family into
 * a rule with global and per-level thresholds, the search, fixed and oracle thresholds and the SURE curve.
 * Implementations are thread-safe and leave their arguments unchanged.
 */
public interface ThresholdFamily {
    /** Returns the shrunken values of a band as a new array. Threshold 0 leaves them as they are. */
    double[] shrink(int band, double[] values, double threshold);

    /** Returns the band's share of {@link Shrinkage#divergence()}, or NaN if the shrinkage has jumps. */
    double divergence(int band, double[] values, double threshold);

    /**
     * Returns the thresholds at which the band's coefficients or blocks vanish, which are the search's candidates, as a
     * new array.
     */
    double[] magnitudes(int band, double[] values);

    /**
     * Returns the threshold of least SURE for the given bands, or of least error if the observation has the truth, if
     * the family has a search of its own. By default it has none, and the candidates are tried.
     */
    default OptionalDouble search(Observation observation, int[] bands) {
        return OptionalDouble.empty();
    }
}
