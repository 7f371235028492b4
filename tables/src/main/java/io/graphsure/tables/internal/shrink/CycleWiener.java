package io.graphsure.tables.internal.shrink;

import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.tables.internal.cycle.Cycles;
import io.graphsure.tables.internal.cycle.FoldedAxes;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Wiener's gains on the {@link FoldedAxes} of a tile that has a cycle, such as a day or a year. Any other tile is only
 * smoothed a little.
 */
record CycleWiener() implements TableEstimator, TableEstimator.Prepared {
    @Override
    public Prepared prepare(SpectralEngine engine) {
        return this;
    }

    @Override
    public double[][] estimate(double[][] noisy) {
        return shrink(
                noisy,
                noisy,
                (axes, coordinates, guide) -> WienerGains.byOwnPower(coordinates, axes.power(coordinates), 1));
    }

    @Override
    public Optional<double[][]> refine(double[][] noisy, double[][] pilot) {
        return Optional.of(shrink(noisy, pilot, (axes, coordinates, guide) -> {
            double[][] own = axes.project(guide);
            return WienerGains.byPilotPower(
                    coordinates,
                    Matrices.mix(
                            new double[] {0.5, 0.5}, List.of(axes.power(own), Matrices.map(own, each -> each * each))),
                    1);
        }));
    }

    private static double[][] shrink(double[][] noisy, double[][] guide, Gain gain) {
        OptionalInt found = Cycles.periodOf(guide);
        if (found.isEmpty()) {
            return Cells.columns(
                    guide.length,
                    guide[0].length,
                    (v, t) -> (guide[v][Math.max(0, t - 1)]
                                    + 2 * guide[v][t]
                                    + guide[v][Math.min(guide[v].length - 1, t + 1)])
                            / 4);
        }
        int period = found.getAsInt();
        double[][] whole = Cycles.madeWhole(guide, period);
        FoldedAxes axes = new FoldedAxes(whole, period);
        return Matrices.columns(
                axes.expand(gain.apply(axes, axes.project(Cycles.madeWhole(noisy, period)), whole)),
                0,
                noisy[0].length);
    }

    private interface Gain {
        double[][] apply(FoldedAxes axes, double[][] coordinates, double[][] guide);
    }
}
