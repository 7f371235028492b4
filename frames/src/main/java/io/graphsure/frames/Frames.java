package io.graphsure.frames;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.spi.SpectralFrame;
import io.graphsure.core.spi.TightFrame;
import java.util.List;
import java.util.stream.IntStream;

/** The frames of this module. Each can also be named in a spec, which its description gives first. */
public final class Frames {
    /** The most bands that a spectral frame may have. */
    public static final int MOST_BANDS = 256;

    private Frames() {}

    /**
     * {@code sgwt}: the paper's wavelets, with kernels sqrt(psi_j) for psi_0(x) = omega(x) and psi_j(x) = omega(x / b^j)
     * - omega(x / b^(j-1)), up to J = floor(log_b of the largest eigenvalue) + 2. The window omega is 1 up to 1 / b and
     * 0 from 1. Since the bands are fixed, the frame depends on the unit of the weights.
     *
     * @param base b, greater than 1
     */
    public static SpectralFrame sgwt(double base, Window window) {
        if (!(base > 1 && base <= Double.MAX_VALUE)) {
            throw new InvalidInputException("The base must be greater than 1, but was " + base + ".");
        }
        return new Sgwt(base, window);
    }

    /**
     * {@code meyer}: Meyer wavelets (Leonardi and Van De Ville, 2013). The finest band peaks at two thirds of the
     * largest eigenvalue, and each other at half of the next.
     */
    public static SpectralFrame meyer(int bands) {
        requireBands(bands);
        return spectrum -> Bands.peakingAt(
                IntStream.range(0, bands)
                        .mapToDouble(band -> Math.scalb(spectrum.largest() * 2 / 3, band + 1 - bands))
                        .toArray(),
                Window.MEYER);
    }

    /** {@code itersine}: bands of equal width, with kernels sin(pi/2 cos^2(pi x)) that overlap by half. */
    public static SpectralFrame iteratedSine(int bands) {
        requireBands(bands);
        return spectrum -> Bands.evenUnder(lambda -> lambda / spectrum.largest(), bands, Window.ITERATED_SINE);
    }

    /**
     * {@code spectrum-adapted}: half-cosine kernels, warped by the distribution of the eigenvalues so that each band
     * holds about as many (Shuman, Wiesmeyr, Holighaus and Vandergheynst, 2015). The warp joins a few quantiles, since a
     * rough one would spread the atoms.
     */
    public static SpectralFrame spectrumAdapted(int bands) {
        requireBands(bands);
        double[] ranks = IntStream.rangeClosed(0, 2 * (bands - 1))
                .mapToDouble(i -> i / (2.0 * (bands - 1)))
                .toArray();
        return spectrum -> {
            double[] quantiles = new double[ranks.length];
            for (int i = 1; i < ranks.length; i++) {
                // A repeated eigenvalue must not fall on a step, which no polynomial follows and rounding decides.
                double leastGap = (1e-4 * spectrum.largest() + 0.25 * quantiles[i - 1]) / bands;
                quantiles[i] = Math.max(spectrum.quantile(ranks[i]), quantiles[i - 1] + leastGap);
            }
            return Bands.evenUnder(Bands.polyline(quantiles, ranks), bands, Window.SINE);
        };
    }

    /**
     * {@code signal-adapted}: Meyer kernels, warped so that each band holds about as much of the energy of some
     * training signals (Behjat, Richter, Van De Ville and Sornmo, 2016). The signals are copied, and may have gaps.
     */
    public static TightFrame signalAdapted(List<double[]> training, int bands) {
        requireBands(bands);
        return new SignalAdapted(training, bands);
    }

    /**
     * {@code tree-haar}: the Haar basis on a random spanning tree, cut recursively at balancing vertices (Sharpnack,
     * Krishnamurthy and Singh, 2013). The engine's seed picks the tree. A transform takes O(n) time.
     */
    public static TightFrame treeHaar() {
        return engine -> new HaarTransform(
                engine.graph().vertexCount(), TreeSplitter.split(SpanningForest.random(engine.graph(), engine.seed())));
    }

    /**
     * {@code scales}: the frames of the automatic method. Their bands are placed relative to the spectrum, so they do
     * not depend on the unit of the weights, and hand over as squared sines in the root of the frequency, which
     * polynomials follow well.
     */
    public static SpectralFrame scales(ScaleLayout layout) {
        return new Scales(layout);
    }

    /** {@code identity}: the signal itself as the only band, for rules that work on the vertices. */
    public static TightFrame identity() {
        return engine -> new IdentityTransform(engine.graph().vertexCount());
    }

    private static void requireBands(int bands) {
        if (bands < 2 || bands > MOST_BANDS) {
            throw new InvalidInputException(
                    "The number of bands must be from 2 to " + MOST_BANDS + ", but was " + bands + ".");
        }
    }
}
