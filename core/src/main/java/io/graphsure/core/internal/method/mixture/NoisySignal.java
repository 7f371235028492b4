package io.graphsure.core.internal.method.mixture;

import org.jspecify.annotations.Nullable;

/**
 * A signal that is ready for the candidates: filled, and centred if the method centres.
 *
 * @param truth the true signal, for an oracle
 * @param search what chooses the thresholds, if the graph is a part
 * @param isSigmaFinal whether sigma stays as it is, even if the mixture is one that refines it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record NoisySignal(
        double[] values,
        double sigma,
        double @Nullable [] truth,
        @Nullable ThresholdSearch search,
        boolean isSigmaFinal) {
    /** Creates a signal whose rules choose their own thresholds. */
    public NoisySignal(double[] values, double sigma, double @Nullable [] truth) {
        this(values, sigma, truth, null, false);
    }
}
