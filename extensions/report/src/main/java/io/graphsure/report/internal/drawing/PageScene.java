package io.graphsure.report.internal.drawing;

import io.graphsure.report.internal.layout.Box;
import java.util.Arrays;
import java.util.List;

/**
 * What the page's script draws, at any zoom and from any side. Lengths are pixels of the whole picture, with y pointing
 * down and z towards the viewer. A mark is the number of a vertex among those that the page holds.
 *
 * @param vertices each mark's vertex, ascending
 * @param shapes the x, y and z of each mark in turn: as given and then, if a mesh was denoised, as they became. A mark
 *     that has no place has NaN
 * @param sizes the radius of each mark's disc, or 0 if it has none
 * @param links two marks for each line between dots, three for each face, or a mark and a count of corners for each
 *     ring
 * @param corners the x and y of the rings' corners, in turn
 * @param insets the boxes that hold distant parts of the graph
 * @param stations the x and y of points that are only ringed, in turn
 * @param note sentences that tell the reader what is drawn
 */
@SuppressWarnings("ArrayRecordComponent")
public record PageScene(
        Style style,
        boolean turns,
        int height,
        int[] vertices,
        List<double[]> shapes,
        double[] sizes,
        int[] links,
        double[] corners,
        List<Box> insets,
        double[] stations,
        String note) {
    /** How the marks are drawn. */
    public enum Style {
        /** As dots, which lines may join. */
        DOTS,
        /** Each fills the area around it. */
        CELLS,
        /** Each fills its outline. */
        REGIONS,
        /** As the corners of lit faces. */
        SURFACE,
        /** As points, the near ones brighter. */
        CLOUD
    }

    /** Returns the mark of a vertex, or -1 if the page does not hold it. */
    public int markOf(int vertex) {
        return Math.max(-1, Arrays.binarySearch(vertices, vertex));
    }

    /** Returns the marks of those among some vertices that the page holds. */
    public int[] marksOf(int[] some) {
        return Arrays.stream(some).map(this::markOf).filter(mark -> mark >= 0).toArray();
    }

    /** Returns the coordinates of some points, those of one point after another. */
    static double[] interleaved(List<double[]> axes, int[] points) {
        double[] all = new double[axes.size() * points.length];
        Arrays.setAll(all, i -> axes.get(i % axes.size())[points[i / axes.size()]]);
        return all;
    }
}
