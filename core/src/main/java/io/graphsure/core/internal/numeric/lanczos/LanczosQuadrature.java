package io.graphsure.core.internal.numeric.lanczos;

import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.Heap;
import io.graphsure.core.internal.numeric.kernel.Recurrence;
import io.graphsure.core.internal.numeric.lanczos.Quadrature.Node;
import io.graphsure.core.numeric.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * Estimates a spectrum from short Lanczos runs on random vectors. Each run gives a Gaussian quadrature of the
 * eigenvalues' distribution, whose nodes find outliers first, so hubs do not blur the rest.
 */
public final class LanczosQuadrature {
    private static final int SMALL_GRAPH_STEPS = 80;
    private static final int LARGE_GRAPH_STEPS = 32;
    private static final int MOST_RUNS = 8;

    /** A run on this many vertices is accurate by itself. */
    private static final int SELF_AVERAGING = 100_000;

    /** A run on this many is accurate enough at low effort. */
    private static final int NEARLY_SELF_AVERAGING = 30_000;

    /** A residual this small against the matrix, whose norm is 2, means that the run has seen all that it can. */
    private static final double BREAKDOWN = 1e-6;

    /** The graph itself, and the collector's slack. */
    private static final double HEAP_OVERHEAD = 1.5;

    private LanczosQuadrature() {}

    /** Estimates the spectrum of a whole graph. */
    public static Quadrature estimate(Recurrence recurrence, long seed, Effort effort) {
        int n = recurrence.rows();
        boolean isLarge = n > (effort == Effort.LOW ? NEARLY_SELF_AVERAGING : SELF_AVERAGING);
        double vectors = 4 + (isLarge ? 0 : SMALL_GRAPH_STEPS);
        Heap.require(HEAP_OVERHEAD * Double.BYTES * vectors * n, "Finding the spectrum of " + n + " vertices", "");
        return shareOf(recurrence, n, n, isLarge, row -> true, seed);
    }

    /** Returns the share that so many owned rows have in the spectrum of a whole of n. */
    static Quadrature shareOf(Recurrence recurrence, int owned, int n, IntPredicate isOwned, long seed) {
        return shareOf(recurrence, owned, n, n > SELF_AVERAGING, isOwned, seed);
    }

    private static Quadrature shareOf(
            Recurrence recurrence, int owned, int n, boolean isLarge, IntPredicate isOwned, long seed) {
        int runs = isLarge ? 1 : Math.min(MOST_RUNS, SELF_AVERAGING / n);
        BiConsumer<double[], double[]> step = (vector, residual) ->
                recurrence.forRows((from, to) -> recurrence.step(1, vector, residual, residual, false, from, to));
        SplittableRandom random = new SplittableRandom(seed);
        List<Node> nodes = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            double[] start = new double[recurrence.rows()];
            // Not signs: on a tiny graph they can miss an eigenvector altogether.
            Arrays.setAll(start, row -> isOwned.test(row) ? random.nextDouble() - 0.5 : 0);
            nodes.addAll(nodesOf(tridiagonalize(step, start, isLarge), recurrence.bound(), owned, runs));
        }
        return new Quadrature(nodes);
    }

    /** Turns the nodes of all parts into those of one run on the whole, by a run on the diagonal matrix of them. */
    static Quadrature condense(Quadrature parts, double bound, int n) {
        double[] lambdas = parts.lambdas();
        BiConsumer<double[], double[]> step = (vector, residual) ->
                Arrays.setAll(residual, i -> (4 * lambdas[i] / bound - 2) * vector[i] - residual[i]);
        double[] start = Arrays.stream(parts.counts()).map(Math::sqrt).toArray();
        return new Quadrature(nodesOf(tridiagonalize(step, start, n > SELF_AVERAGING), bound, n, 1));
    }

    private static List<Node> nodesOf(EigenDecompositionSymmetric ritz, double bound, int vertices, int runs) {
        List<Node> nodes = new ArrayList<>();
        double[] values = ritz.getEigenvalues();
        for (int i = 0; i < values.length; i++) {
            double overlap = ritz.getEigenvector(i).getEntry(0);
            double lambda = Math.max(0, (values[i] - 2) * bound / 4);
            nodes.add(new Node(lambda, Math.max(1e-12, overlap * overlap * vertices / runs)));
        }
        return nodes;
    }

    /** Solves the tridiagonal form of M + 4 I, whose eigenvalues lie from 2 to 6. A step sets r to M v - r. */
    private static EigenDecompositionSymmetric tridiagonalize(
            BiConsumer<double[], double[]> step, double[] start, boolean isLarge) {
        int steps = Math.min(start.length, isLarge ? LARGE_GRAPH_STEPS : SMALL_GRAPH_STEPS);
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
            step.accept(vector, residual);
            double alpha = Rows.dot(vector, residual);
            Rows.add(-alpha, vector, residual);
            if (!isLarge || start.length <= NEARLY_SELF_AVERAGING) {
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
}
