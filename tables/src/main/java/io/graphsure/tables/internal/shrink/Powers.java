package io.graphsure.tables.internal.shrink;

import io.graphsure.core.graph.Graph;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.Windows;
import java.util.Arrays;

/** Local means of squared coefficients, which estimate their variances. Each method returns new arrays. */
final class Powers {
    private Powers() {}

    /** Averages the squares within a reach along each row. */
    static double[][] along(double[][] coefficients, int reach) {
        return Arrays.stream(coefficients)
                .map(row -> {
                    double[] squares = new double[row.length];
                    Arrays.setAll(squares, j -> row[j] * row[j]);
                    return Windows.mean(squares, reach);
                })
                .toArray(double[][]::new);
    }

    /** The same under a triangular window that averages about so many values. */
    static double[][] smooth(double[][] coefficients, double width) {
        int reach = (int) Math.max(1, Math.round(width / 3));
        return Arrays.stream(along(coefficients, reach))
                .map(row -> Windows.mean(row, reach))
                .toArray(double[][]::new);
    }

    /** Averages powers over the rows within a reach. */
    static double[][] across(double[][] powers, int reach) {
        return Matrices.transpose(Arrays.stream(Matrices.transpose(powers))
                .map(column -> Windows.mean(column, reach))
                .toArray(double[][]::new));
    }

    /** Averages each vertex's powers with the mean of its neighbours'. */
    static double[][] withNeighbors(double[][] powers, Graph graph) {
        double[][] shares = new double[powers.length][powers.length];
        for (int v = 0; v < shares.length; v++) {
            double share = 0.5 / (graph.neighborCount(v) + 1);
            shares[v][v] = 0.5 + share;
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
                shares[v][graph.target(arc)] = share;
            }
        }
        return Matrices.product(shares, powers);
    }
}
