package io.graphsure.core.pipeline;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A {@link Fit} whose candidates have been weighed, so that it is one estimate and knows its error. */
public interface Solution extends Fit {
    /** Returns the solution that leaves a problem without noise as it is, given each column's quantiles. */
    static Solution unchanged(Problem problem, IntFunction<Quantiles> quantiles) {
        return new Solution() {
            @Override
            public List<Estimate> estimates() {
                return IntStream.range(0, problem.cells().times())
                        .mapToObj(t -> Estimate.of(problem.cells().columns()[t])
                                .withError(0)
                                .withQuantiles(() -> quantiles.apply(t)))
                        .toList();
            }

            @Override
            public double[][] apply(Problem other) {
                return other.cells().columns();
            }
        };
    }

    /** Returns the estimate of each of the problem's columns. */
    List<Estimate> estimates();

    /** Returns the columns that the same mixture makes of a copy of the problem with other values. */
    double[][] apply(Problem problem);

    /**
     * Returns true if its estimates build on what the {@link GapFiller}s put in the gaps. Otherwise that replaces them.
     */
    default boolean refinesFills() {
        return false;
    }

    @Override
    default List<Candidate> candidates(Problem problem) {
        return List.of(Candidate.of("mixture", () -> apply(problem)));
    }
}
