package io.graphsure.core.internal.method.mixture;

import io.graphsure.core.spi.Shrinkage;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a mixture on one signal.
 *
 * @param values the denoised signal
 * @param shrinkage the fitted rule, if the policy keeps it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record MixedSignal(
        double[] values, FittedMixture fit, @Nullable Shrinkage shrinkage) {}
