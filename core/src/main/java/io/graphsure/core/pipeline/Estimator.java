package io.graphsure.core.pipeline;

import java.util.List;

/** A way to estimate the true values. The {@link Family} weighs its candidates against those of the others. */
public interface Estimator extends Service {
    /** Returns whether it can estimate a problem, which depends on the family, and on whether that is a table. */
    boolean suits(Problem problem);

    /** Learns from a problem that it suits, and whose gaps are filled. */
    Fit fit(Problem problem);

    /** Fits several problems. Override this if they are cheaper together. */
    default List<Fit> fitAll(List<Problem> problems) {
        return problems.stream().map(this::fit).toList();
    }
}
