package io.graphsure.estimators;

import io.graphsure.core.spi.SigmaEstimator;

/**
 * The estimators of sigma in this module. Each can also be named in a spec, which its description gives first. All
 * honour the noise model and leave missing values out. They are immutable, and neither change nor keep signals.
 */
public final class SigmaEstimators {
    private SigmaEstimators() {}

    /**
     * {@code robust}: the default. It takes the least of three clipped estimates, each of which the signal can only
     * inflate: from a broad high-pass, from the trend of the energy towards the highest frequencies, and from the
     * differences across edges. No estimator can tell noise from a signal that is itself rough at every vertex.
     * It costs one analysis by a bank of high-passes and a pass over the edges.
     */
    public static SigmaEstimator robust() {
        return new RobustSigma();
    }

    /**
     * {@code robust:vector=true}: one sigma for signals that are the coordinates of a vector, such as the positions in
     * a mesh. It allows for noise that lies along fewer directions than there are coordinates, as a scan's does along
     * the normals, which leaves each coordinate exact on some faces and misleads an estimate from it alone.
     */
    public static SigmaEstimator robustVector() {
        return new VectorSigma();
    }

    /**
     * {@code gvn}: the paper's graph von Neumann estimator, sigma^2 = y* L y / tr(L A A*). It takes all of the signal's
     * roughness for noise, so it is too high. It costs a pass over the edges.
     */
    public static SigmaEstimator gvn() {
        return PaperEstimator.GVN;
    }

    /**
     * {@code hpfvn}: the paper's high-pass estimator, which divides the energy in the frame's finest band that is not
     * empty by the sum of that band's variances. It costs one analysis.
     */
    public static SigmaEstimator hpfvn() {
        return PaperEstimator.HPFVN;
    }

    /**
     * {@code replicates}: one sigma from the scatter of signals that are repeated measurements of the same one. It
     * takes linear time.
     */
    public static SigmaEstimator replicates() {
        return AcrossSignals.REPLICATES;
    }

    /**
     * {@code differences}: one sigma from the steps between signals that are consecutive times, leaving out large
     * steps. The signal must mostly change less in a step than the noise, which must be independent between times. It
     * takes about linear time.
     */
    public static SigmaEstimator differences() {
        return AcrossSignals.DIFFERENCES;
    }
}
