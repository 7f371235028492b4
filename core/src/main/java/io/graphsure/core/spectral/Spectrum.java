package io.graphsure.core.spectral;

import java.util.Arrays;

/**
 * Where a Laplacian's eigenvalues lie, for placing kernels. The exact engine counts them; the Chebyshev engine
 * estimates them by Lanczos quadrature.
 */
public final class Spectrum {
    /** Eigenvalues closer than this fraction of the largest differ by rounding alone. */
    private static final double TIE = 1e-9;

    private final double[] nodes;
    private final double[] counts;
    private final double[] ranks;
    private final double resolution;

    /** Takes ascending values, how many eigenvalues each stands for, and the least frequency that can be resolved. */
    Spectrum(double[] values, double[] multiplicities, double leastResolved) {
        double tie = TIE * values[values.length - 1];
        double[] distinct = new double[values.length];
        double[] merged = new double[values.length];
        int size = 0;
        for (int i = 0; i < values.length; i++) {
            if (size == 0 || values[i] - distinct[size - 1] > tie) {
                distinct[size++] = values[i];
            }
            merged[size - 1] += multiplicities[i];
        }
        nodes = Arrays.copyOf(distinct, size);
        counts = Arrays.copyOf(merged, size);
        ranks = new double[size];
        double total = Arrays.stream(counts).sum();
        double below = 0;
        for (int i = 0; i < size; i++) {
            ranks[i] = (below + counts[i] / 2) / total;
            below += counts[i];
        }
        resolution = Math.max(leastResolved, nodes[nodes[0] > tie ? 0 : 1]);
    }

    Spectrum resolving(double leastResolved) {
        return new Spectrum(nodes, counts, leastResolved);
    }

    /** Returns the largest eigenvalue. An estimate may be a little low. */
    public double largest() {
        return nodes[nodes.length - 1];
    }

    /**
     * Returns the lowest frequency that is worth a band edge: the least positive eigenvalue or, if it is higher, the
     * least that the engine's polynomials can tell from 0.
     */
    public double resolution() {
        return resolution;
    }

    /**
     * Returns the fraction of the eigenvalues below a frequency, where equal ones count as half. It is continuous, and
     * linear between eigenvalues.
     */
    public double rank(double lambda) {
        return interpolate(nodes, ranks, lambda);
    }

    /** Returns the frequency of a given {@link #rank}. */
    public double quantile(double fraction) {
        return interpolate(ranks, nodes, fraction);
    }

    /** Returns the trace of k(L): the sum of a kernel over the eigenvalues. */
    public double trace(Kernel kernel) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += counts[i] * kernel.at(nodes[i]);
        }
        return sum;
    }

    private static double interpolate(double[] xs, double[] ys, double x) {
        int found = Arrays.binarySearch(xs, x);
        if (found >= 0) {
            return ys[found];
        }
        int above = -found - 1;
        if (above == 0 || above == xs.length) {
            return ys[Math.max(0, above - 1)];
        }
        double share = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
        return ys[above - 1] + share * (ys[above] - ys[above - 1]);
    }
}
