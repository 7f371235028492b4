package io.graphsure.mesh.internal.fit;

import io.graphsure.core.execution.ProgressListener;
import io.graphsure.mesh.internal.noise.MeshNoise;
import io.graphsure.mesh.internal.surface.Surface;
import io.graphsure.mesh.internal.surface.SurfacePatches;
import io.graphsure.mesh.internal.surface.Vectors;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The candidates' surfaces, with the weights that the data gives them. A large mesh is judged by some patches. */
public final class SurfaceBlend {
    private static final int PATCHES = 10;
    private static final int PATCH_VERTICES = 2_000;

    private final double[] points;
    private final Map<String, Double> weights = new LinkedHashMap<>();

    /** Fits a surface to its noisy points. */
    public SurfaceBlend(Surface surface, double[] noisy, MeshNoise noise, long seed, ProgressListener progress) {
        boolean whole = surface.vertexCount() <= 2 * PATCHES * PATCH_VERTICES;
        Surface sample = whole ? surface : SurfacePatches.of(surface, noisy, PATCHES, PATCH_VERTICES);
        double[] sampled = whole ? noisy : sample.select(noisy);
        Function<SurfaceCandidate, double[]> fits = candidate -> candidate.fit(surface, noisy, noise);
        Map<SurfaceCandidate, Double> shares;
        if (noise.isImpulsive()) {
            shares = Map.of(HoldOut.best(sample, sampled, noise, seed), 1.0);
        } else {
            SurfaceTrial trial = new SurfaceTrial(sample, sampled, noise, seed);
            shares = trial.weights();
            fits = whole ? trial::points : fits;
        }
        points = new double[noisy.length];
        for (SurfaceCandidate candidate : SurfaceCandidate.values()) {
            progress.progress("Denoising", weights.size() + 1L, SurfaceCandidate.values().length + 1L);
            double weight = shares.getOrDefault(candidate, 0.0);
            weights.put(candidate.name().toLowerCase(Locale.ROOT), weight);
            if (weight > 0) {
                double[] fitted = fits.apply(candidate);
                surface.forEachVertex(v -> Vectors.add(points, v, weight, fitted, v));
            }
        }
        Volume.restore(surface, points, noisy, noise.sigma());
    }

    /** Returns x, y and z of each vertex. The array is not a copy. */
    public double[] points() {
        return points;
    }

    /** Returns each candidate's share, by its name. */
    public Map<String, Double> weights() {
        return weights;
    }
}
