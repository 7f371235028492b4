package io.graphsure.core.spi;

import io.graphsure.core.transform.Coefficients;
import java.util.Optional;

/** The noisy coefficients to which a rule is fitted. A rule may keep their arrays, but must not change them. */
public interface Observation {
    /** Creates an observation with a positive sigma. The denoiser does this; so may a test. */
    static Observation of(Coefficients coefficients, double sigma) {
        if (!(sigma > 0 && sigma <= Double.MAX_VALUE)) {
            throw new IllegalArgumentException("Sigma must be positive and finite, but was " + sigma + ".");
        }
        return new PlainObservation(coefficients, sigma, Optional.empty());
    }

    /** Returns the noisy coefficients. */
    Coefficients coefficients();

    /** Returns the noise level. */
    double sigma();

    /** Returns the true coefficients, if the rule should choose its parameters by the true error. */
    default Optional<Coefficients> truth() {
        return Optional.empty();
    }

    /** Returns this observation with the true signal's coefficients, for an oracle. */
    default Observation withTruth(Coefficients truth) {
        return new PlainObservation(coefficients(), sigma(), Optional.of(truth));
    }
}
