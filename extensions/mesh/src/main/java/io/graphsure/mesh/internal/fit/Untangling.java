package io.graphsure.mesh.internal.fit;

import io.graphsure.mesh.internal.noise.MeshNoise;
import io.graphsure.mesh.internal.surface.Surface;
import io.graphsure.mesh.internal.surface.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Removes the folds that strong noise makes, which springs would take for creases and keep. */
final class Untangling {
    private static final int LEAST_STEPS = 3;
    private static final double SMOOTHING_RATE = 0.7;

    /** A triangle is folding if the cosine between its normal and its corners' is less. */
    private static final double LEAST_COSINE = 0.25;

    /** The noise, in edges, from which triangles fold. */
    private static final double FOLDING_NOISE = 0.2;

    private Untangling() {}

    /** Returns the points smoothed along their normals alone, so that they do not drift over the surface. */
    static double[] firstGuess(Surface surface, double[] noisy, MeshNoise noise) {
        int steps = Math.max(LEAST_STEPS, (int) (8 * noise.perEdge() * noise.perEdge()));
        double[] normals = surface.normals(noisy, steps - 1);
        double[] points = noisy.clone();
        for (int step = 0; step < steps; step++) {
            double[] offsets = toCenters(surface, points);
            surface.forEachVertex(
                    v -> Vectors.add(points, v, SMOOTHING_RATE * Vectors.dot(normals, v, offsets, v), normals, v));
        }
        return points;
    }

    /**
     * Slides the corners of folding triangles towards their neighbours' centre, with their anchors, by under 2 sigma.
     */
    static void unfold(Surface surface, double[] points, double[] anchors, double[] normals, MeshNoise noise) {
        boolean[] folding = foldingCorners(surface, points, normals);
        if (IntStream.range(0, folding.length).noneMatch(v -> folding[v])) {
            return;
        }
        double[] offsets = toCenters(surface, points);
        // Faint noise folds nothing, so a thin triangle that seems to fold was made that way.
        double rate = (0.1 + 0.5 * noise.isotropy()) * Math.min(1, Math.pow(noise.perEdge() / FOLDING_NOISE, 2));
        surface.forEachVertex(v -> {
            if (folding[v]) {
                Vectors.add(offsets, v, -Vectors.dot(offsets, v, normals, v), normals, v);
                double distance = rate * Math.min(Vectors.normalize(offsets, v), 2 * noise.sigma());
                Vectors.add(points, v, distance, offsets, v);
                Vectors.add(anchors, v, distance, offsets, v);
            }
        });
    }

    private static boolean[] foldingCorners(Surface surface, double[] points, double[] normals) {
        int[] triangles = surface.triangles();
        boolean[] folding = new boolean[surface.vertexCount()];
        surface.forTriangles((from, to) -> {
            double[] normal = new double[3];
            double[] around = new double[3];
            for (int i = 3 * from; i < 3 * to; i += 3) {
                Vectors.normal(points, triangles[i], triangles[i + 1], triangles[i + 2], normal, 0);
                Arrays.fill(around, 0);
                for (int k = 0; k < 3; k++) {
                    Vectors.add(around, 0, 1, normals, triangles[i + k]);
                }
                double lengths = Math.sqrt(Vectors.dot(normal, 0, normal, 0) * Vectors.dot(around, 0, around, 0));
                for (int k = 0; k < 3 && Vectors.dot(normal, 0, around, 0) < LEAST_COSINE * lengths; k++) {
                    folding[triangles[i + k]] = true;
                }
            }
        });
        return folding;
    }

    private static double[] toCenters(Surface surface, double[] points) {
        double[] offsets = surface.pooled(points, 3, 1);
        surface.forEachVertex(v -> Vectors.add(offsets, v, -1, points, v));
        return offsets;
    }
}
