package io.graphsure.core.internal.mixture;

import io.graphsure.core.spi.Shrinkage;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a mixture on one signal.
 *
 * @param removed what to subtract from the filled signal
 * @param weights one for each of {@link Mixture#candidates()}
 * @param sigma the noise level, refined if that was asked for
 * @param meanSquaredError the estimate for the observed vertices
 * @param shrinkage the fitted rule, if there is just one candidate
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Estimate(
        double[] removed,
        double[] weights,
        double sigma,
        double meanSquaredError,
        @Nullable Shrinkage shrinkage) {}
