package io.graphsure.tables.internal.joint;

import io.graphsure.core.noise.Noise;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Solution;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The method for one signal, applied to columns that were divided by each vertex's noise level.
 *
 * @param table the problem that the columns come from
 * @param noise the noise that the method allows for
 * @param hasty whether it spends few probes on its weights
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record GraphSmoother(Problem table, Noise noise, double[] vertexLevels, boolean hasty) {
    GraphSmoother steady() {
        return new GraphSmoother(table, noise, vertexLevels, false);
    }

    /** Returns the estimates, given each column's sigma. They are still to be {@linkplain #whitened divided} again. */
    List<Estimate> estimate(List<double[]> columns, IntToDoubleFunction sigma) {
        return solve(columns, sigma).stream()
                .map(solution -> solution.estimates().get(0))
                .toList();
    }

    /**
     * Returns a column's estimate under the sigma and the weights that were found for another, which takes no probes.
     */
    Estimate borrow(Solution lender, double[] column) {
        return lender.estimates().get(0).withValues(lender.apply(table.gaussian(scaled(column)))[0]);
    }

    List<Solution> solve(List<double[]> columns, IntToDoubleFunction sigma) {
        List<Problem> signals = IntStream.range(0, columns.size())
                .mapToObj(i -> table.gaussian(scaled(columns.get(i))).withNoise(noise, sigma.applyAsDouble(i)))
                .toList();
        return table.bench().denoiseSignals(signals, hasty);
    }

    double[] scaled(double[] column) {
        return IntStream.range(0, column.length)
                .mapToDouble(v -> column[v] * vertexLevels[v])
                .toArray();
    }

    double[] whitened(Estimate estimate) {
        return IntStream.range(0, vertexLevels.length)
                .mapToDouble(v -> estimate.values()[v] / vertexLevels[v])
                .toArray();
    }
}
