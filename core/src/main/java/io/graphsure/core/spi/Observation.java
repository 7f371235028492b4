package io.graphsure.core.spi;

import io.graphsure.core.transform.Coefficients;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The noisy coefficients to which a rule is fitted. */
public final class Observation {
    private final Coefficients coefficients;
    private final double sigma;
    private final @Nullable Coefficients truth;

    private Observation(Coefficients coefficients, double sigma, @Nullable Coefficients truth) {
        this.coefficients = coefficients;
        this.sigma = sigma;
        this.truth = truth;
    }

    /** Creates an observation with a positive sigma. */
    public static Observation of(Coefficients coefficients, double sigma) {
        return new Observation(coefficients, sigma, null);
    }

    /** Returns this observation with the true signal's coefficients, for an oracle. */
    public Observation withTruth(Coefficients truth) {
        return new Observation(coefficients, sigma, truth);
    }

    /** Returns the noisy coefficients. */
    public Coefficients coefficients() {
        return coefficients;
    }

    /** Returns the noise level. */
    public double sigma() {
        return sigma;
    }

    /** Returns the true coefficients, if the rule should choose its parameters by the true error. */
    public Optional<Coefficients> truth() {
        return Optional.ofNullable(truth);
    }
}
