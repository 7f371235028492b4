package io.graphsure.examples.paper.baseline;

import io.graphsure.core.spectral.FourierBasis;
import java.util.Arrays;

/** Linear filters that are tuned with the truth. */
public final class FourierOracles {
    private static final double PENALTY_RATIO = Math.exp(0.2);
    private static final double GREATEST_PENALTY = 1e6;

    private final FourierBasis basis;
    private final double[] eigenvalues;
    private final double[] truth;
    private final double[] trueSpectrum;
    private final double sigma;

    /** Prepares the oracles for one true signal, with the Fourier coefficients F, and one noise level. */
    public FourierOracles(FourierBasis basis, double[] truth, double sigma) {
        this.basis = basis;
        this.truth = truth.clone();
        this.sigma = sigma;
        eigenvalues = basis.eigenvalues();
        trueSpectrum = basis.transform(truth);
    }

    /** Returns the estimate of the Wiener filter, whose gains are F^2 / (F^2 + sigma^2). */
    public double[] wiener(double[] noisy) {
        return basis.inverse(attenuated(basis.transform(noisy), trueSpectrum));
    }

    /** Returns the Wiener filter's estimate with U and its transpose exchanged, as in the authors' scripts. */
    public double[] transposedWiener(double[] noisy) {
        return basis.transform(attenuated(basis.inverse(noisy), basis.inverse(truth)));
    }

    /**
     * Returns the Wiener filter's estimate in the basis that suits it best. Where an eigenvalue repeats, any basis of
     * its space will do, and in this one a single vector holds all of the truth.
     */
    public double[] alignedWiener(double[] noisy) {
        double[] spectrum = basis.transform(noisy);
        double tie = 1e-12 * eigenvalues[eigenvalues.length - 1];
        int from = 0;
        while (from < spectrum.length) {
            int to = from;
            double energy = sigma * sigma;
            double overlap = 0;
            for (; to < spectrum.length && eigenvalues[to] - eigenvalues[from] <= tie; to++) {
                energy += trueSpectrum[to] * trueSpectrum[to];
                overlap += trueSpectrum[to] * spectrum[to];
            }
            for (; from < to; from++) {
                spectrum[from] = trueSpectrum[from] * overlap / energy;
            }
        }
        return basis.inverse(spectrum);
    }

    /** Returns the expected squared error of {@link #wiener}, which the paper calls r_inf. */
    public double wienerRisk() {
        return risk(trueSpectrum);
    }

    /** Returns the expected squared error of {@link #transposedWiener}. */
    public double transposedWienerRisk() {
        return risk(basis.inverse(truth));
    }

    private double risk(double[] clean) {
        return Arrays.stream(clean).map(f -> sigma * sigma * gain(f)).sum();
    }

    /** Returns (I + t L)^-1 y for the t, from a given one upwards, that brings it closest to the truth. */
    public double[] laplacianSmoothing(double[] noisy, double leastPenalty) {
        double[] spectrum = basis.transform(noisy);
        double[] best = new double[spectrum.length];
        double leastError = Double.POSITIVE_INFINITY;
        for (double penalty = leastPenalty; penalty < GREATEST_PENALTY; penalty *= PENALTY_RATIO) {
            double[] smooth = new double[spectrum.length];
            for (int l = 0; l < smooth.length; l++) {
                smooth[l] = spectrum[l] / (1 + penalty * eigenvalues[l]);
            }
            double error = Vectors.squaredDistance(smooth, trueSpectrum);
            if (error < leastError) {
                leastError = error;
                best = smooth;
            }
        }
        return basis.inverse(best);
    }

    private double[] attenuated(double[] noisy, double[] clean) {
        double[] attenuated = new double[noisy.length];
        Arrays.setAll(attenuated, l -> noisy[l] * gain(clean[l]));
        return attenuated;
    }

    private double gain(double coefficient) {
        return coefficient * coefficient / (coefficient * coefficient + sigma * sigma);
    }
}
