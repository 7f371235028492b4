package io.graphsure.core.pipeline;

/**
 * Looks over a problem before it is fitted. It may {@linkplain Problem#setAside set bad readings aside}, say
 * {@linkplain Problem#withNoise what the noise is}, or add a finding. It returns a problem that is none of its
 * business as it is.
 */
public interface Screen extends Service {
    /** Returns the problem as this screen leaves it, while its gaps are still open. */
    default Problem screen(Problem problem) {
        return problem;
    }

    /** Returns the problem after a second look, once the gaps are filled. It sets nothing more aside. */
    default Problem review(Problem filled) {
        return filled;
    }
}
