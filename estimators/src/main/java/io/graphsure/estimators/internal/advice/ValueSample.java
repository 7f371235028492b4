package io.graphsure.estimators.internal.advice;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Scatter;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Some of a variable's values, and some pairs of them across edges. Its size is bounded, whatever the table's. */
final class ValueSample {
    private static final int MOST_VALUES = 20_000;

    private final double[] sorted;
    private final double[] near;
    private final double[] far;

    ValueSample(Variable variable) {
        Graph graph = variable.graph();
        int[] places = variable.sampled().toArray();
        int stride = 1 + (int) ((long) graph.vertexCount() * places.length / MOST_VALUES);
        int arcStride = 1 + (int) ((long) graph.edgeCount() * places.length / stride / (2 * MOST_VALUES));
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder sources = DoubleStream.builder();
        DoubleStream.Builder targets = DoubleStream.builder();
        for (int place : places) {
            double[] column = variable.column(place);
            for (int v = place % stride; v < column.length; v += stride) {
                values.add(column[v]);
                for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc += arcStride) {
                    if (graph.target(arc) > v && !Double.isNaN(column[v] + column[graph.target(arc)])) {
                        sources.add(column[v]);
                        targets.add(column[graph.target(arc)]);
                    }
                }
            }
        }
        sorted = values.build().filter(value -> !Double.isNaN(value)).sorted().toArray();
        near = sources.build().toArray();
        far = targets.build().toArray();
    }

    /** Returns the values, ascending. */
    double[] values() {
        return sorted;
    }

    /** Returns the value that a share of them lie below, or NaN if there are none. */
    double quantile(double share) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) (share * (sorted.length - 1))];
    }

    /** Returns the different values, ascending. */
    double[] distinct() {
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** Returns the share of the steps from one of those to the next that are of the usual size. */
    double evenness() {
        double[] distinct = distinct();
        double[] steps = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .toArray();
        double usual = Scatter.median(steps);
        return Arrays.stream(steps).map(step -> step == usual ? 1 : 0).average().orElse(1);
    }

    boolean isWhole() {
        return sorted.length > 0 && Arrays.stream(sorted).allMatch(value -> value == (long) value);
    }

    /** Returns a figure for each pair. */
    double[] overEdges(DoubleBinaryOperator figure) {
        return IntStream.range(0, near.length)
                .mapToDouble(i -> figure.applyAsDouble(near[i], far[i]))
                .toArray();
    }

    /** Returns the mean of a figure over the pairs for which it is not NaN, or NaN if there are none. */
    double meanOverEdges(DoubleBinaryOperator figure) {
        return Arrays.stream(overEdges(figure))
                .filter(each -> !Double.isNaN(each))
                .average()
                .orElse(Double.NaN);
    }

    /** Returns how alike neighbours are: 1 if they are equal, and 0 if they are no closer than any two values. */
    double likeness() {
        double mean = Arrays.stream(sorted).average().orElse(0);
        return 1
                - meanOverEdges((a, b) -> (a - b) * (a - b))
                        / meanOverEdges((a, b) -> (a - mean) * (a - mean) + (b - mean) * (b - mean));
    }
}
