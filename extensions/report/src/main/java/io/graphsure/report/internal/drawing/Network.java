package io.graphsure.report.internal.drawing;

import io.graphsure.core.graph.Graph;
import io.graphsure.report.internal.layout.Placement;

/** A small graph, drawn as dots and lines. */
public record Network(Graph graph, Placement placement) {
    /** The brightness of an edge, out of 255. */
    public static final int EDGE_LIGHT = 205;

    private static final int RIM_LIGHT = 150;
    private static final double RIM = 1.5;
    private static final int MOST_EDGES = 10_000;

    /** Returns the radius of a dot, in pixels. */
    public double radius() {
        return radius(graph.vertexCount());
    }

    static double radius(int dots) {
        return Math.max(5, Math.min(18, 170 / Math.sqrt(dots)));
    }

    /** Visits the edges, unless they are so many that they would only make a grey blot. */
    public void forEachLine(Graph.EdgeVisitor visitor) {
        if (graph.edgeCount() <= MOST_EDGES) {
            graph.forEachEdge(visitor);
        }
    }

    Raster paint() {
        Raster raster = new Raster(placement.height());
        double[] xs = placement.x();
        double[] ys = placement.y();
        double radius = radius();
        forEachLine(
                (source, target, weight) -> raster.line(xs[source], ys[source], xs[target], ys[target], EDGE_LIGHT));
        for (int v = 0; v < xs.length; v++) {
            int vertex = v;
            Raster.disc(
                    xs[v],
                    ys[v],
                    radius,
                    (x, y, distance) -> raster.claim(
                            x, y, distance, vertex, distance > radius - RIM ? RIM_LIGHT : Raster.FULL_LIGHT));
        }
        return raster;
    }
}
