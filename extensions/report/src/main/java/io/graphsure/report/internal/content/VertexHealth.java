package io.graphsure.report.internal.content;

/**
 * How one vertex fared across all signals.
 *
 * @param longestGap the most values that it lacks in a row
 * @param noise the root mean square of what was removed from its good readings, or NaN if it had none
 * @param relativeNoise the same in units of each signal's typical change
 */
public record VertexHealth(
        int missing, int longestGap, int grossErrors, int stuck, double noise, double relativeNoise) {}
