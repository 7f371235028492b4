package io.graphsure.examples.paper.baseline;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Solves (I + rho G) x = b for a sparse, positive semi-definite G. The minimum-degree ordering and the pattern of the
 * factor are found once, for every rho. The ordering takes O(n^2) time, which suits a few thousand vertices.
 */
final class ShiftedCholesky {
    private final SparseRows matrix;

    /** When each unknown is eliminated. */
    private final int[] steps;

    /** The rows in each column of the factor, ascending from the diagonal. */
    private final int[][] patterns;

    ShiftedCholesky(SparseRows matrix) {
        this.matrix = matrix;
        int n = matrix.rowCount();
        BitSet[] neighbors = new BitSet[n];
        Arrays.setAll(neighbors, v -> new BitSet(n));
        matrix.forEach((row, column, value) -> neighbors[row].set(column));
        int[] degrees = new int[n];
        for (int v = 0; v < n; v++) {
            neighbors[v].set(v);
            degrees[v] = neighbors[v].cardinality();
        }
        steps = new int[n];
        for (int step = 0; step < n; step++) {
            int pivot = indexOfLeast(degrees);
            for (int v : neighbors[pivot].stream().filter(v -> v != pivot).toArray()) {
                neighbors[v].or(neighbors[pivot]);
                neighbors[v].clear(pivot);
                degrees[v] = neighbors[v].cardinality();
            }
            steps[pivot] = step;
            degrees[pivot] = Integer.MAX_VALUE;
        }
        patterns = new int[n][];
        for (int v = 0; v < n; v++) {
            patterns[steps[v]] =
                    neighbors[v].stream().map(u -> steps[u]).sorted().toArray();
        }
    }

    private static int indexOfLeast(int[] values) {
        int least = 0;
        for (int i = 1; i < values.length; i++) {
            least = values[i] < values[least] ? i : least;
        }
        return least;
    }

    Factor factor(double rho) {
        double[][] columns = new double[steps.length][];
        Arrays.setAll(columns, j -> new double[patterns[j].length]);
        matrix.forEach((row, column, value) -> {
            int j = steps[column];
            if (steps[row] >= j) {
                columns[j][Arrays.binarySearch(patterns[j], steps[row])] = rho * value;
            }
        });
        for (int j = 0; j < columns.length; j++) {
            double pivot = Math.sqrt(1 + columns[j][0]);
            columns[j][0] = pivot;
            for (int k = 1; k < columns[j].length; k++) {
                columns[j][k] /= pivot;
            }
            subtractOuterProduct(columns, j);
        }
        return new Factor(columns);
    }

    private void subtractOuterProduct(double[][] columns, int j) {
        int[] rows = patterns[j];
        for (int k = 1; k < rows.length; k++) {
            int[] targetRows = patterns[rows[k]];
            double[] target = columns[rows[k]];
            int at = 0;
            for (int i = k; i < rows.length; i++) {
                while (targetRows[at] != rows[i]) {
                    at++;
                }
                target[at] -= columns[j][k] * columns[j][i];
            }
        }
    }

    /** The lower triangular factor for one rho. */
    final class Factor {
        private final double[][] columns;

        private Factor(double[][] columns) {
            this.columns = columns;
        }

        double[] solve(double[] b) {
            double[] x = new double[b.length];
            for (int v = 0; v < b.length; v++) {
                x[steps[v]] = b[v];
            }
            for (int j = 0; j < x.length; j++) {
                x[j] /= columns[j][0];
                for (int k = 1; k < columns[j].length; k++) {
                    x[patterns[j][k]] -= columns[j][k] * x[j];
                }
            }
            for (int j = x.length - 1; j >= 0; j--) {
                double sum = x[j];
                for (int k = 1; k < columns[j].length; k++) {
                    sum -= columns[j][k] * x[patterns[j][k]];
                }
                x[j] = sum / columns[j][0];
            }
            double[] solution = new double[b.length];
            Arrays.setAll(solution, v -> x[steps[v]]);
            return solution;
        }
    }
}
