package io.graphsure.report.internal.drawing;

import io.graphsure.report.internal.drawing.PageScene.Style;
import io.graphsure.report.internal.layout.Geometry;
import io.graphsure.report.internal.layout.MapLayout;
import io.graphsure.report.internal.layout.Placement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes the page's scene of the places at which values were predicted, with the graph's vertices ringed among them. */
public final class PlaceScene {
    private static final int MOST_DOTS = 1_000;
    private static final int MOST_STATIONS = 2_000;
    private static final int SAMPLE = 101;

    /** A place inside a grid has four neighbours, the farthest of which is the longer side of a cell away. */
    private static final int NEIGHBORS = 4;

    private PlaceScene() {}

    /** Takes the x and y of the places, in the units of the graph's geometry. */
    public static PageScene of(List<double[]> places, Geometry geometry) {
        int count = places.get(0).length;
        boolean ringed = geometry.axes().size() == 2 && geometry.axes().get(0).length <= MOST_STATIONS;
        List<double[]> all = IntStream.range(0, 2)
                .mapToObj(axis -> DoubleStream.concat(
                                Arrays.stream(places.get(axis)),
                                ringed ? Arrays.stream(geometry.axes().get(axis)) : DoubleStream.empty())
                        .toArray())
                .toList();
        Placement placement = MapLayout.whole(new Geometry(geometry.kind(), all));
        List<double[]> axes =
                List.of(Arrays.copyOf(placement.x(), count), Arrays.copyOf(placement.y(), count), new double[count]);
        VertexSample thinning = VertexSample.of(axes, IntStream.empty());
        boolean fills = count > MOST_DOTS || isGrid(places);
        double[] sizes = new double[thinning.kept().length];
        Arrays.fill(
                sizes,
                fills
                        ? Math.max(thinning.cell(), VertexDiscs.REACH * spacing(axes.get(0), axes.get(1)))
                        : Network.radius(count));
        double[] stations = PageScene.interleaved(
                List.of(placement.x(), placement.y()),
                IntStream.range(count, placement.x().length).toArray());
        return new PageScene(
                fills ? Style.CELLS : Style.DOTS,
                false,
                placement.height(),
                thinning.kept(),
                List.of(PageScene.interleaved(axes, thinning.kept())),
                sizes,
                new int[0],
                new double[0],
                List.of(),
                stations,
                "These places have no readings." + (ringed ? " Rings mark the vertices that have." : "")
                        + thinning.note("places"));
    }

    /** A grid may be cut to an outline, so it need not have every crossing of its rows and columns. */
    private static boolean isGrid(List<double[]> places) {
        long count = places.get(0).length;
        long columns = Arrays.stream(places.get(0)).distinct().count();
        long rows = Arrays.stream(places.get(1)).distinct().count();
        return count > NEIGHBORS && columns * rows <= 3 * count;
    }

    /** Returns the median distance to the farthest of a place's nearest neighbours, over a sample of the places. */
    private static double spacing(double[] x, double[] y) {
        double[] distances = IntStream.range(0, SAMPLE)
                .map(i -> (int) ((long) i * x.length / SAMPLE))
                .mapToDouble(from -> neighborDistance(x, y, from))
                .sorted()
                .toArray();
        return distances[SAMPLE / 2];
    }

    private static double neighborDistance(double[] x, double[] y, int from) {
        // The place itself is among the nearest.
        double[] nearest = new double[NEIGHBORS + 1];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int to = 0; to < x.length; to++) {
            double squared = (x[to] - x[from]) * (x[to] - x[from]) + (y[to] - y[from]) * (y[to] - y[from]);
            if (squared < nearest[NEIGHBORS]) {
                nearest[NEIGHBORS] = squared;
                Arrays.sort(nearest);
            }
        }
        return Math.sqrt(nearest[NEIGHBORS]);
    }
}
