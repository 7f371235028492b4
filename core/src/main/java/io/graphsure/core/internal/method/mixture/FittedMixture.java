package io.graphsure.core.internal.method.mixture;

import io.graphsure.core.noise.Noise;
import java.util.List;

/**
 * A mixture with the weights that were chosen for one signal. It is a fixed estimator, and can be applied to other
 * signals with the same gaps, such as simulated ones. Thread-safe.
 *
 * @param trialSigma the noise level that the candidates run with, which {@link Blend#sigma} may have refined since
 */
public record FittedMixture(SignalMixture mixture, Noise noise, double trialSigma, Blend blend) {
    /** Returns the estimates of filled signals. A rule that chooses thresholds chooses them again for each. */
    public List<double[]> applyAll(List<double[]> filled) {
        return mixture.apply(
                blend.weights(),
                filled.stream()
                        .map(values -> new NoisySignal(values, trialSigma, null))
                        .toList(),
                noise);
    }
}
