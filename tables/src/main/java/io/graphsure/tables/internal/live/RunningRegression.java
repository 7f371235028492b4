package io.graphsure.tables.internal.live;

import io.graphsure.core.numeric.Rows;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Least squares that forgets slowly. Each of several groups of entries has slopes of its own, which its entries share.
 */
final class RunningRegression {
    private static final double MEMORY = 0.998;
    private static final double RIDGE = 1e-4;

    private final int[] edges;
    private final int size;

    /** For each group, the products of the features with each other and, last, with the target. */
    private final List<double[][]> moments;

    /** Takes the entries at which the groups begin, followed by the number of entries. */
    RunningRegression(ModelState state, String name, int features, int... edges) {
        this.edges = edges;
        size = features;
        moments = IntStream.range(1, edges.length)
                .mapToObj(group -> state.matrix(name + "." + group, features, features + 1))
                .toList();
    }

    double[] predict(double[][] features) {
        double[][] predicted = new double[1][features[0].length];
        for (int group = 0; group < moments.size(); group++) {
            double[][] own = moments.get(group);
            double[][] gram = Matrices.columns(own, 0, size);
            // The constant is one reading's worth of noise, which keeps the first slopes small.
            IntStream.range(0, size).forEach(k -> gram[k][k] += RIDGE * gram[k][k] + size);
            double[] slopes = Matrices.times(
                    Matrices.inverse(gram),
                    Arrays.stream(own).mapToDouble(row -> row[size]).toArray());
            Rows.combine(new double[][] {slopes}, features, 0, size, predicted, edges[group], edges[group + 1]);
        }
        return predicted[0];
    }

    void learn(double[][] features, double[] target) {
        for (int group = 0; group < moments.size(); group++) {
            double[][] own = moments.get(group);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= size; j++) {
                    own[i][j] = j < i
                            ? own[j][i]
                            : MEMORY * own[i][j] + dot(features[i], j < size ? features[j] : target, group);
                }
            }
        }
    }

    private double dot(double[] left, double[] right, int group) {
        double sum = 0;
        for (int entry = edges[group]; entry < edges[group + 1]; entry++) {
            sum += left[entry] * right[entry];
        }
        return sum;
    }
}
