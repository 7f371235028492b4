package io.graphsure.core.internal.method.mixture;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.pipeline.SteinRisk;
import io.graphsure.core.spi.Shrinkage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one candidate g made of one signal y.
 *
 * @param removed y - g(y)
 * @param divergence the trace of A A* Dg over the observed vertices
 * @param shrinkage the fitted rule, if the policy keeps it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Trial(
        double[] removed, double divergence, @Nullable Shrinkage shrinkage) {
    /** Returns the risk of one signal's trials at its observed vertices. */
    public static SteinRisk risk(List<Trial> trials, double sigma, Noise noise, Workers workers) {
        return SteinRisk.of(
                trials.stream().map(Trial::removed).toArray(double[][]::new),
                trials.stream().mapToDouble(Trial::divergence).toArray(),
                sigma,
                v -> noise.isObserved(v) ? noise.variance(v) : Double.NaN,
                workers);
    }
}
