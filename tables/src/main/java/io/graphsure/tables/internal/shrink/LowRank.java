package io.graphsure.tables.internal.shrink;

import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.tables.internal.dense.SpikedModel;

/** Shrinks a tile's singular values (Gavish and Donoho, 2017). The order of the columns does not matter to it. */
record LowRank() implements TableEstimator {
    @Override
    public Prepared prepare(SpectralEngine engine) {
        return noisy ->
                WienerGains.byEigenvalues(noisy, noisy[0].length, new SpikedModel(noisy.length, noisy[0].length));
    }
}
