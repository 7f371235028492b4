package io.graphsure.core.numeric;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import java.util.Arrays;

/** Local averages on a graph, by random walks. A step costs a pass over the edges. */
public final class Walks {
    private Walks() {}

    /** Returns the mean value at the end of a walk from each vertex. At each step it stays put with the chance 1/2. */
    public static double[] mean(Graph graph, double[] values, int steps) {
        double[] means = values.clone();
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            return means;
        }
        for (int step = 0; step < steps; step++) {
            Workers.checkInterrupt();
            double[] sums = graph.adjacencyTimes(means);
            for (int v = 0; v < means.length; v++) {
                means[v] = graph.degree(v) > 0 ? (means[v] + sums[v] / graph.degree(v)) / 2 : means[v];
            }
        }
        return means;
    }

    /** The same over the values that are not NaN. It is NaN where no walk meets one. */
    public static double[] meanOfKnown(Graph graph, double[] values, int steps) {
        double[] sums = mean(
                graph,
                Arrays.stream(values)
                        .map(value -> Double.isNaN(value) ? 0 : value)
                        .toArray(),
                steps);
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            double[] shares = mean(
                    graph,
                    Arrays.stream(values)
                            .map(value -> Double.isNaN(value) ? 0 : 1)
                            .toArray(),
                    steps);
            Arrays.setAll(sums, v -> sums[v] / shares[v]);
        }
        return sums;
    }
}
