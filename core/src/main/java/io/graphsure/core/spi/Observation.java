package io.graphsure.core.spi;

import io.graphsure.core.transform.Coefficients;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The noisy coefficients to which a rule is fitted. */
public final class Observation {
    private final Coefficients coefficients;
    private final double sigma;
    private final @Nullable Coefficients truth;
    private final @Nullable ThresholdSearch search;

    private Observation(
            Coefficients coefficients, double sigma, @Nullable Coefficients truth, @Nullable ThresholdSearch search) {
        this.coefficients = coefficients;
        this.sigma = sigma;
        this.truth = truth;
        this.search = search;
    }

    /** Creates an observation with a positive sigma. */
    public static Observation of(Coefficients coefficients, double sigma) {
        return new Observation(coefficients, sigma, null, null);
    }

    /** Returns this observation with the true signal's coefficients, for an oracle. */
    public Observation withTruth(Coefficients truth) {
        return new Observation(coefficients, sigma, truth, search);
    }

    /** Returns this observation with a search that replaces that of {@link Threshold#SURE}, for coordinatewise rules. */
    public Observation withSearch(ThresholdSearch search) {
        return new Observation(coefficients, sigma, truth, search);
    }

    Optional<ThresholdSearch> search() {
        return Optional.ofNullable(search);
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
