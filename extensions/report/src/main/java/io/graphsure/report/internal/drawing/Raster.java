package io.graphsure.report.internal.drawing;

import io.graphsure.report.internal.layout.Placement;
import java.util.Arrays;

/** A picture in the making: for each pixel, the vertex that it shows and how brightly it is lit. */
final class Raster {
    static final int WIDTH = Placement.WIDTH;
    static final int FULL_LIGHT = 255;

    private static final double HALF_LINE_WIDTH = 1.2;

    final int height;
    final int[] vertices;
    final byte[] light;
    private final float[] ranks;

    Raster(int height) {
        this.height = height;
        vertices = new int[WIDTH * height];
        light = new byte[vertices.length];
        ranks = new float[vertices.length];
        Arrays.fill(vertices, Drawing.BACKGROUND);
        Arrays.fill(light, (byte) FULL_LIGHT);
        Arrays.fill(ranks, Float.POSITIVE_INFINITY);
    }

    /** Gives a pixel to a vertex, unless it lies outside or is held at a lower rank. */
    void claim(int x, int y, double rank, int vertex, int brightness) {
        int pixel = y * WIDTH + x;
        if (x >= 0 && x < WIDTH && y >= 0 && y < height && rank < ranks[pixel]) {
            ranks[pixel] = (float) rank;
            vertices[pixel] = vertex;
            light[pixel] = (byte) brightness;
        }
    }

    /** Visits the pixels whose centres lie in a disc. */
    static void disc(double centerX, double centerY, double radius, DiscVisitor visitor) {
        for (int y = (int) (centerY - radius); y <= centerY + radius; y++) {
            for (int x = (int) (centerX - radius); x <= centerX + radius; x++) {
                double dx = x + 0.5 - centerX;
                double dy = y + 0.5 - centerY;
                if (dx * dx + dy * dy <= radius * radius) {
                    visitor.visit(x, y, Math.sqrt(dx * dx + dy * dy));
                }
            }
        }
    }

    /** Draws a grey line behind all vertices. */
    void line(double fromX, double fromY, double toX, double toY, int brightness) {
        int steps = 1 + (int) Math.hypot(toX - fromX, toY - fromY);
        for (int step = 0; step <= steps; step++) {
            disc(
                    fromX + (toX - fromX) * step / steps,
                    fromY + (toY - fromY) * step / steps,
                    HALF_LINE_WIDTH,
                    (x, y, distance) -> claim(x, y, Float.MAX_VALUE, Drawing.BACKGROUND, brightness));
        }
    }

    interface DiscVisitor {
        void visit(int x, int y, double distance);
    }
}
