package io.graphsure.core.spectral;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.internal.kernel.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * Estimates a spectrum from short Lanczos runs on random vectors. Each run gives a Gaussian quadrature of the
 * eigenvalues' distribution, whose nodes find outliers first, so hubs do not blur the rest.
 */
final class LanczosQuadrature {
    private static final int SMALL_GRAPH_STEPS = 80;
    private static final int LARGE_GRAPH_STEPS = 32;
    private static final int MOST_RUNS = 8;

    /** A run on this many vertices is accurate by itself. */
    private static final int SELF_AVERAGING = 100_000;

    /** A residual this small against the matrix, whose norm is 2, means that the run has seen all that it can. */
    private static final double BREAKDOWN = 1e-6;

    private LanczosQuadrature() {}

    static Spectrum estimate(Recurrence recurrence, long seed) {
        Graph graph = recurrence.graph();
        int n = graph.vertexCount();
        int runs = Math.max(1, Math.min(MOST_RUNS, SELF_AVERAGING / n));
        int steps = Math.min(n, n > SELF_AVERAGING ? LARGE_GRAPH_STEPS : SMALL_GRAPH_STEPS);
        SplittableRandom random = new SplittableRandom(seed);
        List<Node> nodes = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            double[] start = new double[n];
            // Not signs: on a tiny graph they can miss an eigenvector altogether.
            Arrays.setAll(start, v -> random.nextDouble() - 0.5);
            EigenDecompositionSymmetric ritz = tridiagonalize(recurrence, start, steps);
            double[] values = ritz.getEigenvalues();
            for (int i = 0; i < values.length; i++) {
                double overlap = ritz.getEigenvector(i).getEntry(0);
                double lambda = Math.max(0, (values[i] - 2) * recurrence.bound() / 4);
                nodes.add(new Node(lambda, Math.max(1e-12, overlap * overlap * n / runs)));
            }
        }
        nodes.sort(Comparator.comparingDouble(Node::lambda));
        return new Spectrum(
                graph,
                nodes.stream().mapToDouble(Node::lambda).toArray(),
                nodes.stream().mapToDouble(Node::count).toArray());
    }

    /** Solves the tridiagonal form of M + 4 I, whose eigenvalues lie from 2 to 6. */
    private static EigenDecompositionSymmetric tridiagonalize(Recurrence recurrence, double[] start, int steps) {
        double[] diagonal = new double[steps];
        double[] offDiagonal = new double[steps];
        double[] current = start;
        double[] other = new double[start.length];
        Rows.scale(current, 1 / Math.sqrt(Rows.dot(current, current)));
        // Once a node has converged, rounding steers the run unless its vectors are kept orthogonal. The distribution
        // survives that, so a large graph is spared the memory, but the nodes would change with the weights' unit.
        List<double[]> earlier = new ArrayList<>();
        int size = 0;
        while (size < steps) {
            double[] vector = current;
            double[] residual = other;
            recurrence.forRows((from, to) -> recurrence.step(1, vector, residual, residual, false, from, to));
            double alpha = Rows.dot(vector, residual);
            Rows.add(-alpha, vector, residual);
            if (start.length <= SELF_AVERAGING) {
                earlier.add(vector.clone());
                earlier.forEach(each -> Rows.add(-Rows.dot(each, residual), each, residual));
            }
            double beta = Math.sqrt(Rows.dot(residual, residual));
            diagonal[size] = alpha + 4;
            offDiagonal[size++] = beta;
            if (beta < BREAKDOWN) {
                break;
            }
            Rows.scale(residual, 1 / beta);
            Rows.scale(vector, beta);
            current = residual;
            other = vector;
        }
        return new EigenDecompositionSymmetric(Arrays.copyOf(diagonal, size), Arrays.copyOf(offDiagonal, size - 1));
    }

    private record Node(double lambda, double count) {}
}
