package io.graphsure.core.internal.method.mixture;

import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.numeric.Patches;
import io.graphsure.core.pipeline.SteinRisk;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.transform.Transform;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Tries a mixture on a few patches of a large graph, to find the frames that a signal clearly has no use for. A frame
 * that is merely no better stays, since the patches may have missed what it is good at.
 */
final class Audition {

    /** A frame is left out if it gets at most this weight, and its own error is this many times the mixture's. */
    private static final double MOST_WEIGHT = 0.15;

    private static final double CLEARLY_WORSE = 1.5;

    private final Patches patches;
    private final Noise noise;
    private final SignalMixture mixture;

    private Audition(Patches patches, Noise noise, SignalMixture mixture) {
        this.patches = patches;
        this.noise = noise;
        this.mixture = mixture;
    }

    /** Returns an audition under white noise, unless the graph is too small for one or has no patches. */
    static Optional<Audition> on(SpectralEngine engine, BiFunction<SpectralEngine, Noise, SignalMixture> mixtureOn) {
        if (!engine.extent().isWhole() || engine.effort() == Effort.HIGH) {
            return Optional.empty();
        }
        return Patches.of(engine.graph(), engine.seed()).map(patches -> {
            SpectralEngine small = SpectralEngine.builder(patches.graph())
                    .engineKind(EngineKind.CHEBYSHEV)
                    .laplacian(engine.laplacian())
                    .effort(Effort.LOW)
                    .seed(engine.seed())
                    .threads(engine.workers().threads())
                    .build();
            Noise noise = Noise.of(small, NoiseMap.WHITE);
            return new Audition(patches, noise, mixtureOn.apply(small, noise));
        });
    }

    /** Returns the frames to leave out for a filled signal. One with a single band costs too little for that. */
    BitSet uselessFrames(NoisySignal filled, Workers workers) {
        NoisySignal sampled = new NoisySignal(patches.pick(filled.values()), filled.sigma(), null);
        SteinRisk risk = Trial.risk(mixture.trials(sampled, noise), filled.sigma(), noise, workers);
        Blend best = Blend.minimizing(risk, 1, true);
        double variance = best.sigma() * best.sigma();
        BitSet useless = new BitSet();
        List<Named<Transform>> frames = mixture.transforms();
        for (int frame = 0; frame < frames.size(); frame++) {
            int[] own = mixture.candidatesOf(frame);
            SteinRisk alone = risk.among(own);
            double excess = alone.sure(Blend.minimizing(alone, 1, false).weights(), variance)
                    - risk.sure(best.weights(), variance);
            useless.set(
                    frame,
                    frames.get(frame).value().bandCount() > 1
                            && Arrays.stream(own)
                                            .mapToDouble(k -> best.weights()[k])
                                            .sum()
                                    <= MOST_WEIGHT
                            && excess
                                    > (CLEARLY_WORSE - 1)
                                            * best.meanSquaredError()
                                            * patches.graph().vertexCount());
        }
        return useless;
    }
}
