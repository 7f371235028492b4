package io.graphsure.estimators;

import io.graphsure.core.noise.Noise;
import io.graphsure.core.spi.SigmaContext;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.Arrays;
import java.util.List;

/** The paper's HPFVN. See {@link SigmaEstimators#hpfvn}. */
final class FinestBand implements SigmaEstimator.Prepared {
    /** A band with less than this share of the noise holds only rounding. */
    private static final double EMPTY = 1e-12;

    /** Where polynomials stand in for kernels, an empty band still holds what leaks into it. */
    private static final double LEAKAGE_PER_TIGHTNESS_ERROR = 1e-2;

    private final Transform transform;
    private final Noise noise;
    private final int band;

    FinestBand(SigmaContext context) {
        transform = context.transform();
        noise = context.noise();
        Coefficients variances = noise.in(transform).variances();
        double least = variances.sum() * Math.max(EMPTY, LEAKAGE_PER_TIGHTNESS_ERROR * transform.tightnessError());
        int finest = transform.bandCount() - 1;
        while (finest > 0 && Arrays.stream(variances.band(finest)).sum() <= least) {
            finest--;
        }
        band = finest;
    }

    @Override
    public double[] estimate(List<double[]> signals) {
        return signals.stream().mapToDouble(this::estimate).toArray();
    }

    private double estimate(double[] signal) {
        Noise seen = noise.observedAs(signal);
        double[] values = transform.analyze(seen.fill(signal)).band(band);
        double[] variances = seen.in(transform).variances().band(band);
        double energy = 0;
        double expected = 0;
        for (int i = 0; i < values.length; i++) {
            if (seen.isObserved(transform.vertexOf(band, i))) {
                energy += values[i] * values[i];
                expected += variances[i];
            }
        }
        return expected > 0 ? Math.sqrt(energy / expected) : 0;
    }
}
