package io.graphsure.tables.internal.shrink;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.tables.internal.dense.Cosines;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import java.util.Optional;
import java.util.function.Function;

/**
 * Wiener's gains on wavelets in time, from the power about each moment. It suits events that come and go. In the
 * Fourier basis this is a time-vertex transform (Grassi, Loukas, Perraudin and Ricaud, 2018).
 */
record BandWiener(Basis basis) implements TableEstimator {
    @Override
    public Prepared prepare(SpectralEngine engine) {
        Function<double[][], PrincipalAxes> axesFor = basis.on(engine);
        return new Prepared() {
            @Override
            public double[][] estimate(double[][] noisy) {
                PrincipalAxes axes = axesFor.apply(noisy);
                return axes.expand(TimeBand.changeEach(axes.project(noisy), (band, cut) -> {
                    double[][] series = band.toTime(cut);
                    return band.fromTime(
                            WienerGains.byOwnPower(series, powers(series, band, engine.graph()), band.variance()));
                }));
            }

            @Override
            public Optional<double[][]> refine(double[][] noisy, double[][] pilot) {
                PrincipalAxes axes = axesFor.apply(pilot);
                double[][] pilotSpectra = Cosines.forRows(pilot).transform(axes.project(pilot));
                return Optional.of(axes.expand(TimeBand.changeEach(
                        axes.project(noisy), (band, cut) -> band.byPilot(cut, band.cut(pilotSpectra)))));
            }
        };
    }

    /** A narrow band changes slowly, and needs a longer window. Vertices can borrow from their neighbours instead. */
    private double[][] powers(double[][] series, TimeBand band, Graph graph) {
        return basis == Basis.VERTEX
                ? Powers.withNeighbors(Powers.smooth(series, 2 / band.variance() + 3), graph)
                : Powers.smooth(series, 4 / band.variance() + 3);
    }
}
