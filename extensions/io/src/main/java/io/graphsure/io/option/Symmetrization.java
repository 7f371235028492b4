package io.graphsure.io.option;

/**
 * How the weights listed for one pair of vertices become one edge: the flag {@code --symmetrize}. In a file with
 * directions, a direction that is not listed has weight 0.
 */
public enum Symmetrization {
    /** The largest weight, so a one-way edge keeps its own. The default. */
    MAX,
    /** The smallest weight, so only mutual edges remain. */
    MIN,
    /** The mean of the two directions, so a one-way edge is halved. */
    MEAN,
    /** The sum of all that is listed, as for trips or messages. */
    SUM
}
