package io.graphsure.core.spectral;

import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.numeric.Rows;
import java.util.Arrays;

/**
 * The eigenvectors U of a Laplacian, in ascending order of eigenvalue, and the graph Fourier transform U* f. Their
 * signs, and their directions where an eigenvalue repeats, are the eigensolver's choice. A transform costs O(n^2), and
 * leaves its argument unchanged. Immutable.
 */
public final class FourierBasis {
    private final Graph graph;
    private final Workers workers;
    private final double[] eigenvalues;

    // Both layouts are kept, since the fast form of a product combines whole rows.
    private final double[][] byFrequency;
    private final double[][] byVertex;

    FourierBasis(Graph graph, Laplacian laplacian, EigenSolver solver, Workers workers, ProgressListener progress) {
        this.graph = graph;
        this.workers = workers;
        int n = graph.vertexCount();
        double unit = 0;
        for (int v = 0; v < n; v++) {
            unit = Math.max(unit, laplacian.diagonal(graph, v));
        }
        byFrequency = new double[n][n];
        for (int v = 0; v < n; v++) {
            byFrequency[v][v] = laplacian.diagonal(graph, v) / unit;
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
                byFrequency[v][graph.target(arc)] = laplacian.offDiagonal(graph, v, arc) / unit;
            }
        }
        eigenvalues = solver.solve(byFrequency, workers, progress);
        // Each component has one eigenvalue 0, which rounds to either side. Below 0 every kernel would miss it.
        for (int l = 0; l < n; l++) {
            eigenvalues[l] = l < graph.components().count() ? 0 : Math.max(0, eigenvalues[l] * unit);
        }
        byVertex = new double[n][n];
        workers.forRanges(n, 32, (from, to) -> {
            for (int l = 0; l < n; l++) {
                for (int v = from; v < to; v++) {
                    byVertex[v][l] = byFrequency[l][v];
                }
            }
        });
    }

    /** Returns the heap that a basis takes. */
    static double bytes(int vertexCount) {
        return 2.0 * Double.BYTES * vertexCount * vertexCount;
    }

    /** Returns the eigenvalues, ascending, as a new array. */
    public double[] eigenvalues() {
        return eigenvalues.clone();
    }

    /** Returns one eigenvector, as a new array. */
    public double[] eigenvector(int index) {
        return byFrequency[index].clone();
    }

    /** Returns the Fourier coefficients U* f, as a new array. */
    public double[] transform(double[] signal) {
        graph.requireOnePerVertex("The signal", signal.length);
        return project(new double[][] {signal}, 0, signal.length)[0];
    }

    /** Returns the signal U s that has the given Fourier coefficients, as a new array. */
    public double[] inverse(double[] spectrum) {
        graph.requireOnePerVertex("The spectrum", spectrum.length);
        return expand(new double[][] {spectrum}, 0, spectrum.length)[0];
    }

    Spectrum spectrum() {
        double[] once = new double[eigenvalues.length];
        Arrays.fill(once, 1);
        return new Spectrum(graph, eigenvalues, once);
    }

    /** Returns the Fourier coefficients in a range of frequencies, with zeros elsewhere. */
    double[][] project(double[][] signals, int first, int end) {
        double[][] spectra = new double[signals.length][eigenvalues.length];
        workers.forRanges(
                end - first,
                Rows.TILE,
                (from, to) -> Rows.combine(signals, byVertex, 0, byVertex.length, spectra, first + from, first + to));
        return spectra;
    }

    /** Returns the signals made of a range of frequencies. */
    double[][] expand(double[][] spectra, int first, int end) {
        double[][] signals = new double[spectra.length][eigenvalues.length];
        workers.forRanges(
                eigenvalues.length,
                Rows.TILE,
                (from, to) -> Rows.combine(spectra, byFrequency, first, end, signals, from, to));
        return signals;
    }

    /** Returns the diagonal of k(L)^2, given the gains of k. */
    double[] squaredDiagonal(double[] gains) {
        double[] diagonal = new double[gains.length];
        for (int l = 0; l < gains.length; l++) {
            double squared = gains[l] * gains[l];
            double[] eigenvector = byFrequency[l];
            for (int v = 0; squared > 0 && v < diagonal.length; v++) {
                diagonal[v] += squared * eigenvector[v] * eigenvector[v];
            }
        }
        return diagonal;
    }
}
