package io.graphsure.core.spi;

import io.graphsure.core.graph.Extent;
import java.util.List;
import java.util.function.Function;

/** An estimator that also works on a graph in {@link Extent parts}, from a short summary of each. */
public interface PartwiseSigmaEstimator extends SigmaEstimator {
    /**
     * Returns the function that summarises a signal's owned vertices on one part. The signal has no missing values, and
     * the summary's size must not grow with the part. The function leaves the signal unchanged and returns new arrays.
     */
    Function<double[], double[][]> summarizer(SigmaContext context);

    /** Returns the sigma of a signal, from the summaries of all parts. */
    double combine(List<double[][]> summaries);
}
