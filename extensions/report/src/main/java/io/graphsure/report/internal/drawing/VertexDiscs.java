package io.graphsure.report.internal.drawing;

import io.graphsure.core.graph.Graph;
import io.graphsure.report.internal.layout.Placement;
import java.util.Arrays;

/** Draws a graph that has too many vertices for dots. Each fills the area around it, like a region on a map. */
final class VertexDiscs {
    /** The radius that closes the gaps in an uneven lattice, as a fraction of an edge's length. */
    static final double REACH = 0.72;

    private static final double LEAST_RADIUS = 2;
    static final double LONE_RADIUS = 0.4;
    private static final double MOST_RADIUS = 1.8;

    private VertexDiscs() {}

    /** Gives each pixel to the nearest vertex within reach. */
    static Raster flat(Graph graph, Placement placement) {
        Raster raster = new Raster(placement.height());
        for (int v = 0; v < graph.vertexCount(); v++) {
            int vertex = v;
            Raster.disc(
                    placement.x()[v],
                    placement.y()[v],
                    Math.max(LEAST_RADIUS, reach(graph, placement, v)),
                    (x, y, distance) -> raster.claim(x, y, distance, vertex, Raster.FULL_LIGHT));
        }
        return raster;
    }

    /** Draws a cloud of points, the near ones in front and brighter. */
    static Raster inDepth(Graph graph, Placement placement, double[] nearness) {
        Raster raster = new Raster(placement.height());
        double far = Arrays.stream(nearness).min().orElse(0);
        double depth = Math.max(Double.MIN_NORMAL, Arrays.stream(nearness).max().orElse(0) - far);
        double radius = Math.max(LEAST_RADIUS, LONE_RADIUS * evenSpacing(graph, placement));
        for (int v = 0; v < graph.vertexCount(); v++) {
            int vertex = v;
            int light = SurfaceView.light((nearness[v] - far) / depth);
            Raster.disc(
                    placement.x()[v],
                    placement.y()[v],
                    radius,
                    (x, y, distance) -> raster.claim(x, y, -nearness[vertex], vertex, light));
        }
        return raster;
    }

    /** Returns how far a vertex fills the area around it. */
    static double reach(Graph graph, Placement placement, int vertex) {
        int neighbors = graph.neighborCount(vertex);
        double length = 0;
        for (int i = 0; i < neighbors; i++) {
            int other = graph.target(graph.firstArc(vertex) + i);
            double dx = placement.x()[other] - placement.x()[vertex];
            double dy = placement.y()[other] - placement.y()[vertex];
            length += Math.sqrt(dx * dx + dy * dy) / neighbors;
        }
        double spacing = evenSpacing(graph, placement);
        return neighbors == 0 ? LONE_RADIUS * spacing : Math.min(REACH * length, MOST_RADIUS * spacing);
    }

    private static double evenSpacing(Graph graph, Placement placement) {
        return Math.sqrt((double) Raster.WIDTH * placement.height() / graph.vertexCount());
    }
}
