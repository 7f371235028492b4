package io.graphsure.benchmarks.quality;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.io.GraphReader;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.PointReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A graph whose vertices have positions, from which signals are made.
 *
 * @param points about one unit across
 */
record Scene(String name, Graph graph, List<double[]> points) {
    static List<Scene> all(Path countyFolder, RandomGenerator random) {
        return List.of(
                flatMesh(24, random),
                torusMesh(54, 26, random),
                cloud("plane cloud", uniform(1000, 2, random), 8, false),
                cloud("weighted 3-D cloud", uniform(1500, 3, random), 10, true),
                communities(900, 9, random),
                counties(countyFolder));
    }

    private static Scene flatMesh(int side, RandomGenerator random) {
        List<double[]> points = IntStream.range(0, side * side)
                .mapToObj(v -> new double[] {
                    (v % side + 0.3 * random.nextDouble()) / side,
                    (Math.floorDiv(v, side) + 0.3 * random.nextDouble()) / side
                })
                .toList();
        return new Scene("flat mesh", triangles(side, side, false, random), points);
    }

    private static Scene torusMesh(int columns, int rows, RandomGenerator random) {
        List<double[]> points = new ArrayList<>();
        for (int v = 0; v < columns * rows; v++) {
            double around = 2 * Math.PI * (v % columns) / columns;
            double across = 2 * Math.PI * Math.floorDiv(v, columns) / rows;
            double radius = 0.35 + 0.15 * Math.cos(across);
            points.add(new double[] {radius * Math.cos(around), radius * Math.sin(around), 0.15 * Math.sin(across)});
        }
        return new Scene("torus mesh", triangles(columns, rows, true, random), points);
    }

    /** Cuts each cell of a grid along a random diagonal. */
    private static Graph triangles(int columns, int rows, boolean closed, RandomGenerator random) {
        GraphBuilder builder = Graph.builder(columns * rows);
        for (int row = 0; row < (closed ? rows : rows - 1); row++) {
            for (int column = 0; column < (closed ? columns : columns - 1); column++) {
                int a = row * columns + column;
                int b = row * columns + (column + 1) % columns;
                int c = (b + columns) % (columns * rows);
                int d = (a + columns) % (columns * rows);
                builder.addEdge(a, b).addEdge(b, c).addEdge(c, d).addEdge(d, a);
                boolean rising = random.nextBoolean();
                builder.addEdge(rising ? a : b, rising ? c : d);
            }
        }
        return builder.build();
    }

    private static List<double[]> uniform(int count, int dimension, RandomGenerator random) {
        return IntStream.range(0, count)
                .mapToObj(v -> random.doubles(dimension).toArray())
                .toList();
    }

    private static Scene cloud(String name, List<double[]> points, int neighbors, boolean weighted) {
        GraphBuilder builder = Graph.builder(points.size());
        for (int v = 0; v < points.size(); v++) {
            double[] here = points.get(v);
            double[] distances = points.stream()
                    .mapToDouble(point -> squaredDistance(here, point))
                    .toArray();
            List<Integer> nearest = IntStream.range(0, points.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(u -> distances[u]))
                    .limit(neighbors + 1L)
                    .toList();
            for (int u : nearest) {
                builder.addEdge(v, u, weighted ? Math.exp(-distances[u] / distances[nearest.get(neighbors)]) : 1);
            }
        }
        return new Scene(name, builder.build(), points);
    }

    /** A block model with about twelve ties within a community for each one outside. A community shares a position. */
    private static Scene communities(int vertices, int count, RandomGenerator random) {
        GraphBuilder builder = Graph.builder(vertices);
        for (int v = 0; v < vertices; v++) {
            for (int u = 0; u < v; u++) {
                if (random.nextDouble() * vertices < (u % count == v % count ? 12 * count : 1)) {
                    builder.addEdge(u, v);
                }
            }
        }
        List<double[]> centers = uniform(count, 2, random);
        List<double[]> points = IntStream.range(0, vertices)
                .mapToObj(v -> centers.get(v % count))
                .toList();
        return new Scene("communities", builder.build(), points);
    }

    private static Scene counties(Path folder) {
        LabeledGraph borders = new GraphReader().read(folder.resolve("adjacency.csv"));
        LabeledGraph loaded = new PointReader().addCoordinates(folder.resolve("centroids.csv"), borders);
        var places = loaded.coordinates().orElseThrow();
        double degreesAcross = 50;
        List<double[]> points = IntStream.range(0, loaded.graph().vertexCount())
                .mapToObj(v -> new double[] {places.get(v, 0) / degreesAcross, places.get(v, 1) / degreesAcross})
                .toList();
        return new Scene("counties", loaded.graph(), points);
    }

    static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int axis = 0; axis < a.length; axis++) {
            sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }
        return sum;
    }
}
