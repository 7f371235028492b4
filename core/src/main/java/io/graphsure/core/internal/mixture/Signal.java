package io.graphsure.core.internal.mixture;

import org.jspecify.annotations.Nullable;

/**
 * A signal that is ready for the candidates: filled, and centred if the method centres.
 *
 * @param truth the true signal, for an oracle
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Signal(double[] values, double sigma, double @Nullable [] truth) {}
