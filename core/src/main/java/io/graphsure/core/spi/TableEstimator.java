package io.graphsure.core.spi;

import io.graphsure.core.spectral.SpectralEngine;
import java.util.Optional;

/**
 * A candidate for denoising a whole table at once. It gets weight in the mixture as far as it lowers SURE.
 * Implementations are immutable.
 *
 * <p>The denoiser cuts a table into tiles of at most 200 neighbouring vertices and 800 consecutive columns, so dense
 * arithmetic is affordable. A tile has a row for each vertex of its own graph, and at least two columns. It has no
 * gaps, its rows have the mean 0, and its noise is white with variance 1. The order of its columns may mean nothing.
 * An estimate must be a continuous function of the tile, since its divergence is measured by finite differences.
 */
@FunctionalInterface
public interface TableEstimator {
    /** Does the work that depends on a tile's graph alone. The engine is exact, and numbers the vertices afresh. */
    Prepared prepare(SpectralEngine engine);

    /**
     * An estimator that is ready for one graph. It is thread-safe, leaves its arguments unchanged and returns new
     * arrays.
     */
    @FunctionalInterface
    interface Prepared {
        /** Returns the estimate of a tile, in its shape. */
        double[][] estimate(double[][] noisy);

        /**
         * Returns a second estimate, if a good first one helps: it shows where the signal lies better than the noisy
         * tile does. Return one always or, as by default, never.
         *
         * @param pilot the mixture of all the candidates' first estimates
         */
        default Optional<double[][]> refine(double[][] noisy, double[][] pilot) {
            return Optional.empty();
        }
    }
}
