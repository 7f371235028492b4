package io.graphsure.testkit;

import io.graphsure.core.transform.Coefficients;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Test signals, and arithmetic on them. Every result is a new array. */
final class Signals {
    private Signals() {}

    static double[] gaussian(int length, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return IntStream.range(0, length)
                .mapToDouble(v -> random.nextGaussian())
                .toArray();
    }

    /** Returns 1 on the first quarter of the vertices and 0 elsewhere. */
    static double[] plateau(int length) {
        return IntStream.range(0, length)
                .mapToDouble(v -> 4 * v < length ? 1 : 0)
                .toArray();
    }

    static double[] impulse(int length, int vertex) {
        double[] impulse = new double[length];
        impulse[vertex] = 1;
        return impulse;
    }

    /** Leaves out every fifth value. */
    static double[] withGaps(double[] signal) {
        return IntStream.range(0, signal.length)
                .mapToDouble(v -> v % 5 == 1 ? Double.NaN : signal[v])
                .toArray();
    }

    static double[] plus(double[] left, double factor, double[] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(i -> left[i] + factor * right[i])
                .toArray();
    }

    static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    static Coefficients times(double factor, Coefficients coefficients) {
        return Coefficients.of(coefficients.bandCount(), band -> times(factor, coefficients.band(band)));
    }

    static double dot(double[] left, double[] right) {
        return Coefficients.of(left).dot(Coefficients.of(right));
    }

    static double norm(double[] values) {
        return Math.sqrt(dot(values, values));
    }

    static double distance(double[] left, double[] right) {
        return norm(plus(left, -1, right));
    }

    /** Returns the bands one after another. */
    static double[] flat(Coefficients coefficients) {
        return IntStream.range(0, coefficients.bandCount())
                .mapToObj(coefficients::band)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
