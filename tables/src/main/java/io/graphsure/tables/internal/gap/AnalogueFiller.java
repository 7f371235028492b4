package io.graphsure.tables.internal.gap;

import io.graphsure.core.numeric.NearPoints;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.Sequences;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fills a gap from the times at which its surroundings looked the same. That follows what is not linear, such as a road
 * that either flows or jams.
 */
public final class AnalogueFiller extends TileFiller {
    private static final int FEWEST_TIMES = 100;
    private static final int WITNESSES = 6;
    private static final int ANALOGUES = 12;

    /**
     * The weight of the vertex's own readings just before and after, beside that of all the other vertices together.
     */
    private static final double OWN_WEIGHT = 1;

    @Override
    public String name() {
        return "analogues";
    }

    @Override
    public boolean suits(Problem problem) {
        return super.suits(problem) && problem.cells().times() >= FEWEST_TIMES;
    }

    @Override
    public boolean buildsOnOthers() {
        return true;
    }

    @Override
    Method methodFor(Problem problem) {
        return (start, gaps, nearness) -> {
            double[][] scaled = Matrices.copy(start);
            Matrices.centerRows(scaled);
            Arrays.stream(scaled).forEach(row -> Rows.scale(row, 1 / Math.sqrt(Rows.dot(row, row) + 1e-150)));
            double[][] correlations = Matrices.covariance(scaled, 1);
            return List.<double[][]>of(IntStream.range(0, start.length)
                    .mapToObj(v -> fill(v, start[v], gaps[v], scaled, correlations[v], nearness[v]))
                    .toArray(double[][]::new));
        };
    }

    private static double[] fill(
            int vertex, double[] start, boolean[] gaps, double[][] scaled, double[] correlations, double[] nearness) {
        double[] filled = start.clone();
        int[] seen = IntStream.range(0, gaps.length).filter(t -> !gaps[t]).toArray();
        if (seen.length == gaps.length || seen.length < 2 * ANALOGUES) {
            return filled;
        }
        int[] witnesses = IntStream.range(0, scaled.length)
                .filter(u -> u != vertex)
                .boxed()
                .sorted(Comparator.comparingDouble(u -> -Math.abs(correlations[u]) * (3 + nearness[u])))
                .limit(WITNESSES)
                .mapToInt(Integer::intValue)
                .toArray();
        double[][] features = Stream.concat(
                        Stream.of(-1, 1).map(lag -> Sequences.shifted(scaled[vertex], lag)),
                        Arrays.stream(witnesses).mapToObj(u -> scaled[u]))
                .toArray(double[][]::new);
        double[][] known = Matrices.columns(features, seen);
        double[] distances = new double[seen.length];
        for (int t = 0; t < gaps.length; t++) {
            if (gaps[t]) {
                Arrays.fill(distances, 0);
                for (int k = 0; k < features.length; k++) {
                    int beside = t + 2 * k - 1;
                    double weight = k >= 2
                            ? Math.pow(correlations[witnesses[k - 2]], 4) / WITNESSES
                            : beside >= 0 && beside < gaps.length && !gaps[beside] ? OWN_WEIGHT : 0;
                    addSquares(weight, known[k], features[k][t], distances);
                }
                NearPoints nearest = NearPoints.nearest(ANALOGUES);
                IntStream.range(0, seen.length).forEach(i -> nearest.offer(distances[i], seen[i]));
                filled[t] = IntStream.range(0, ANALOGUES)
                        .mapToDouble(i -> start[nearest.point(i)])
                        .average()
                        .orElseThrow();
            }
        }
        return filled;
    }

    private static void addSquares(double weight, double[] values, double center, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * (values[i] - center) * (values[i] - center);
        }
    }
}
