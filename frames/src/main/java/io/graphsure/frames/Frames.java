package io.graphsure.frames;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.spi.SpectralFrame;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.frames.internal.BandCount;
import java.util.List;
import java.util.Objects;

/**
 * The frames of this module. Each can also be named in a spec, which its description gives first. They are immutable,
 * and cost nothing until they are prepared on a graph.
 *
 * <p>A spectral frame has from 2 to 256 bands, with one coefficient for each vertex. With J bands, n vertices and m
 * edges, a transform takes O(J n^2) time on the exact engine, and O(K (m + J n)) on the Chebyshev engine of order K.
 * A value out of range throws {@link InvalidInputException}.
 */
public final class Frames {
    private Frames() {}

    /**
     * {@code sgwt}: the paper's wavelets, with kernels sqrt(psi_j) for psi_0(x) = omega(x) and psi_j(x) = omega(x /
     * b^j) - omega(x / b^(j-1)), up to J = floor(log_b of the largest eigenvalue) + 2. The window omega is 1 up to 1 /
     * b and 0 from 1. Since the bands are fixed, the frame depends on the unit of the weights.
     *
     * @param base b, greater than 1
     */
    public static SpectralFrame sgwt(double base, Window window) {
        if (!(base > 1 && base <= Double.MAX_VALUE)) {
            throw new InvalidInputException("The base must be greater than 1, but was " + base + ".");
        }
        return new Sgwt(base, Objects.requireNonNull(window, "window"));
    }

    /**
     * {@code meyer}: Meyer wavelets (Leonardi and Van De Ville, 2013). The finest band peaks at two thirds of the
     * largest eigenvalue, and each other at half of the next.
     */
    public static SpectralFrame meyer(int bands) {
        BandCount.require(bands);
        return new Meyer(bands);
    }

    /** {@code itersine}: bands of equal width, with kernels sin(pi/2 cos^2(pi x)) that overlap by half. */
    public static SpectralFrame iteratedSine(int bands) {
        BandCount.require(bands);
        return new IteratedSine(bands);
    }

    /**
     * {@code spectrum-adapted}: half-cosine kernels, warped by the distribution of the eigenvalues so that each band
     * holds about as many (Shuman, Wiesmeyr, Holighaus and Vandergheynst, 2015). The warp joins a few quantiles, since
     * a rough one would spread the atoms.
     */
    public static SpectralFrame spectrumAdapted(int bands) {
        BandCount.require(bands);
        return new SpectrumAdapted(bands);
    }

    /**
     * {@code signal-adapted}: Meyer kernels, warped so that each band holds about as much of the energy of some
     * training signals (Behjat, Richter, Van De Ville and Sornmo, 2016). The signals are copied, and may have gaps.
     * Preparing the frame filters each of them.
     */
    public static TightFrame signalAdapted(List<double[]> training, int bands) {
        BandCount.require(bands);
        return new SignalAdapted(training, bands);
    }

    /**
     * {@code tree-haar}: the Haar basis on a random spanning tree, cut recursively at balancing vertices (Sharpnack,
     * Krishnamurthy and Singh, 2013). The engine's seed picks the tree. A transform takes O(n) time.
     */
    public static TightFrame treeHaar() {
        return new TreeHaar();
    }

    /**
     * {@code scales}: the frames of the automatic method. Their bands are placed relative to the spectrum, so they do
     * not depend on the unit of the weights, and hand over as squared sines in the root of the frequency, which
     * polynomials follow well.
     */
    public static SpectralFrame scales(ScaleLayout layout) {
        return new Scales(Objects.requireNonNull(layout, "layout"));
    }

    /**
     * {@code identity}: the signal itself as the only band, for rules that work on the vertices. A transform is a copy.
     */
    public static TightFrame identity() {
        return new Identity();
    }
}
