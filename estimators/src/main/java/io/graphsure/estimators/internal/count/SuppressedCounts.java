package io.graphsure.estimators.internal.count;

import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Counts;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Puts in the place of each suppressed count its mean within its range, under the rate around it, by expectation
 * maximisation.
 */
final class SuppressedCounts {
    private static final int ROUNDS = 6;
    private static final int POOL_STEPS = 3;

    private static final Finding RANGES =
            Finding.note("suppressed-counts", "Suppressed counts were used as the ranges that they are.");

    private SuppressedCounts() {}

    static Problem imputed(Problem problem) {
        Cells least = problem.cells();
        Cells.CellValue most = (t, v) -> least.isObserved(t, v)
                ? problem.readings().layer(Readings.Layer.MOST, t).orElseThrow()[v]
                : Double.NaN;
        Function<Cells.CellValue, Problem> under =
                mean -> problem.with(least.map((t, v) -> most.at(t, v) > least.columns()[t][v]
                        ? Counts.meanWithin(least.columns()[t][v], most.at(t, v), mean.at(t, v))
                        : least.columns()[t][v]));
        Problem imputed = under.apply((t, v) -> (least.columns()[t][v] + most.at(t, v)) / 2);
        for (int round = 0; round < ROUNDS; round++) {
            Counts counts = Counts.of(imputed);
            double[] overall = IntStream.range(0, counts.times())
                    .mapToDouble(t -> SignalGuesses.overallRate(counts, t))
                    .toArray();
            double[][] means = counts.expected(counts.pooled(
                    counts.cells((t, v) -> overall[t]),
                    problem.engine().graph(),
                    POOL_STEPS,
                    problem.engine().workers()));
            imputed = under.apply((t, v) -> means[t][v]);
        }
        return imputed.then((t, estimate) -> {
            BitSet ranges = Cells.where(least.vertexCount(), v -> most.at(t, v) > least.columns()[t][v]);
            return ranges.isEmpty() ? estimate : estimate.with(RANGES.at(ranges));
        });
    }
}
