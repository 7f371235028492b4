package io.graphsure.report.internal.content;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.pipeline.Family;
import java.util.Map;

/** What a signal's values are, which decides the words for them and whether they have a sigma. */
public enum Quantity {
    /** Values with additive noise. */
    MEASUREMENTS("Noisy", "Denoised"),
    /** Values whose sigma is on another scale, such as that of their logarithms. */
    RESCALED("Noisy", "Denoised"),
    /** Directions, which go around the circle. */
    ANGLES("Noisy", "Denoised"),
    /** Counts whose sigma is on Anscombe's scale. */
    STABILIZED_COUNTS("Raw count", "Denoised"),
    /** Poisson counts. */
    COUNTS("Raw count", "Denoised"),
    /** Poisson counts over their exposure. */
    RATES("Raw rate", "Denoised rate"),
    /** Successes over their trials. */
    PROPORTIONS("Raw proportion", "Denoised proportion");

    private final String rawTitle;
    private final String denoisedTitle;

    Quantity(String rawTitle, String denoisedTitle) {
        this.rawTitle = rawTitle;
        this.denoisedTitle = denoisedTitle;
    }

    static Quantity of(DenoiseResult result, boolean hasExposure) {
        Map<String, String> provenance = result.provenance();
        String family = provenance.getOrDefault("family", Family.GAUSSIAN);
        if (family.equals("proportions")) {
            return PROPORTIONS;
        }
        if (hasExposure || provenance.containsKey("exposure")) {
            return RATES;
        }
        if (provenance.containsKey("risk")) {
            return COUNTS;
        }
        return switch (family) {
            case "angles" -> ANGLES;
            case "counts" -> STABILIZED_COUNTS;
            case Family.GAUSSIAN -> MEASUREMENTS;
            default -> RESCALED;
        };
    }

    /** Returns what to call a value before denoising. */
    public String rawTitle() {
        return rawTitle;
    }

    /** Returns what to call a value after denoising. */
    public String denoisedTitle() {
        return denoisedTitle;
    }

    /** Returns whether a value is a count over its exposure or its trials. */
    public boolean isRatio() {
        return this == RATES || this == PROPORTIONS;
    }

    /** Returns false for the noise of counting, which has no level to set. */
    public boolean hasSigma() {
        return this != COUNTS && !isRatio();
    }

    /** Returns whether sigma is in the values' own unit. */
    public boolean isInSigmas() {
        return this == MEASUREMENTS || this == ANGLES;
    }
}
