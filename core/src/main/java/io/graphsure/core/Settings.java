package io.graphsure.core;

import io.graphsure.core.internal.mixture.Candidate;
import io.graphsure.core.internal.mixture.Named;
import io.graphsure.core.spectral.EngineKind;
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

/** A builder's settings once they are checked and its plug-ins are found. */
record Settings(
        SpectralEngine engine,
        boolean automatic,
        List<Candidate> candidates,
        Named<NoiseModel> noise,
        Named<SigmaEstimator> sigma,
        ThresholdScope scope,
        Scaling scaling,
        ValueRange range) {

    /** The source of a sigma that was not estimated. */
    static final String GIVEN = "given";

    /**
     * Returns whether all the work can be done on the renumbered graph. Only our own plug-ins are known to hold no data
     * of their own about the vertices.
     */
    boolean allowsRenumbering() {
        boolean ownSigma = sigma.name().equals(GIVEN) || sigma.name().startsWith(DefaultCandidates.SIGMA + ":");
        return engine.kind() == EngineKind.CHEBYSHEV
                && ownSigma
                && automatic
                && candidates.size()
                        == DefaultCandidates.automatic(engine.effort()).size();
    }

    Map<String, String> provenance() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("method", automatic ? "automatic" : candidates.size() > 1 ? "mixture" : "single");
        if (candidates.size() == 1) {
            settings.put("frame", candidates.get(0).frame().name());
            settings.put("rule", candidates.get(0).rule().name());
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
