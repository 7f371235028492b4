package io.graphsure.report.internal.layout;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Classical scaling from the distances to a few well-spread vertices (Brandes and Pich, "Eigensolver methods for
 * progressive multidimensional scaling of large data", 2006). It costs one search for each pivot.
 */
final class PivotMds {
    private PivotMds() {}

    /** Returns a layout in which an edge is about 1 long. It needs from two pivots to one for each vertex. */
    static Points layout(Hops hops, int pivots) {
        float[][] columns = distancesToPivots(hops, pivots);
        double reach = columns[0][farthest(columns[0])];
        squareAndCenter(columns);
        double[][] axes = MainDirections.of(columns, 2);
        double[] x = withTrueSpread(MainDirections.project(columns, axes[0]));
        double[] y = withTrueSpread(MainDirections.project(columns, axes[1]));
        Points points = new Points(x, y).fittedTo(new Box(0, 0, reach, reach));
        // Vertices at the same distances from all pivots, such as a hub's leaves, would hide one another.
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < points.count(); i++) {
            double angle = random.nextDouble(2 * Math.PI);
            double radius = 0.3 * Math.sqrt(random.nextDouble());
            points.x()[i] += radius * Math.cos(angle);
            points.y()[i] += radius * Math.sin(angle);
        }
        return points;
    }

    private static float[][] distancesToPivots(Hops hops, int pivots) {
        float[][] columns = new float[pivots][];
        float[] toNearestPivot = new float[hops.vertexCount()];
        Arrays.fill(toNearestPivot, Float.POSITIVE_INFINITY);
        int pivot = farthest(hops.from(0));
        for (int p = 0; p < pivots; p++) {
            columns[p] = hops.from(pivot);
            for (int i = 0; i < toNearestPivot.length; i++) {
                toNearestPivot[i] = Math.min(toNearestPivot[i], columns[p][i]);
            }
            pivot = farthest(toNearestPivot);
        }
        return columns;
    }

    private static int farthest(float[] distances) {
        int farthest = 0;
        for (int i = 1; i < distances.length; i++) {
            if (distances[i] > distances[farthest]) {
                farthest = i;
            }
        }
        return farthest;
    }

    private static void squareAndCenter(float[][] columns) {
        double[] rowMeans = new double[columns[0].length];
        for (float[] column : columns) {
            double mean = 0;
            for (float distance : column) {
                mean += (double) distance * distance / column.length;
            }
            for (int i = 0; i < column.length; i++) {
                column[i] = (float) ((double) column[i] * column[i] - mean);
                rowMeans[i] += column[i] / columns.length;
            }
        }
        for (float[] column : columns) {
            for (int i = 0; i < column.length; i++) {
                column[i] -= (float) rowMeans[i];
            }
        }
    }

    /** The projection's length grows as the square of the layout's, which would flatten a long graph further. */
    private static double[] withTrueSpread(double[] projected) {
        double length = Math.sqrt(Arrays.stream(projected).map(p -> p * p).sum());
        double scale = length > 0 ? 1 / Math.sqrt(length) : 0;
        return Arrays.stream(projected).map(p -> p * scale).toArray();
    }
}
