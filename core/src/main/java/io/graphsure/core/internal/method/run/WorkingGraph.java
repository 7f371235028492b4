package io.graphsure.core.internal.method.run;

import io.graphsure.core.graph.Renumbering;
import io.graphsure.core.internal.method.mixture.SignalMixture;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.transform.Transform;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The graph as the plug-ins see it. That is the caller's, or its renumbering if that is faster and every plug-in allows
 * it. Signals go in through {@link Renumbering#apply} and come back through {@link Renumbering#undo}.
 *
 * <p>The automatic method, which promises no particular bands, also gets the quickest engine and no {@link Hubs}.
 *
 * @param engine the engine in the working order
 * @param noise the noise in the working order
 * @param unnumbered the same engine in the caller's order
 */
public record WorkingGraph(
        Renumbering order, SpectralEngine engine, Noise noise, SpectralEngine unnumbered, Noise callersNoise) {

    /** Chooses the engine and the order, and prepares the noise model on the caller's graph. */
    public static WorkingGraph of(SpectralEngine callers, SignalMethod method) {
        SpectralEngine chosen = Settings.isAutomatic(method.plan()) && method.allowsRenumbering()
                ? callers.quickestOn(Hubs.weakened(callers.graph()))
                : callers;
        boolean renumbers = chosen.kind() == EngineKind.CHEBYSHEV && method.allowsRenumbering();
        Renumbering order = renumbers ? chosen.graph().renumbering() : Renumbering.identity(chosen.graph());
        NoiseMap map = checked(method.noise().map(model -> model.prepare(callers.graph())));
        Noise callersNoise = Noise.of(chosen, map);
        if (order.isIdentity()) {
            return new WorkingGraph(order, chosen, callersNoise, chosen, callersNoise);
        }
        SpectralEngine engine = chosen.renumbered();
        Noise noise = Noise.of(engine, callersNoise.isWhite() ? map : z -> order.apply(map.apply(order.undo(z))));
        return new WorkingGraph(order, engine, noise, chosen, callersNoise);
    }

    @SuppressWarnings("ReferenceEquality")
    private static NoiseMap checked(Named<NoiseMap> map) {
        return map.value() == NoiseMap.WHITE
                ? map.value()
                : z -> map.checked(map.call(() -> map.value().apply(z)), z.length);
    }

    /** Returns a mixture's transforms by name, in the caller's numbering. If that differs, they are prepared again. */
    public Map<String, Transform> callersTransforms(SignalMixture mixture) {
        Map<String, Transform> transforms = new LinkedHashMap<>();
        if (order.isIdentity()) {
            mixture.transforms().forEach(named -> transforms.put(named.name(), named.value()));
        } else {
            mixture.candidates()
                    .forEach(each -> transforms.computeIfAbsent(
                            each.frame().name(), name -> each.frame().value().prepare(unnumbered)));
        }
        return Collections.unmodifiableMap(transforms);
    }
}
