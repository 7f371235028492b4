package io.graphsure.mesh.internal.fit;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Mixer;
import io.graphsure.core.pipeline.Objective;
import io.graphsure.mesh.internal.noise.MeshNoise;
import io.graphsure.mesh.internal.surface.Surface;
import io.graphsure.mesh.internal.surface.Vectors;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Runs every candidate, and weighs them by SURE for the heights along the normals. A candidate's divergence is how far
 * it follows a small random lift of each vertex.
 */
final class SurfaceTrial {
    /** The lift, in standard deviations. A smaller one would only feel whether single creases come and go. */
    private static final double LIFT = 0.25;

    /**
     * A little of a rounded edge lowers the error in position, but spoils the normals beside it. So the organic fit
     * gets no weight until SURE gives it the first share, and all at the second.
     */
    private static final double LEAST_ORGANIC = 0.35;

    private static final double WHOLLY_ORGANIC = 0.8;

    /** A smaller share gains next to nothing, and would cost a large mesh a whole fit. */
    private static final double LEAST_SHARE = 0.15;

    private final Map<SurfaceCandidate, double[]> fits = new EnumMap<>(SurfaceCandidate.class);
    private final Map<SurfaceCandidate, Double> weights = new EnumMap<>(SurfaceCandidate.class);
    private final Surface surface;
    private final double[] noisy;
    private final MeshNoise noise;
    private final double[] normals;
    private final double[] lifts;

    /** A fit's heights above the noisy vertices, in units of sigma, and its divergence. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Outcome(double[] heights, double divergence) {
        Outcome towards(Outcome other, double share) {
            return new Outcome(
                    IntStream.range(0, heights.length)
                            .mapToDouble(v -> heights[v] + share * (other.heights[v] - heights[v]))
                            .toArray(),
                    divergence + share * (other.divergence - divergence));
        }

        /** Returns the share of the other in the blend of the two that has the least SURE. */
        double bestShareOf(Outcome other) {
            double across = Rows.dot(heights, other.heights);
            double[][] gram = {{Rows.dot(heights, heights), across}, {across, Rows.dot(other.heights, other.heights)}};
            return Mixer.weigh(Objective.of(gram, new double[] {divergence, other.divergence}))[1];
        }
    }

    SurfaceTrial(Surface surface, double[] noisy, MeshNoise noise, long seed) {
        this.surface = surface;
        this.noisy = noisy;
        this.noise = noise;
        normals = surface.normals(points(SurfaceCandidate.FIRM), 0);
        lifts = new SplittableRandom(seed)
                .ints(surface.vertexCount(), 0, 2)
                .mapToDouble(bit -> bit == 0 ? -LIFT : LIFT)
                .toArray();

        Outcome firm = outcome(SurfaceCandidate.FIRM);
        Outcome gentle = outcome(SurfaceCandidate.GENTLE);
        double gentleShare = settled(firm.bestShareOf(gentle));
        double share = outcome(SurfaceCandidate.FACETED).bestShareOf(firm.towards(gentle, gentleShare));
        double organic = settled((share - LEAST_ORGANIC) / (WHOLLY_ORGANIC - LEAST_ORGANIC));
        weights.put(SurfaceCandidate.FACETED, 1 - organic);
        weights.put(SurfaceCandidate.FIRM, organic * (1 - gentleShare));
        weights.put(SurfaceCandidate.GENTLE, organic * gentleShare);
    }

    private Outcome outcome(SurfaceCandidate candidate) {
        double[] fitted = points(candidate);
        double[] lifted = noisy.clone();
        surface.forEachVertex(v -> Vectors.add(lifted, v, lifts[v] * noise.sigma(), normals, v));
        double[] heights = heights(fitted);
        double[] followed = heights(candidate.fit(surface, lifted, noise));
        return new Outcome(
                heights,
                IntStream.range(0, lifts.length)
                        .mapToDouble(v -> (followed[v] - heights[v]) / lifts[v])
                        .sum());
    }

    private double[] heights(double[] points) {
        return IntStream.range(0, lifts.length)
                .mapToDouble(
                        v -> (Vectors.dot(normals, v, points, v) - Vectors.dot(normals, v, noisy, v)) / noise.sigma())
                .toArray();
    }

    private static double settled(double share) {
        if (share < LEAST_SHARE) {
            return 0;
        }
        return share > 1 - LEAST_SHARE ? 1 : share;
    }

    double[] points(SurfaceCandidate candidate) {
        return fits.computeIfAbsent(candidate, absent -> candidate.fit(surface, noisy, noise));
    }

    Map<SurfaceCandidate, Double> weights() {
        return weights;
    }
}
