package io.graphsure.report.internal.drawing;

import io.graphsure.report.internal.layout.Camera;
import io.graphsure.report.internal.layout.Placement;
import java.util.List;

/** Draws a mesh with flat shading, which shows its roughness. A pixel belongs to its triangle's nearest corner. */
final class SurfaceView {
    private static final double[] LAMP = {-0.36, 0.48, 0.8};
    private static final int LIGHT_LEVELS = 28;
    private static final int LIGHT_STEP = 5;

    /** A surface covers the picture a few times. Far more means that its triangles are not faces. */
    private static final double MOST_LAYERS = 200;

    private final int[] corners;
    private final Placement placement;
    private final List<double[]> shape;
    private final double[] nearness;

    /** Takes three corners for each triangle, and the vertices in the picture and in the camera's view. */
    SurfaceView(int[] corners, Placement placement, List<double[]> shape) {
        this.corners = corners;
        this.placement = placement;
        this.shape = shape;
        nearness = shape.get(2);
    }

    /** Returns the brightness for an exposure from 0 to 1. Having few levels keeps the page small. */
    static int light(double exposure) {
        return Raster.FULL_LIGHT - LIGHT_STEP * (int) Math.round((1 - exposure) * LIGHT_LEVELS);
    }

    boolean isDrawable() {
        double pixels = 0;
        for (int t = 0; t < corners.length; t += 3) {
            pixels += (most(placement.x(), t) - least(placement.x(), t))
                    * (most(placement.y(), t) - least(placement.y(), t));
        }
        return corners.length > 0 && pixels <= MOST_LAYERS * Raster.WIDTH * placement.height();
    }

    Raster paint() {
        Raster raster = new Raster(placement.height());
        for (int t = 0; t < corners.length; t += 3) {
            fill(raster, t, light(exposure(corners[t], corners[t + 1], corners[t + 2])));
        }
        // A vertex in no triangle, such as the end of a wire, still gets a speck.
        boolean[] isCorner = new boolean[nearness.length];
        for (int corner : corners) {
            isCorner[corner] = true;
        }
        for (int v = 0; v < isCorner.length; v++) {
            int vertex = v;
            if (!isCorner[v]) {
                Raster.disc(
                        placement.x()[v],
                        placement.y()[v],
                        3,
                        (x, y, distance) -> raster.claim(x, y, -nearness[vertex], vertex, Raster.FULL_LIGHT));
            }
        }
        return raster;
    }

    private void fill(Raster raster, int t, int light) {
        int a = corners[t];
        int b = corners[t + 1];
        int c = corners[t + 2];
        double area = signedArea(b, c, placement.x()[a], placement.y()[a]);
        int left = (int) least(placement.x(), t);
        int right = (int) most(placement.x(), t);
        int bottom = (int) most(placement.y(), t);
        for (int y = (int) least(placement.y(), t); y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                double ofA = signedArea(b, c, x + 0.5, y + 0.5) / area;
                double ofB = signedArea(c, a, x + 0.5, y + 0.5) / area;
                double ofC = 1 - ofA - ofB;
                if (Math.min(ofA, Math.min(ofB, ofC)) >= -1e-9) {
                    int nearest = ofA >= Math.max(ofB, ofC) ? a : ofB >= ofC ? b : c;
                    raster.claim(x, y, -(ofA * nearness[a] + ofB * nearness[b] + ofC * nearness[c]), nearest, light);
                }
            }
        }
    }

    private double signedArea(int from, int to, double x, double y) {
        double[] xs = placement.x();
        double[] ys = placement.y();
        return (xs[to] - xs[from]) * (y - ys[from]) - (ys[to] - ys[from]) * (x - xs[from]);
    }

    private double exposure(int a, int b, int c) {
        double[] normal = Camera.cross(side(a, b), side(a, c));
        double length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
        // Edges do not say which side is outside, so take the one that faces the viewer.
        double facing = Math.signum(normal[2]) * (normal[0] * LAMP[0] + normal[1] * LAMP[1] + normal[2] * LAMP[2]);
        return length > 0 ? Math.max(0, facing / length) : 0;
    }

    private double[] side(int from, int to) {
        double[] side = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            side[axis] = shape.get(axis)[to] - shape.get(axis)[from];
        }
        return side;
    }

    private double least(double[] axis, int t) {
        return Math.min(axis[corners[t]], Math.min(axis[corners[t + 1]], axis[corners[t + 2]]));
    }

    private double most(double[] axis, int t) {
        return Math.max(axis[corners[t]], Math.max(axis[corners[t + 1]], axis[corners[t + 2]]));
    }
}
