package io.graphsure.tables.internal.shrink;

import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.tables.internal.dense.Cosines;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import io.graphsure.tables.internal.dense.SpikedModel;
import java.util.Optional;

/**
 * Shrinks the singular values of each octave in time alone, since slow and fast changes have patterns of their own. It
 * refines by the pilot's patterns, each with a gain that follows its strength through time.
 */
record BandRank() implements TableEstimator, TableEstimator.Prepared {
    /** A band's frequencies have unequal gains, so they count as more samples than their noise adds up to. */
    private static final double SAMPLES_PER_VARIANCE = 1.3;

    /** A pattern that is this weak in the pilot would get next to no gain. */
    private static final double WEAKEST = 0.003;

    @Override
    public Prepared prepare(SpectralEngine engine) {
        return this;
    }

    @Override
    public double[][] estimate(double[][] noisy) {
        return TimeBand.changeEach(noisy, (band, cut) -> {
            double samples = band.variance() * band.length();
            return WienerGains.byEigenvalues(
                    cut,
                    samples,
                    new SpikedModel(noisy.length, Math.min(cut[0].length, SAMPLES_PER_VARIANCE * samples)));
        });
    }

    @Override
    public Optional<double[][]> refine(double[][] noisy, double[][] pilot) {
        double[][] pilotSpectra = Cosines.forRows(pilot).transform(pilot);
        return Optional.of(TimeBand.changeEach(noisy, (band, cut) -> {
            double[][] pilotCut = band.cut(pilotSpectra);
            PrincipalAxes axes = PrincipalAxes.ofRows(pilotCut, band.variance() * band.length())
                    .above(WEAKEST);
            return axes.expand(band.byPilot(axes.project(cut), axes.project(pilotCut)));
        }));
    }
}
