package io.graphsure.examples.paper.baseline;

import io.graphsure.core.graph.Graph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Graph trend filtering (Wang, Sharpnack, Smola and Tibshirani, 2016): the x that minimises |y - x|^2 / 2 + lambda
 * |Delta x|_1. With the incidence matrix D, Delta is D at order 0, D* D at order 1 and D D* D at order 2.
 *
 * <p>The solver is ADMM on z = Delta x, with a sparse factorisation for each step size. It stops on the duality gap,
 * which bounds |x - x*|^2 / 2. Not thread-safe.
 */
public final class TrendFilter {
    /** The duality gap allowed in an oracle's search, as a share of the squared norm of the noise. */
    private static final double ORACLE_GAP = 1e-5;

    private static final double PENALTY_RATIO = Math.pow(2, 0.25);
    private static final double RELAXATION = 1.7;
    private static final int CHECK_EVERY = 10;
    private static final int MOST_STEPS = 200_000;

    private final SparseRows delta;
    private final SparseRows adjoint;
    private final ShiftedCholesky cholesky;
    private final Map<Double, ShiftedCholesky.Factor> factors = new HashMap<>();

    /** Prepares the filter of an order from 0 upwards. */
    public TrendFilter(Graph graph, int order) {
        SparseRows incidence = SparseRows.incidence(graph);
        SparseRows operator = incidence;
        for (int k = 1; k <= order; k++) {
            operator = (k % 2 == 1 ? incidence.transposed() : incidence).times(operator);
        }
        delta = operator;
        adjoint = operator.transposed();
        cholesky = new ShiftedCholesky(adjoint.times(delta));
    }

    /**
     * Returns the estimate that is closest to the truth. The penalty rises from one that is too small to matter, in
     * doublings and then in finer steps, to the first minimum of the error. Each solution starts from the last.
     */
    public double[] oracle(double[] noisy, double[] truth) {
        double noise = Vectors.squaredDistance(noisy, truth);
        double penalty = Math.sqrt(noise / noisy.length) / (32 * delta.typicalRowNorm());
        Path path = new Path(noisy, ORACLE_GAP * noise);
        double[] best = path.solve(penalty);
        for (double ratio : new double[] {2, PENALTY_RATIO, 1 / PENALTY_RATIO}) {
            double[] next = path.solve(penalty * ratio);
            while (Vectors.squaredDistance(next, truth) < Vectors.squaredDistance(best, truth) - ORACLE_GAP * noise) {
                best = next;
                penalty *= ratio;
                next = path.solve(penalty * ratio);
            }
        }
        return best;
    }

    /** The solutions for one signal, each within a given duality gap. */
    final class Path {
        private final double[] noisy;
        private final double allowedGap;
        private final double[] split;
        private final double[] dual = new double[delta.rowCount()];
        private double rho = 1 / Math.pow(delta.typicalRowNorm(), 2);

        Path(double[] noisy, double allowedGap) {
            this.noisy = noisy;
            this.allowedGap = allowedGap;
            split = delta.times(noisy);
        }

        double[] solve(double penalty) {
            int nextTuning = 2 * CHECK_EVERY;
            for (int step = 1; step <= MOST_STEPS; step++) {
                double[] pull = adjoint.times(Vectors.plus(dual, -rho, split));
                double[] x = factors.computeIfAbsent(rho, cholesky::factor).solve(Vectors.plus(noisy, -1, pull));
                double[] differences = delta.times(x);
                shrink(differences, penalty);
                if (step % CHECK_EVERY == 0) {
                    double[] removed = adjoint.times(dual);
                    double stationarity = Vectors.squaredDistance(Vectors.plus(x, 1, removed), noisy);
                    double slack =
                            penalty * Arrays.stream(differences).map(Math::abs).sum() - Vectors.dot(dual, differences);
                    if (stationarity / 2 + slack <= allowedGap) {
                        return x;
                    }
                    // Tuning ever more rarely leaves ADMM its convergence.
                    if (step >= nextTuning) {
                        tune(stationarity / 2, slack);
                        nextTuning += nextTuning / 2;
                    }
                }
            }
            throw new IllegalStateException("Trend filtering did not converge at the penalty " + penalty + ".");
        }

        /** Soft-thresholds into the split variable. What is cut off is the dual, which so stays feasible. */
        private void shrink(double[] differences, double penalty) {
            for (int i = 0; i < split.length; i++) {
                double target = RELAXATION * differences[i] + (1 - RELAXATION) * split[i] + dual[i] / rho;
                dual[i] = Math.max(-penalty, Math.min(penalty, rho * target));
                split[i] = target - dual[i] / rho;
            }
        }

        /** Balances the two parts of the gap: a larger rho lowers the slack and raises the other. */
        private void tune(double stationarity, double slack) {
            if (stationarity > slack) {
                rho /= 2;
            } else if (slack > 100 * stationarity) {
                rho *= 2;
            }
        }
    }
}
