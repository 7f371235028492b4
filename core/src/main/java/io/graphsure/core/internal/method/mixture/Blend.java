package io.graphsure.core.internal.method.mixture;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Mixer;
import io.graphsure.core.pipeline.SteinRisk;
import java.io.Serializable;

/**
 * The convex weights of least {@link SteinRisk}.
 *
 * @param weights one for each candidate
 * @param sigma the noise level, refined if that was asked for
 * @param meanSquaredError the estimate for the observed vertices
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Blend(double[] weights, double sigma, double meanSquaredError) implements Serializable {
    private static final int VERTICES_AT_ONCE = 1 << 15;

    /** Chooses the weights for trials that were run with a sigma. */
    public static Blend minimizing(SteinRisk risk, double sigma, boolean refineSigma) {
        double[] weights = Mixer.weigh(risk.objective(1));
        double variance = refineSigma ? risk.variance(weights) : 1;
        if (variance != 1) {
            weights = Mixer.weigh(risk.objective(variance));
        }
        return new Blend(
                weights, sigma * Math.sqrt(variance), sigma * sigma * risk.meanSquaredError(weights, variance));
    }

    /** Returns a signal less the weighted sum of what each candidate removes from it, as a new array. */
    public double[] subtractFrom(double[] signal, double[][] removed, Workers workers) {
        double[][] factors = {weights};
        double[][] result = new double[1][signal.length];
        workers.forRanges(signal.length, VERTICES_AT_ONCE, (from, to) -> {
            Rows.combine(factors, removed, 0, weights.length, result, from, to);
            for (int v = from; v < to; v++) {
                result[0][v] = signal[v] - result[0][v];
            }
        });
        return result[0];
    }
}
