package io.graphsure.report.internal.layout;

import java.util.Arrays;

/**
 * Moves vertices until their distances in the plane match those in the graph (Gansner, Koren and North, "Graph drawing
 * by stress majorization", 2004). A sweep costs the square of the number of vertices.
 */
final class Stress {
    static final int SWEEPS = 50;

    private Stress() {}

    static void reduce(Points points, Hops hops) {
        float[][] distances = new float[points.count()][];
        Arrays.setAll(distances, hops::from);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < distances.length; i++) {
                move(i, distances[i], points.x(), points.y());
            }
        }
    }

    private static void move(int i, float[] wanted, double[] x, double[] y) {
        double sumX = 0;
        double sumY = 0;
        double weights = 0;
        for (int j = 0; j < wanted.length; j++) {
            if (j != i) {
                double dx = x[i] - x[j];
                double dy = y[i] - y[j];
                double stretch = wanted[j] / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double weight = 1.0 / (wanted[j] * wanted[j]);
                sumX += weight * (x[j] + stretch * dx);
                sumY += weight * (y[j] + stretch * dy);
                weights += weight;
            }
        }
        x[i] = sumX / weights;
        y[i] = sumY / weights;
    }
}
