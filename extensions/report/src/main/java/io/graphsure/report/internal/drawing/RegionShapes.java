package io.graphsure.report.internal.drawing;

import io.graphsure.report.internal.layout.Placement;
import java.util.stream.IntStream;

/** Draws each vertex as the region within its outline. */
final class RegionShapes {
    /** More borders would hide the colours. */
    private static final int MOST_WITH_BORDERS = 5_000;

    private static final int BORDER_LIGHT = 170;
    private static final double LEAST_RADIUS = 1;

    private RegionShapes() {}

    /** Small regions lie above large ones, and one that is smaller than a pixel still gets a few. */
    static Raster paint(Placement placement) {
        Raster raster = new Raster(placement.height());
        for (int v = 0; v < placement.outlines().size(); v++) {
            int vertex = v;
            double[][] rings = placement.outlines().get(v);
            if (rings.length > 0 && !fill(crossings(rings), vertex, raster)) {
                Raster.disc(
                        rings[0][0],
                        rings[0][1],
                        LEAST_RADIUS,
                        (x, y, distance) -> raster.claim(x, y, 0, vertex, Raster.FULL_LIGHT));
            }
        }
        if (placement.outlines().size() <= MOST_WITH_BORDERS) {
            darkenBorders(raster);
        }
        return raster;
    }

    /** Returns, in order, the first pixel after each place where a ring crosses the middle of a row. */
    private static int[] crossings(double[][] rings) {
        IntStream.Builder pixels = IntStream.builder();
        for (double[] ring : rings) {
            for (int from = 0; from < ring.length; from += 2) {
                int to = (from + 2) % ring.length;
                double top = Math.min(ring[from + 1], ring[to + 1]);
                double bottom = Math.max(ring[from + 1], ring[to + 1]);
                for (int y = (int) Math.ceil(top - 0.5); y + 0.5 < bottom; y++) {
                    double x = ring[from]
                            + (ring[to] - ring[from]) * (y + 0.5 - ring[from + 1]) / (ring[to + 1] - ring[from + 1]);
                    pixels.add(y * Raster.WIDTH + (int) Math.round(x));
                }
            }
        }
        return pixels.build().sorted().toArray();
    }

    /** Fills between every other pair of crossings, which leaves the holes. Returns whether that took any pixel. */
    private static boolean fill(int[] crossings, int vertex, Raster raster) {
        int area = 0;
        for (int i = 0; i + 1 < crossings.length; i += 2) {
            area += crossings[i + 1] - crossings[i];
        }
        for (int i = 0; i + 1 < crossings.length; i += 2) {
            for (int pixel = crossings[i]; pixel < crossings[i + 1]; pixel++) {
                raster.claim(pixel % Raster.WIDTH, pixel / Raster.WIDTH, area, vertex, Raster.FULL_LIGHT);
            }
        }
        return area > 0;
    }

    private static void darkenBorders(Raster raster) {
        int[] shown = raster.vertices;
        for (int pixel = 0; pixel + Raster.WIDTH < shown.length; pixel++) {
            if (shown[pixel] != shown[pixel + 1] || shown[pixel] != shown[pixel + Raster.WIDTH]) {
                raster.light[pixel] = (byte) BORDER_LIGHT;
            }
        }
    }
}
