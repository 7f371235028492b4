package io.graphsure.integration.contracts;

import io.graphsure.core.plugin.OptionData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Data of the right size for any option: a positive signal, groups of three and a covariance. */
record GeneratedData(int size) implements OptionData {
    @Override
    public List<double[]> signals(String name) {
        return List.of(
                IntStream.range(0, size).mapToDouble(v -> 2 + Math.sin(v)).toArray());
    }

    @Override
    public int[] labels(String name) {
        return IntStream.range(0, size).map(v -> v / 3).toArray();
    }

    @Override
    public double[][] matrix(String name) {
        double[][] covariance = new double[size][size];
        IntStream.range(0, size).forEach(u -> Arrays.setAll(covariance[u], v -> Math.pow(0.5, Math.abs(u - v))));
        return covariance;
    }
}
