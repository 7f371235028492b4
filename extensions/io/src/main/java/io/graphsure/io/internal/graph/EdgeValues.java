package io.graphsure.io.internal.graph;

/** What the numbers on a graph's edges are. */
public enum EdgeValues {
    /** The user has not said, so their name or their geometry decides. */
    UNKNOWN,
    /** Strengths, which are used as they stand. */
    WEIGHTS,
    /** Distances between any vertices, near or far. */
    DISTANCES,
    /** Distances between vertices that were chosen for being near. */
    NEAR_DISTANCES
}
