package io.graphsure.report.internal.drawing;

import io.graphsure.core.graph.Graph;
import io.graphsure.report.internal.drawing.PageScene.Style;
import io.graphsure.report.internal.layout.Placement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the page's scene of a graph, in the style of its {@link Drawing}. */
public final class GraphScene {
    private static final double[] NONE = {};
    private static final int MOST_FACES = 200_000;
    private static final double SPECK_RADIUS = 3;
    private static final double SOLID_RADIUS = Drawing.WIDTH / 2.0 - 20;

    private GraphScene() {}

    /** Takes the vertices that the page must hold even if it cannot hold all, the most important first. */
    public static PageScene of(Graph graph, Drawing drawing, IntStream wanted) {
        Solid solid = drawing.solid();
        return solid == null ? flat(graph, drawing, wanted) : solid(solid, drawing.network(), wanted);
    }

    private static PageScene flat(Graph graph, Drawing drawing, IntStream wanted) {
        Placement placement = drawing.placement();
        List<double[]> axes = List.of(placement.x(), placement.y(), new double[graph.vertexCount()]);
        VertexSample thinning = VertexSample.of(axes, wanted);
        int[] vertices = thinning.kept();
        double[] shape = PageScene.interleaved(axes, vertices);
        double[] sizes = new double[vertices.length];
        Network network = drawing.network();
        Style style = Style.CELLS;
        int[] links = {};
        double[] corners = NONE;
        if (network != null) {
            style = Style.DOTS;
            links = lines(network);
            Arrays.fill(sizes, network.radius());
        } else if (!placement.outlines().isEmpty() && thinning.cell() == 0) {
            SnappedRings rings = SnappedRings.of(placement.outlines());
            style = Style.REGIONS;
            links = rings.rings();
            corners = rings.corners();
            Arrays.setAll(shape, i -> placement.outlines().get(i / 3).length == 0 ? Double.NaN : shape[i]);
        } else {
            Arrays.setAll(
                    sizes, mark -> Math.max(thinning.cell(), VertexDiscs.reach(graph, placement, vertices[mark])));
        }
        return new PageScene(
                style,
                false,
                placement.height(),
                vertices,
                List.of(shape),
                sizes,
                links,
                corners,
                placement.insets(),
                NONE,
                placement.note() + thinning.note("vertices"));
    }

    private static PageScene solid(Solid solid, @Nullable Network network, IntStream wanted) {
        List<List<double[]>> shapes = inPixels(solid.shapes());
        VertexSample thinning = VertexSample.of(shapes.get(0), wanted);
        int[] vertices = thinning.kept();
        double[] sizes = new double[vertices.length];
        int[] links = faces(solid.triangles(), thinning);
        Style style = Style.SURFACE;
        if (network != null) {
            style = Style.DOTS;
            links = lines(network);
            Arrays.fill(sizes, network.radius());
        } else if (links.length == 0 || links.length > 3 * MOST_FACES) {
            style = Style.CLOUD;
            links = new int[0];
            Arrays.fill(sizes, VertexDiscs.LONE_RADIUS * Drawing.WIDTH / Math.sqrt(vertices.length));
        } else {
            // A vertex in no face, such as the end of a wire, still gets a speck.
            Arrays.fill(sizes, SPECK_RADIUS);
            Arrays.stream(links).forEach(corner -> sizes[corner] = 0);
        }
        return new PageScene(
                style,
                true,
                Drawing.WIDTH,
                vertices,
                shapes.stream()
                        .map(axes -> PageScene.interleaved(axes, vertices))
                        .toList(),
                sizes,
                links,
                NONE,
                List.of(),
                NONE,
                "Vertices lie at their coordinates in space." + thinning.note("vertices"));
    }

    /** Centres the shapes, at the size at which the first stays within the picture however it is turned. */
    private static List<List<double[]>> inPixels(List<List<double[]>> shapes) {
        List<double[]> first = shapes.get(0);
        double[] center = first.stream()
                .map(axis -> Arrays.stream(axis).summaryStatistics())
                .mapToDouble(range -> range.getMin() / 2 + range.getMax() / 2)
                .toArray();
        double radius = Math.sqrt(IntStream.range(0, first.get(0).length)
                .mapToDouble(v -> Math.pow(first.get(0)[v] - center[0], 2)
                        + Math.pow(first.get(1)[v] - center[1], 2)
                        + Math.pow(first.get(2)[v] - center[2], 2))
                .max()
                .orElse(0));
        double scale = radius > 0 ? SOLID_RADIUS / radius : 0;
        double middle = Drawing.WIDTH / 2.0;
        return shapes.stream()
                .map(axes -> List.of(
                        Arrays.stream(axes.get(0))
                                .map(x -> middle + scale * (x - center[0]))
                                .toArray(),
                        Arrays.stream(axes.get(1))
                                .map(y -> middle - scale * (y - center[1]))
                                .toArray(),
                        Arrays.stream(axes.get(2))
                                .map(z -> scale * (z - center[2]))
                                .toArray()))
                .toList();
    }

    /** Leaves out the faces that have shrunk to a line or a point. */
    private static int[] faces(int[] triangles, VertexSample thinning) {
        IntStream.Builder faces = IntStream.builder();
        for (int t = 0; t < triangles.length; t += 3) {
            int a = thinning.markOf(triangles[t]);
            int b = thinning.markOf(triangles[t + 1]);
            int c = thinning.markOf(triangles[t + 2]);
            if (a != b && b != c && c != a) {
                faces.add(a).add(b).add(c);
            }
        }
        return faces.build().toArray();
    }

    /** Dots are never so many as to be thinned, so their marks are their vertices. */
    private static int[] lines(Network network) {
        IntStream.Builder ends = IntStream.builder();
        network.forEachLine((source, target, weight) -> ends.add(source).add(target));
        return ends.build().toArray();
    }
}
