package io.graphsure.benchmarks.quality;

import io.graphsure.core.graph.Graph;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Families of random signals. */
enum SignalKind {
    /** Four plane waves across the positions. */
    WAVES,
    /** White noise after some steps of a lazy random walk. */
    DIFFUSED,
    /** A level for each of a few cells around random vertices. */
    PIECEWISE_CONSTANT,
    /** Levels plus waves. */
    PIECEWISE_SMOOTH,
    /** Peaks on a hundredth of the vertices, each spread by up to three steps. */
    SPIKES,
    /** Waves plus peaks on single vertices. */
    WAVES_AND_SPIKES;

    /** Returns a signal with variance 1. */
    double[] draw(Scene scene, RandomGenerator random) {
        Graph graph = scene.graph();
        return standardized(
                switch (this) {
                    case WAVES -> waves(scene, random);
                    case DIFFUSED -> walk(graph, noiseOnLinked(graph, random), random.nextInt(15, 40));
                    case PIECEWISE_CONSTANT -> levels(scene, random);
                    case PIECEWISE_SMOOTH -> mix(levels(scene, random), waves(scene, random));
                    case SPIKES -> walk(graph, spikes(graph, random), random.nextInt(4));
                    case WAVES_AND_SPIKES -> mix(waves(scene, random), spikes(graph, random));
                });
    }

    private static double[] waves(Scene scene, RandomGenerator random) {
        double[] signal = new double[scene.points().size()];
        for (int wave = 0; wave < 4; wave++) {
            double[] direction = Arrays.stream(scene.points().get(0))
                    .map(axis -> 5 * random.nextGaussian())
                    .toArray();
            double phase = 2 * Math.PI * random.nextDouble();
            for (int v = 0; v < signal.length; v++) {
                double angle = phase;
                for (int axis = 0; axis < direction.length; axis++) {
                    angle += direction[axis] * scene.points().get(v)[axis];
                }
                signal[v] += Math.sin(angle);
            }
        }
        return signal;
    }

    private static double[] levels(Scene scene, RandomGenerator random) {
        List<double[]> points = scene.points();
        List<Integer> centers =
                random.ints(random.nextInt(5, 12), 0, points.size()).boxed().toList();
        double[] levels = IntStream.range(0, points.size())
                .mapToDouble(v -> random.nextGaussian())
                .toArray();
        return points.stream()
                .map(point -> Collections.min(
                        centers,
                        Comparator.comparingDouble(center -> Scene.squaredDistance(point, points.get(center)))))
                .mapToDouble(center -> levels[center])
                .toArray();
    }

    private static double[] spikes(Graph graph, RandomGenerator random) {
        double[] signal = new double[graph.vertexCount()];
        for (int spike = 0; spike < signal.length / 100; spike++) {
            signal[random.nextInt(signal.length)] = (random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble());
        }
        return signal;
    }

    /** A walk cannot smooth a tiny component, which would then hold most of the energy. */
    private static double[] noiseOnLinked(Graph graph, RandomGenerator random) {
        return IntStream.range(0, graph.vertexCount())
                .mapToDouble(v -> graph.components().size(graph.components().of(v)) > 10 ? random.nextGaussian() : 0)
                .toArray();
    }

    private static double[] walk(Graph graph, double[] signal, int steps) {
        for (int step = 0; step < steps; step++) {
            double[] sums = graph.adjacencyTimes(signal);
            Arrays.setAll(signal, v -> graph.degree(v) > 0 ? (signal[v] + sums[v] / graph.degree(v)) / 2 : signal[v]);
        }
        return signal;
    }

    private static double[] mix(double[] main, double[] extra) {
        double[] first = standardized(main);
        double[] second = standardized(extra);
        return IntStream.range(0, main.length)
                .mapToDouble(v -> first[v] + second[v] / 2)
                .toArray();
    }

    private static double[] standardized(double[] signal) {
        double mean = Arrays.stream(signal).average().orElseThrow();
        double variance = Arrays.stream(signal)
                .map(x -> (x - mean) * (x - mean))
                .average()
                .orElseThrow();
        return Arrays.stream(signal).map(x -> x / Math.sqrt(variance)).toArray();
    }
}
