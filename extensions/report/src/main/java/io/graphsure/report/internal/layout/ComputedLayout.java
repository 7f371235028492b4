package io.graphsure.report.internal.layout;

import io.graphsure.core.graph.Graph;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out a graph that has no coordinates: each component alone, then all in rows, with area by vertex count. */
public final class ComputedLayout {
    private static final int MOST_PIVOTS = 40;
    private static final int FEWEST_PIVOTS = 12;
    private static final long SEARCH_BUDGET = 80_000_000;
    private static final long STRESS_BUDGET = 120_000_000;
    private static final int ANGLES_TRIED = 90;
    private static final int POINTS_SAMPLED = 5_000;

    private ComputedLayout() {}

    /** Returns the layout, which depends on the edges alone and not on their weights. */
    public static Placement of(Graph graph) {
        List<int[]> components = Members.of(graph);
        int[] places = new int[graph.vertexCount()];
        components.forEach(vertices -> IntStream.range(0, vertices.length).forEach(i -> places[vertices[i]] = i));
        long searchCost = graph.vertexCount() + 2L * graph.edgeCount();
        int pivots = (int) Math.max(FEWEST_PIVOTS, Math.min(MOST_PIVOTS, SEARCH_BUDGET / searchCost));
        Shelves shelves = new Shelves(components);
        Points all = new Points(graph.vertexCount());
        for (int[] vertices : components) {
            double stressBudget = (double) STRESS_BUDGET * vertices.length / graph.vertexCount();
            Points shape = vertices.length < 3
                    ? new Points(new double[] {0, vertices.length - 1}, new double[2])
                    : shapeOf(new Hops(graph, vertices, places), pivots, stressBudget);
            shape.fittedTo(shelves.next(vertices.length, shape.bounds())).copyTo(all, vertices);
        }
        return Placement.filling(all, "The layout is computed from the edges.");
    }

    private static Points shapeOf(Hops hops, int pivots, double stressBudget) {
        int n = hops.vertexCount();
        Points points = PivotMds.layout(hops, Math.min(n, pivots));
        if ((double) n * (hops.cost() + (double) n * Stress.SWEEPS) <= stressBudget) {
            Stress.reduce(points, hops);
        }
        return n < ANGLES_TRIED ? points : leveled(points);
    }

    /** Turns a shape to fill its bounding box best, lying down. */
    private static Points leveled(Points points) {
        int step = 1 + points.count() / POINTS_SAMPLED;
        Points sample = points.select(
                IntStream.iterate(0, i -> i < points.count(), i -> i + step).toArray());
        double bestAngle = 0;
        double leastArea = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ANGLES_TRIED; i++) {
            double angle = i * Math.PI / 2 / ANGLES_TRIED;
            Box box = sample.rotated(angle).bounds();
            if (box.width() * box.height() < leastArea) {
                leastArea = box.width() * box.height();
                bestAngle = box.width() >= box.height() ? angle : angle + Math.PI / 2;
            }
        }
        return points.rotated(bestAngle);
    }

    /** Hands out boxes from left to right and top to bottom. */
    private static final class Shelves {
        private static final double GAP = 1;

        private final double width;
        private double left;
        private double top;
        private double bottom;

        Shelves(List<int[]> components) {
            double area = components.stream()
                    .mapToDouble(vertices -> Math.pow(side(vertices.length) + GAP, 2))
                    .sum();
            width = 1.1 * Math.sqrt(area);
        }

        Box next(int vertexCount, Box shape) {
            double side = side(vertexCount);
            double height = side * Math.max(0.1, shape.longSide() > 0 ? shape.height() / shape.longSide() : 0);
            if (left + side > width) {
                left = 0;
                top = bottom - GAP;
            }
            Box box = new Box(left, top - height, side, height);
            left += side + GAP;
            bottom = Math.min(bottom, box.y());
            return box;
        }

        private static double side(int vertexCount) {
            return Math.sqrt(vertexCount) - 0.7;
        }
    }
}
