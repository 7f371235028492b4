package io.graphsure.core.spectral;

import io.graphsure.core.graph.Graph;
import java.util.Arrays;

/**
 * Where a Laplacian's eigenvalues lie, for placing kernels. The exact engine counts them; the Chebyshev engine
 * estimates them by Lanczos quadrature. Quantiles leave out the eigenvalue 0 that each component has.
 * Immutable; a quantile costs a binary search.
 */
public final class Spectrum {
    /** Eigenvalues closer than this fraction of the largest differ by rounding alone. */
    private static final double TIE = 1e-9;

    private final int positiveCount;
    private final double[] nodes;

    private final double[] ranks;
    private final double resolution;

    /** Takes ascending values, and how many eigenvalues each stands for. */
    Spectrum(Graph graph, double[] values, double[] multiplicities) {
        this(graph.vertexCount(), graph.components().count(), values, multiplicities);
    }

    Spectrum(int vertexCount, int components, double[] values, double[] multiplicities) {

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
        double[] counts = Arrays.copyOf(merged, size);
        ranks = new double[size];
        double total = Arrays.stream(counts).sum();
        double below = 0;
        for (int i = 0; i < size; i++) {
            ranks[i] = (below + counts[i] / 2) / total;
            below += counts[i];
        }
    }

    Spectrum(Spectrum other, double resolution) {

        positiveCount = other.positiveCount;
        nodes = other.nodes;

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
     * Returns the frequency that a fraction of the positive eigenvalues lie below, where equal ones count as half. It
     * is linear between eigenvalues. For 0 it is the least positive one.
     */
    public double quantile(double fraction) {
        int found = Arrays.binarySearch(ranks, fraction);
        if (found >= 0) {
            return nodes[found];
        }
        int above = -found - 1;
        if (above == 0 || above == ranks.length) {
            return nodes[Math.max(0, above - 1)];
        }
        double share = (fraction - ranks[above - 1]) / (ranks[above] - ranks[above - 1]);
        return nodes[above - 1] + share * (nodes[above] - nodes[above - 1]);
    }
}
