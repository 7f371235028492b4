package io.graphsure.report.internal.content;

import io.graphsure.core.DenoiseResult;
import java.util.Map;

/** What a signal's values are, which decides the words for them and whether they have a sigma. */
public enum Quantity {
    /** Values with additive noise. */
    MEASUREMENTS("Noisy"),
    /** Counts whose sigma is on Anscombe's scale. */
    STABILIZED_COUNTS("Raw count"),
    /** Poisson counts. */
    COUNTS("Raw count"),
    /** Poisson counts over their exposure. */
    RATES("Raw rate");

    private final String rawTitle;

    Quantity(String rawTitle) {
        this.rawTitle = rawTitle;
    }

    static Quantity of(DenoiseResult result) {
        Map<String, String> provenance = result.provenance();
        if (provenance.containsKey("exposure")) {
            return RATES;
        }
        if (provenance.containsKey("risk")) {
            return COUNTS;
        }
        return Boolean.parseBoolean(provenance.get("counts")) ? STABILIZED_COUNTS : MEASUREMENTS;
    }

    /** Returns what to call a value before denoising. */
    public String rawTitle() {
        return rawTitle;
    }

    /** Returns what to call a value after denoising. */
    public String denoisedTitle() {
        return this == RATES ? "Denoised rate" : "Denoised";
    }

    /** Returns false for Poisson noise, which has no level to set. */
    public boolean hasSigma() {
        return this == MEASUREMENTS || this == STABILIZED_COUNTS;
    }
}
