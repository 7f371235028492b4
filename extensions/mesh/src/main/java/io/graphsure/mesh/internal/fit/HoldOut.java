package io.graphsure.mesh.internal.fit;

import io.graphsure.mesh.internal.noise.MeshNoise;
import io.graphsure.mesh.internal.surface.Surface;
import io.graphsure.mesh.internal.surface.Vectors;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Chooses a candidate by how it predicts vertices that it has not seen. This serves for impulsive noise, where SURE
 * would need each vertex's unknown variance.
 */
final class HoldOut {
    private static final double HIDDEN_SHARE = 0.1;

    /** Errors below this many sigma count alike. */
    private static final double NEGLIGIBLE = 0.03;

    /**
     * The gentle fit keeps what noise the trusted vertices have. That spoils its normals, but hardly its predictions.
     */
    private static final double GENTLE_HANDICAP = 0.1;

    private HoldOut() {}

    static SurfaceCandidate best(Surface surface, double[] noisy, MeshNoise noise, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BitSet hidden = new BitSet();
        IntStream.range(0, surface.vertexCount())
                .filter(v -> random.nextDouble() < HIDDEN_SHARE)
                .forEach(hidden::set);
        double[] normals = surface.normals(noisy, 2);
        // Even the first guess must not see a hidden vertex's height.
        double[] shown = noisy.clone();
        hidden.stream().forEach(v -> {
            double height = IntStream.range(
                            surface.graph().firstArc(v), surface.graph().firstArc(v + 1))
                    .mapToDouble(arc ->
                            Vectors.along(normals, v, noisy, v, surface.graph().target(arc)))
                    .average()
                    .orElse(0);
            Vectors.add(shown, v, height, normals, v);
        });
        Map<SurfaceCandidate, Double> losses = new EnumMap<>(SurfaceCandidate.class);
        for (SurfaceCandidate candidate : SurfaceCandidate.values()) {
            double[] fitted = candidate.fit(surface, shown, noise, hidden);
            double loss = hidden.stream()
                    .mapToDouble(v ->
                            (Vectors.dot(normals, v, fitted, v) - Vectors.dot(normals, v, noisy, v)) / noise.sigma())
                    // The logarithm keeps the impulses among the hidden vertices from deciding.
                    .map(error -> Math.log(NEGLIGIBLE * NEGLIGIBLE + error * error))
                    .sum();
            losses.put(
                    candidate,
                    loss + (candidate == SurfaceCandidate.GENTLE ? GENTLE_HANDICAP * hidden.cardinality() : 0));
        }
        return Collections.min(losses.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
