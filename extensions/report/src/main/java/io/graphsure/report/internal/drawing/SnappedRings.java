package io.graphsure.report.internal.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Outlines with few enough corners for a page. Corners move to a grid, so that neighbours still share their borders.
 *
 * @param rings the vertex and the number of corners of each ring
 * @param corners x and y in turn
 */
@SuppressWarnings("ArrayRecordComponent")
record SnappedRings(int[] rings, double[] corners) {
    private static final int MOST_CORNERS = 300_000;
    private static final double FINEST_STEP = 1.0 / 32;

    /** Takes the finest grid that is coarse enough. */
    static SnappedRings of(List<double[][]> outlines) {
        for (double step = FINEST_STEP; ; step *= 2) {
            SnappedRings snapped = onGrid(outlines, step);
            if (snapped.corners.length <= 2 * MOST_CORNERS) {
                return snapped;
            }
        }
    }

    private static SnappedRings onGrid(List<double[][]> outlines, double step) {
        IntStream.Builder rings = IntStream.builder();
        DoubleStream.Builder corners = DoubleStream.builder();
        for (int v = 0; v < outlines.size(); v++) {
            for (double[] given : outlines.get(v)) {
                double[] ring = snapped(given, step);
                if (ring.length / 2 >= 3) {
                    rings.add(v).add(ring.length / 2);
                    Arrays.stream(ring).forEach(corners);
                }
            }
        }
        return new SnappedRings(rings.build().toArray(), corners.build().toArray());
    }

    private static double[] snapped(double[] ring, double step) {
        double[] kept = new double[ring.length];
        int length = 0;
        for (int at = 0; at < ring.length; at += 2) {
            double x = step * Math.rint(ring[at] / step);
            double y = step * Math.rint(ring[at + 1] / step);
            if (length == 0 || x != kept[length - 2] || y != kept[length - 1]) {
                kept[length++] = x;
                kept[length++] = y;
            }
        }
        return Arrays.copyOf(kept, length);
    }
}
