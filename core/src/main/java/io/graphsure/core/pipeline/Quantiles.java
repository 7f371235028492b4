package io.graphsure.core.pipeline;

import org.hipparchus.special.Erf;

/**
 * Where the true values of one column may lie. Both the intervals and the chance of exceeding a line follow from it.
 */
@FunctionalInterface
public interface Quantiles {
    /**
     * Returns the quantile of a vertex's true value that corresponds to z in a standard normal law. It rises with z.
     */
    double at(int vertex, double z);

    /** Returns the z for which a standard normal value lies between -z and z with some probability. */
    static double z(double level) {
        return Math.sqrt(2) * Erf.erfInv(level);
    }

    /** Returns the quantiles of normal errors. The arrays are not copied. */
    static Quantiles normal(double[] values, double[] variances) {
        return (vertex, z) -> values[vertex] + z * Math.sqrt(variances[vertex]);
    }

    /**
     * Returns these quantiles, with a 90% interval stretched by a share of the way from each estimate to its reading.
     * A sigma that is too high has removed real detail, and the truth then lies on that side.
     */
    default Quantiles towards(double[] readings, double[] estimates, double share) {
        double perDeviation = Math.min(1, share) / 1.645;
        return (vertex, z) ->
                at(vertex, z) + z * perDeviation * Math.max(0, Math.signum(z) * (readings[vertex] - estimates[vertex]));
    }
}
