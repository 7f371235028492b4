package io.graphsure.tables.internal.shrink;

import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import java.util.Optional;
import java.util.function.Function;

/**
 * Keeps the frequencies in time that stand out over many of the graph's modes, such as a daily or yearly cycle. They
 * are weak in each mode, so it refines by looking for them in what the pilot has removed.
 */
record SpectralLines() implements TableEstimator {
    private static final int REACH_ALONG = 1;
    private static final int REACH_ACROSS = 10;

    @Override
    public Prepared prepare(SpectralEngine engine) {
        Function<double[][], PrincipalAxes> modes = Basis.FOURIER.on(engine);
        return new Prepared() {
            @Override
            public double[][] estimate(double[][] noisy) {
                return CosineWiener.shrink(noisy, modes.apply(noisy), REACH_ALONG, REACH_ACROSS);
            }

            @Override
            public Optional<double[][]> refine(double[][] noisy, double[][] pilot) {
                return Optional.of(Matrices.plus(pilot, 1, estimate(Matrices.plus(noisy, -1, pilot))));
            }
        };
    }
}
