package io.graphsure.core.pipeline;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** The problems that a {@link Family} solves in the place of one, and the way back from their estimates. */
public final class Reduction {
    private final List<Problem> parts;
    private final Function<List<List<Estimate>>, List<Estimate>> back;

    private Reduction(List<Problem> parts, Function<List<List<Estimate>>, List<Estimate>> back) {
        this.parts = List.copyOf(parts);
        this.back = back;
    }

    /**
     * Returns a reduction. Its parts are not reduced again.
     *
     * @param back takes the estimates of each part's columns, and returns those of the problem's
     */
    public static Reduction of(List<Problem> parts, Function<List<List<Estimate>>, List<Estimate>> back) {
        return new Reduction(parts, back);
    }

    /** Returns the reduction to Gaussian values on another scale, given a rising function and its inverse. */
    public static Reduction toScale(Problem problem, DoubleUnaryOperator forward, DoubleUnaryOperator inverse) {
        return of(
                List.of(problem.onScale(forward)),
                parts -> parts.get(0).stream()
                        .map(estimate -> estimate.map((vertex, value) -> inverse.applyAsDouble(value)))
                        .toList());
    }

    /** Returns the problems to solve. */
    public List<Problem> parts() {
        return parts;
    }

    /** Returns the estimate of each column, given those of each part. */
    public List<Estimate> combine(List<List<Estimate>> estimates) {
        return back.apply(estimates);
    }
}
