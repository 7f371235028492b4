package io.graphsure.core.noise;

import io.graphsure.core.execution.ComputedList;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The noise in a transform's coefficients when sigma is 1. Its covariance is W A A* W*, a matrix that is never
 * formed. Its diagonal costs an analysis of each of the noise's {@link Noise#probes probes}, unless the noise is white
 * and the transform knows its {@linkplain Transform#squaredAtomNorms atoms' norms}. Thread-safe.
 */
public final class CoefficientNoise {
    private static final String STAGE = "Measuring the noise in a frame";
    private static final int PROBES_AT_ONCE = 8;

    private final Noise noise;
    private final Transform transform;
    private final Coefficients variances;

    CoefficientNoise(Noise noise, Transform transform) {
        this.noise = noise;
        this.transform = transform;
        Optional<Coefficients> known = noise.isWhite() ? transform.squaredAtomNorms() : Optional.empty();
        variances = known.orElseGet(() -> transform.energy(reportedProbes()));
    }

    /** Returns the noise on the vertices, from which this derives. */
    public Noise source() {
        return noise;
    }

    /** Returns the variance of each coefficient, which the paper calls its weight. Do not change the arrays. */
    public Coefficients variances() {
        return variances;
    }

    /**
     * Hands over the coefficients of each of the noise's {@link Noise#probes probes} in turn. The covariance of two
     * coefficients is the sum of their products over these calls. It costs an analysis for each probe.
     */
    public void forEachProbe(Consumer<Coefficients> action) {
        List<double[]> probes = reportedProbes();
        for (int first = 0; first < probes.size(); first += PROBES_AT_ONCE) {
            List<double[]> some = probes.subList(first, Math.min(probes.size(), first + PROBES_AT_ONCE));
            transform.analyzeAll(List.copyOf(some)).forEach(action);
        }
    }

    private List<double[]> reportedProbes() {
        List<double[]> probes = noise.probes();
        // With missing values this is a step in denoising one signal, not a stage of its own.
        ProgressListener progress = noise.missingCount() == 0 ? noise.engine().progress() : ProgressListener.NONE;
        return new ComputedList<>(probes.size(), index -> {
            progress.progress(STAGE, index + 1L, probes.size());
            return probes.get(index);
        });
    }
}
