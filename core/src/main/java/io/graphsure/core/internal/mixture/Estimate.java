package io.graphsure.core.internal.mixture;

import io.graphsure.core.spi.Shrinkage;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a mixture on one signal.
 *
 * @param removed what to subtract from the filled signal
 * @param weights one for each of {@link Mixture#candidates()}
 * @param meanSquaredError the estimate for the observed vertices, or NaN if there is no valid one
 * @param shrinkage the fitted rule, if there is just one candidate
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Estimate(
        double[] removed,
        double[] weights,
        double meanSquaredError,
        @Nullable Shrinkage shrinkage) {}
