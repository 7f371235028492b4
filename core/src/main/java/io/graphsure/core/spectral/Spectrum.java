package io.graphsure.core.spectral;

import io.graphsure.core.graph.Graph;
import java.util.Arrays;

/**
 * Where a Laplacian's eigenvalues lie, for placing kernels. The exact engine counts them; the Chebyshev engine
 * estimates them by Lanczos quadrature. Ranks and quantiles leave out the eigenvalue 0 that each component has.
 * Immutable; a rank or a quantile costs a binary search.
 */
public final class Spectrum {
    /** Eigenvalues closer than this fraction of the largest differ by rounding alone. */
    private static final double TIE = 1e-9;

    private final int components;
    private final int positiveCount;
    private final double[] nodes;
    private final double[] counts;
    private final double[] ranks;
    private final double resolution;

    /** Takes ascending values, and how many eigenvalues each stands for. */
    Spectrum(Graph graph, double[] values, double[] multiplicities) {
        this(graph.vertexCount(), graph.components().count(), values, multiplicities);
    }

    Spectrum(int vertexCount, int components, double[] values, double[] multiplicities) {
        this.components = components;
        positiveCount = vertexCount - components;
        resolution = TIE * values[values.length - 1];
        double[] distinct = new double[values.length];
        double[] merged = new double[values.length];
        int size = 0;
        double zeros = components;
        for (int i = 0; i < values.length; i++) {
            double count = i == values.length - 1 ? multiplicities[i] : multiplicities[i] - Math.max(0, zeros);
            zeros -= multiplicities[i];
            if (count > 0 && values[i] > resolution) {
                if (size == 0 || values[i] - distinct[size - 1] > resolution) {
                    distinct[size++] = values[i];
                }
                merged[size - 1] += count;
            }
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
    }

    Spectrum(Spectrum other, double resolution) {
        components = other.components;
        positiveCount = other.positiveCount;
        nodes = other.nodes;
        counts = other.counts;
        ranks = other.ranks;
        this.resolution = resolution;
    }

    /** Returns the number of positive eigenvalues: the vertices less the components. */
    public int positiveCount() {
        return positiveCount;
    }

    /** Returns the largest eigenvalue. An estimate may be a little low. */
    public double largest() {
        return nodes[nodes.length - 1];
    }

    /**
     * Returns the lowest frequency that the engine can tell from 0, below which a band edge is wasted. Rounding sets
     * it on the exact engine, and the order of the polynomials on the other.
     */
    public double resolution() {
        return resolution;
    }

    /**
     * Returns the fraction of the positive eigenvalues below a frequency, where equal ones count as half. It is
     * continuous, linear between eigenvalues, and constant below the least and above the largest, so it never reaches 0
     * or 1.
     */
    public double rank(double lambda) {
        return interpolate(nodes, ranks, lambda);
    }

    /** Returns the frequency of a given {@link #rank}. For 0 it is the least positive eigenvalue. */
    public double quantile(double fraction) {
        return interpolate(ranks, nodes, fraction);
    }

    /**
     * Returns the trace of k(L): the sum of a kernel over all the eigenvalues. It calls the kernel at most once for
     * each.
     */
    public double trace(Kernel kernel) {
        double sum = components * kernel.at(0);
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
