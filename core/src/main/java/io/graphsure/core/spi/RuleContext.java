package io.graphsure.core.spi;

import io.graphsure.core.noise.CoefficientNoise;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.transform.Transform;

/** What a {@link ThresholdRule} is given before it sees a signal. Thread-safe. */
public final class RuleContext {
    private final SpectralEngine engine;
    private final Transform transform;
    private final CoefficientNoise noise;
    private final ThresholdScope scope;
    private final Scaling scaling;

    private RuleContext(
            SpectralEngine engine, Transform transform, Noise noise, ThresholdScope scope, Scaling scaling) {
        this.engine = engine;
        this.transform = transform;
        this.noise = noise.in(transform);
        this.scope = scope;
        this.scaling = scaling;
    }

    /** Creates a context, and measures the noise in the frame. The denoiser does this; so may a test. */
    public static RuleContext of(
            SpectralEngine engine, Transform transform, Noise noise, ThresholdScope scope, Scaling scaling) {
        return new RuleContext(engine, transform, noise, scope, scaling);
    }

    /** Returns the graph, its filters and the threads that may be used. */
    public SpectralEngine engine() {
        return engine;
    }

    /** Returns the frame whose coefficients the rule gets. */
    public Transform transform() {
        return transform;
    }

    /** Returns the noise in those coefficients when sigma is 1. */
    public CoefficientNoise noise() {
        return noise;
    }

    /** Returns which coefficients share a threshold. */
    public ThresholdScope scope() {
        return scope;
    }

    /** Returns how thresholds are scaled. */
    public Scaling scaling() {
        return scaling;
    }
}
