package io.graphsure.tables.internal.shrink;

import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.tables.internal.dense.Cosines;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import java.util.Optional;
import java.util.function.Function;

/**
 * Wiener's gains in the product of a basis on the vertices and the cosines in time. It suits steady and periodic
 * series.
 */
record CosineWiener(Basis basis) implements TableEstimator {
    private static final int REACH_ALONG = 8;
    private static final int REACH_ACROSS = 1;

    @Override
    public Prepared prepare(SpectralEngine engine) {
        Function<double[][], PrincipalAxes> axesFor = basis.on(engine);
        return new Prepared() {
            @Override
            public double[][] estimate(double[][] noisy) {
                return shrink(noisy, axesFor.apply(noisy), REACH_ALONG, REACH_ACROSS);
            }

            @Override
            public Optional<double[][]> refine(double[][] noisy, double[][] pilot) {
                PrincipalAxes axes = axesFor.apply(pilot);
                Cosines cosines = Cosines.forRows(noisy);
                double[][] powers = Powers.along(cosines.transform(axes.project(pilot)), 1);
                return Optional.of(axes.expand(
                        cosines.inverse(WienerGains.byPilotPower(cosines.transform(axes.project(noisy)), powers, 1))));
            }
        };
    }

    /** Shrinks by the power within the given reaches, along the frequencies and across the axes. */
    static double[][] shrink(double[][] rows, PrincipalAxes axes, int along, int across) {
        Cosines cosines = Cosines.forRows(rows);
        double[][] spectra = cosines.transform(axes.project(rows));
        return axes.expand(cosines.inverse(
                WienerGains.byOwnPower(spectra, Powers.across(Powers.along(spectra, along), across), 1)));
    }
}
