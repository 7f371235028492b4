package io.graphsure.core.pipeline;

import java.util.List;

/** What an {@link Estimator} has learned from a problem. Thread-safe. */
@FunctionalInterface
public interface Fit {
    /**
     * Returns the candidates for that problem, or for a copy whose values the family has changed to measure a risk.
     * They are the same candidates in the same order each time, and continuous functions of the values.
     */
    List<Candidate> candidates(Problem problem);
}
