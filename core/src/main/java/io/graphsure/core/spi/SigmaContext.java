package io.graphsure.core.spi;

import io.graphsure.core.noise.Noise;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.transform.Transform;

/** What a {@link SigmaEstimator} is given. Thread-safe. */
public final class SigmaContext {
    private final SpectralEngine engine;
    private final Noise noise;
    private final Transform transform;

    private SigmaContext(SpectralEngine engine, Noise noise, Transform transform) {
        this.engine = engine;
        this.noise = noise;
        this.transform = transform;
    }

    /** Creates a context. The denoiser does this; so may a test. */
    public static SigmaContext of(SpectralEngine engine, Noise noise, Transform transform) {
        return new SigmaContext(engine, noise, transform);
    }

    /** Returns the graph and its filters. */
    public SpectralEngine engine() {
        return engine;
    }

    /** Returns the noise when sigma is 1. For a signal with missing values, see {@link Noise#observedAs}. */
    public Noise noise() {
        return noise;
    }

    /** Returns the denoiser's frame, or the first of them. */
    public Transform transform() {
        return transform;
    }
}
