package io.graphsure.core.pipeline;

/**
 * What an {@link Advisor}, a {@link Family}, a {@link Screen}, a {@link GapFiller} and an {@link Estimator} share. Each
 * is found through {@link java.util.ServiceLoader}, has no state, and is called from several threads at once. It
 * changes none of the arrays that it is given.
 */
public interface Service {
    /** Returns the name that results and errors know it by. No built-in name will ever begin with {@code x-}. */
    String name();

    /** Returns its place among the services of its kind, which run from low to high, and then by name. */
    default int rank() {
        return 0;
    }
}
