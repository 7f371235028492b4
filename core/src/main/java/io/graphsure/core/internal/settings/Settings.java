package io.graphsure.core.internal.settings;

import io.graphsure.core.internal.mixture.Candidate;
import io.graphsure.core.internal.mixture.Mixture;
import io.graphsure.core.internal.util.Named;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.ThresholdScope;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A {@link Recipe} once it is checked and its plug-ins are found.
 *
 * @param extended whether the user added candidates
 */
public record Settings(
        boolean automatic,
        boolean extended,
        List<Candidate> candidates,
        Named<NoiseModel> noise,
        Named<SigmaEstimator> sigma,
        ThresholdScope scope,
        Scaling scaling,
        ValueRange range) {

    /** The source of a sigma that was not estimated. */
    static final String GIVEN = "given";

    /** Returns whether sigma is a number that the user gave. */
    public boolean isSigmaGiven() {
        return sigma.name().equals(GIVEN);
    }

    /**
     * Returns whether all the work can be done on the renumbered graph. Only our own plug-ins are known to hold no data
     * of their own about the vertices.
     */
    public boolean allowsRenumbering() {
        return automatic && !extended && (isSigmaGiven() || sigma.name().matches(DefaultCandidates.SIGMA + "(:.*)?"));
    }

    /** Prepares the candidates on an engine's graph. */
    public Mixture mixtureOn(SpectralEngine engine, Noise itsNoise) {
        return new Mixture(engine, itsNoise, candidates, scope, scaling);
    }

    /** Returns these settings and the engine's, by name. */
    public Map<String, String> provenance(SpectralEngine engine) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("method", automatic ? "automatic" : candidates.size() > 1 ? "mixture" : "single");
        if (candidates.size() == 1) {
            settings.put("frame", candidates.get(0).frame().name());
            settings.put("rule", candidates.get(0).rule().name());
        }
        if (extended) {
            settings.put(
                    "candidates",
                    candidates.stream()
                            .map(each -> each.frame().name() + " " + each.rule().name())
                            .collect(Collectors.joining("; ")));
        }
        settings.put("thresholds", lowerCase(scope));
        settings.put("scaling", lowerCase(scaling));
        settings.put("noise", noise.name());
        settings.put("sigma", sigma.name());
        settings.put("counts", Boolean.toString(range.counts()));
        settings.put("clip", range.least() + "," + range.most());
        settings.put("keepMissing", Boolean.toString(range.keepMissing()));
        settings.put("laplacian", lowerCase(engine.laplacian()));
        settings.put("engine", lowerCase(engine.kind()));
        settings.put("engineDetail", engine.description());
        settings.put("effort", lowerCase(engine.effort()));
        settings.put("seed", Long.toString(engine.seed()));
        return Collections.unmodifiableMap(settings);
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
