package io.graphsure.mesh.internal.fit;

import io.graphsure.mesh.internal.noise.MeshNoise;
import io.graphsure.mesh.internal.surface.Surface;
import java.util.BitSet;

/** The fits that a {@link SurfaceBlend} is made of. */
enum SurfaceCandidate {
    FACETED,
    FIRM,
    GENTLE;

    double[] fit(Surface surface, double[] noisy, MeshNoise noise) {
        return fit(surface, noisy, noise, new BitSet());
    }

    /** Fits with next to no trust in the hidden vertices. */
    double[] fit(Surface surface, double[] noisy, MeshNoise noise, BitSet hidden) {
        return SurfaceFit.run(surface, noisy, noise, hidden, bends -> switch (this) {
            case FACETED -> new FacetedSprings(surface, bends);
            case FIRM -> new OrganicSprings(surface, bends, OrganicSprings.FIRM);
            case GENTLE -> new OrganicSprings(surface, bends, OrganicSprings.GENTLE);
        });
    }
}
