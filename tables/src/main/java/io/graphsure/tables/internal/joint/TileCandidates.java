package io.graphsure.tables.internal.joint;

import io.graphsure.core.plugin.Named;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.tile.Tile;
import java.util.List;
import java.util.Optional;

/** The table estimators on one tile's graph. It centres the rows for them, and holds them to their contract. */
public final class TileCandidates {
    private final List<Named<TableEstimator.Prepared>> estimators;

    public TileCandidates(List<Named<TableEstimator>> wanted, Tile tile) {
        SpectralEngine engine = tile.patch().engine();
        estimators = wanted.stream()
                .map(named -> named.map(estimator -> estimator.prepare(engine)))
                .toList();
    }

    public double[][] estimate(int index, double[][] noisy) {
        double[][] centered = Matrices.copy(noisy);
        double[] means = Matrices.centerRows(centered);
        Named<TableEstimator.Prepared> estimator = estimators.get(index);
        return restored(estimator, estimator.call(() -> estimator.value().estimate(centered)), means, noisy[0].length);
    }

    Optional<double[][]> refine(int index, double[][] noisy, double[][] pilot) {
        double[][] centered = Matrices.copy(noisy);
        double[] means = Matrices.centerRows(centered);
        double[][] centeredPilot = Matrices.copy(pilot);
        Matrices.addToRows(centeredPilot, -1, means);
        Named<TableEstimator.Prepared> estimator = estimators.get(index);
        return estimator
                .call(() -> estimator.value().refine(centered, centeredPilot))
                .map(rows -> restored(estimator, rows, means, noisy[0].length));
    }

    private static double[][] restored(Named<?> estimator, double[][] rows, double[] means, int times) {
        double[][] restored = Matrices.copy(estimator.checked(rows, means.length, times));
        Matrices.centerRows(restored);
        Matrices.addToRows(restored, 1, means);
        return restored;
    }
}
