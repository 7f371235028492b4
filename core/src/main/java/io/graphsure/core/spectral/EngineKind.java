package io.graphsure.core.spectral;

/** How functions of the Laplacian are computed, for n vertices and m edges. */
public enum EngineKind {
    /** {@link #EXACT} where the graph is small enough for the eigensolver at hand, otherwise {@link #CHEBYSHEV}. */
    AUTO,
    /** One eigendecomposition for all signals: O(n^3) time once, then O(n^2) a signal, in O(n^2) memory. */
    EXACT,
    /** Polynomials of order K in the Laplacian: O(K m) time a signal, in O(n + m) memory. */
    CHEBYSHEV
}
