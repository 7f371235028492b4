package io.graphsure.report.internal.drawing;

import io.graphsure.core.graph.Graph;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.layout.Box;
import io.graphsure.report.internal.layout.Camera;
import io.graphsure.report.internal.layout.ComputedLayout;
import io.graphsure.report.internal.layout.Geometry;
import io.graphsure.report.internal.layout.MapLayout;
import io.graphsure.report.internal.layout.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses how to draw a graph: as dots and lines, as cells or regions, or as a surface. */
public final class Painter {
    private static final int MOST_DOTS_ON_A_MAP = 1_000;
    private static final int MOST_DOTS_IN_A_LAYOUT = 3_000;

    private Painter() {}

    /** Draws a graph. The signals matter only if they are a mesh's own coordinates. */
    public static Drawing paint(Graph graph, Geometry geometry, List<ShownSignal> signals) {
        return switch (geometry.kind()) {
            case NONE -> flat(graph, ComputedLayout.of(graph), MOST_DOTS_IN_A_LAYOUT);
            case PLANE, GLOBE -> flat(graph, MapLayout.of(graph, geometry), MOST_DOTS_ON_A_MAP);
            case SPACE -> solid(graph, geometry.axes(), signals);
        };
    }

    private static Drawing flat(Graph graph, Placement placement, int mostDots) {
        boolean outlined = !placement.outlines().isEmpty();
        Network network = !outlined && graph.vertexCount() <= mostDots ? new Network(graph, placement) : null;
        Raster raster = outlined
                ? RegionShapes.paint(placement)
                : network == null ? VertexDiscs.flat(graph, placement) : network.paint();
        for (Box box : placement.insets()) {
            double right = box.x() + box.width();
            double bottom = box.y() + box.height();
            raster.line(box.x(), box.y(), right, box.y(), Network.EDGE_LIGHT);
            raster.line(box.x(), bottom, right, bottom, Network.EDGE_LIGHT);
            raster.line(box.x(), box.y(), box.x(), bottom, Network.EDGE_LIGHT);
            raster.line(right, box.y(), right, bottom, Network.EDGE_LIGHT);
        }
        return Drawing.of(placement, List.of(raster), network);
    }

    private static Drawing solid(Graph graph, List<double[]> axes, List<ShownSignal> signals) {
        Camera camera = new Camera(axes);
        List<double[]> viewed = camera.view(axes);
        Placement placement = Camera.place(viewed, viewed);
        int[] triangles = Triangles.of(graph);
        SurfaceView surface = new SurfaceView(triangles, placement, viewed);
        List<List<double[]>> shapes = new ArrayList<>(List.of(viewed));
        if (surface.isDrawable()) {
            List<Raster> rasters = new ArrayList<>(List.of(surface.paint()));
            List<double[]> denoised = denoisedAxes(axes, signals);
            if (denoised.size() == axes.size()) {
                List<double[]> reshaped = camera.view(denoised);
                shapes.add(reshaped);
                rasters.add(new SurfaceView(triangles, Camera.place(reshaped, viewed), reshaped).paint());
            }
            return Drawing.of(placement, rasters, null).with(new Solid(shapes, triangles));
        }
        Drawing points = graph.vertexCount() <= MOST_DOTS_ON_A_MAP
                ? flat(graph, placement, MOST_DOTS_ON_A_MAP)
                : Drawing.of(placement, List.of(VertexDiscs.inDepth(graph, placement, viewed.get(2))), null);
        return points.with(new Solid(shapes, new int[0]));
    }

    private static List<double[]> denoisedAxes(List<double[]> axes, List<ShownSignal> signals) {
        return axes.stream()
                .flatMap(axis -> signals.stream()
                        .filter(signal -> Arrays.equals(signal.noisy(), axis))
                        .limit(1))
                .map(ShownSignal::denoised)
                .toList();
    }
}
