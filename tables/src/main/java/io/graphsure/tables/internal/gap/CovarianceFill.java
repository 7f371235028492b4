package io.graphsure.tables.internal.gap;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.Rows;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Takes the columns for draws of one Gaussian vector, and fits its covariance by expectation maximisation (Schneider,
 * 2001). A gap is then the conditional mean, given the rest of its column. This bridges long outages, since it needs
 * no order among the columns. Not thread-safe.
 */
final class CovarianceFill {
    private final double[][] rows;
    private final double[] means;
    private final double[] variances;
    private final boolean[][] gaps;
    private final int[][] missingByColumn;
    private final int columnsSeen;
    private final double[][] nearness;

    /** The filled values' own uncertainty. Without it the covariance would only confirm them. */
    private double[][] doubt;

    private double[][] precision;

    /**
     * Starts with each gap at its row's mean, or at its start value if the row has nothing else.
     *
     * @param nearness correlations by the graph alone
     */
    CovarianceFill(double[][] start, boolean[][] gaps, double[][] nearness) {
        this.gaps = gaps;
        this.nearness = nearness;
        int size = start.length;
        rows = new double[size][];
        means = new double[size];
        variances = new double[size];
        for (int v = 0; v < size; v++) {
            center(v, start[v]);
        }
        double typical = Math.max(1e-150, Arrays.stream(variances).sum() / size);
        Arrays.setAll(variances, v -> variances[v] > 1e-6 * typical ? variances[v] : typical);
        missingByColumn = IntStream.range(0, start[0].length)
                .mapToObj(t -> IntStream.range(0, size).filter(v -> gaps[v][t]).toArray())
                .toArray(int[][]::new);
        columnsSeen = (int) Math.max(
                1,
                Arrays.stream(missingByColumn)
                        .filter(missing -> missing.length < size)
                        .count());
        doubt = new double[size][size];
        precision = doubt;
    }

    private void center(int v, double[] start) {
        double[] observed = IntStream.range(0, start.length)
                .filter(t -> !gaps[v][t])
                .mapToDouble(t -> start[t])
                .toArray();
        means[v] =
                Arrays.stream(observed.length > 0 ? observed : start).average().orElseThrow();
        rows[v] = IntStream.range(0, start.length)
                .mapToDouble(t -> gaps[v][t] ? 0 : start[t] - means[v])
                .toArray();
        variances[v] = Rows.dot(rows[v], rows[v]) / Math.max(1, observed.length);
    }

    /**
     * Runs one round.
     *
     * @param ridge the share of each row's variance that is added to the diagonal
     * @param taper how far covariances between distant vertices are damped, from 0 to 1
     */
    void improve(double ridge, double taper) {
        Workers.checkInterrupt();
        double[][] covariance = Matrices.plus(Matrices.covariance(rows, columnsSeen), 1.0 / columnsSeen, doubt);
        for (int v = 0; v < rows.length; v++) {
            for (int u = 0; u < rows.length; u++) {
                covariance[v][u] *= 1 - taper * (1 - nearness[v][u]);
            }
            covariance[v][v] += ridge * variances[v];
        }
        precision = Matrices.inverse(covariance);
        doubt = new double[rows.length][rows.length];
        double[][] slopes = Matrices.product(precision, rows);
        int[] pattern = {};
        double[][] conditional = {};
        for (int t = 0; t < missingByColumn.length; t++) {
            if (missingByColumn[t].length < rows.length) {
                conditional = Arrays.equals(pattern, missingByColumn[t])
                        ? conditional
                        : conditionalCovariance(missingByColumn[t]);
                pattern = missingByColumn[t];
                fillColumn(t, conditional, slopes);
            }
        }
        Rows.add(1, Matrices.centerRows(rows), means);
    }

    private double[][] conditionalCovariance(int[] missing) {
        return Matrices.inverse(Arrays.stream(missing)
                .mapToObj(v ->
                        Arrays.stream(missing).mapToDouble(u -> precision[v][u]).toArray())
                .toArray(double[][]::new));
    }

    private void fillColumn(int t, double[][] conditional, double[][] slopes) {
        int[] missing = missingByColumn[t];
        for (int i = 0; i < missing.length; i++) {
            for (int j = 0; j < missing.length; j++) {
                rows[missing[i]][t] -= conditional[i][j] * slopes[missing[j]][t];
                doubt[missing[i]][missing[j]] += conditional[i][j];
            }
        }
    }

    /** Returns the table as it is filled now. */
    double[][] filled() {
        double[][] filled = Matrices.copy(rows);
        Matrices.addToRows(filled, 1, means);
        return filled;
    }

    /**
     * Returns it with what time adds. A row's departure from the other rows' prediction often lasts, and is carried
     * into its gaps. Columns with no values at all come from time alone.
     */
    double[][] filledWithTime() {
        double[][] filled = Matrices.copy(rows);
        double[][] departures = Matrices.product(precision, rows);
        boolean[] blank = new boolean[missingByColumn.length];
        IntStream.range(0, blank.length).forEach(t -> blank[t] = missingByColumn[t].length == rows.length);
        for (int v = 0; v < rows.length; v++) {
            Rows.add(1 / precision[v][v], TimeKriging.predict(departures[v], gaps[v]), filled[v]);
            double[] bridges = TimeKriging.predict(filled[v], blank);
            for (int t = 0; t < blank.length; t++) {
                filled[v][t] = means[v] + (blank[t] ? bridges[t] : filled[v][t]);
            }
        }
        return filled;
    }
}
