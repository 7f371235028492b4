package io.graphsure.core.pipeline;

import io.graphsure.core.noise.Noise;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.SigmaEstimator;
import java.util.List;

/** What a denoiser has prepared for its graph, and lends to its services. Thread-safe. */
public interface Workbench {
    /** Returns the engine. On a large graph it may number the vertices otherwise than the caller does. */
    SpectralEngine engine();

    /** Returns the installed plug-ins. */
    Plugins plugins();

    /** Returns the noise when sigma is 1, as the user described it. */
    Noise noise();

    /** Returns independent noise with a deviation for each vertex. What is measured of it is kept for the next call. */
    Noise independentNoise(double[] deviations);

    /** Returns the estimator of sigma, which for a given level returns just that. */
    SigmaEstimator sigmaEstimator();

    /** Returns what that estimator makes of signals with NaN in their gaps. */
    double[] sigmasOf(List<double[]> signals);

    /**
     * Denoises Gaussian problems of one column with the denoiser's frames and rules.
     *
     * @param hasty whether to spend few probes on the weights, which is enough for estimates that are mixed again
     */
    List<Solution> denoiseSignals(List<Problem> signals, boolean hasty);

    /** Fits and weighs the estimators on a problem without open gaps, as a step towards a larger one. */
    Solution solve(Problem problem);
}
