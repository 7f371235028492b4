package io.graphsure.estimators.internal.advice;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.plan.Readings;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds coordinates under any names: in their plane, each vertex's nearest other one is its neighbour in the graph.
 * Noise would break that.
 */
final class CoordinatePairs {
    private static final int MOST_COLUMNS = 12;
    private static final int TRIED_VERTICES = 40;
    private static final double SMOOTH = 0.8;
    private static final double LEAST_SHARE = 0.9;

    private CoordinatePairs() {}

    /** Returns the columns of such a pair, if other variables are left to denoise. */
    static List<Integer> among(List<Variable> variables) {
        List<Variable> smooth = variables.size() < 3
                ? List.of()
                : variables.stream()
                        .limit(MOST_COLUMNS)
                        .filter(each -> each.columns().size() == 1
                                && each.graph().vertexCount() >= TRIED_VERTICES
                                && new ValueSample(each).likeness() > SMOOTH)
                        .toList();
        for (int i = 1; i < smooth.size(); i++) {
            Variable first = smooth.get(i - 1);
            Variable second = smooth.get(i);
            if (!isCloud(first.data()) && spanGraph(first.column(0), second.column(0), first.graph())) {
                return List.of(first.columns().get(0), second.columns().get(0));
            }
        }
        return List.of();
    }

    /** A table of x, y and z alone is a cloud of points, which are what there is to denoise. */
    private static boolean isCloud(Readings data) {
        return data.size() == 3 && (data.name(0) + data.name(1) + data.name(2)).equalsIgnoreCase("xyz");
    }

    private static boolean spanGraph(double[] x, double[] y, Graph graph) {
        return IntStream.range(0, TRIED_VERTICES)
                        .map(i -> (int) ((long) i * x.length / TRIED_VERTICES))
                        .filter(v -> graph.weightBetween(v, nearest(v, x, y)) > 0)
                        .count()
                >= LEAST_SHARE * TRIED_VERTICES;
    }

    private static int nearest(int vertex, double[] x, double[] y) {
        int nearest = vertex;
        double least = Double.POSITIVE_INFINITY;
        for (int v = 0; v < x.length; v++) {
            double distance = Math.pow(x[v] - x[vertex], 2) + Math.pow(y[v] - y[vertex], 2);
            if (v != vertex && distance < least) {
                least = distance;
                nearest = v;
            }
        }
        return nearest;
    }
}
