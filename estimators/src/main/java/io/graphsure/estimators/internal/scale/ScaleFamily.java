package io.graphsure.estimators.internal.scale;

import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Reduction;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Positive values whose noise grows with them, and is even in their roots or logarithms. Smoothing there loses some of
 * the mean, which the way back restores.
 */
public abstract class ScaleFamily implements Family {
    public static final String ROOTS = "roots";
    public static final String LOGS = "logs";

    abstract boolean allows(double value);

    abstract double forward(double value);

    abstract double inverse(double scaled);

    /** Returns how the loss is shared out: each value's part of it, up to a factor. */
    abstract double loss(double value);

    @Override
    public void check(Readings data, Plan plan) {
        for (int column = 0; column < data.size(); column++) {
            double[] values = data.column(column);
            for (int v = 0; v < values.length; v++) {
                if (!Double.isNaN(values[v]) && !allows(values[v])) {
                    throw data.refusal(
                            column, v, "the family \"" + name() + "\" cannot take the value " + values[v] + ".");
                }
            }
        }
    }

    @Override
    public Reduction reduce(Problem problem) {
        return Reduction.of(List.of(problem.onScale(this::forward)), parts -> {
            List<Estimate> estimates = parts.get(0);
            double[] lost = lost(problem.cells(), estimates);
            return IntStream.range(0, lost.length)
                    .mapToObj(t -> estimates
                            .get(t)
                            .map((v, scaled) -> Math.max(0, inverse(scaled) + lost[t] * loss(inverse(scaled)))))
                    .toList();
        });
    }

    /**
     * The readings have no bias, so their mean excess over the estimates is the loss (Duan, 1983). One column shows it
     * poorly, so all are pooled, and each takes a share in proportion to the variance of its noise.
     */
    private double[] lost(Cells cells, List<Estimate> estimates) {
        double largest = estimates.stream().mapToDouble(Estimate::sigma).max().orElse(0);
        double[] shares = estimates.stream()
                .mapToDouble(estimate -> largest > 0 ? Math.pow(estimate.sigma() / largest, 2) : 1)
                .toArray();
        DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
        double allShares = 0;
        for (int t = 0; t < cells.times(); t++) {
            double[] readings = cells.observedColumn(t);
            estimates.get(t).setAsideVertices().stream().forEach(v -> readings[v] = Double.NaN);
            double[] scaled = estimates.get(t).values();
            long before = excess.getCount();
            IntStream.range(0, readings.length)
                    .mapToDouble(v -> (readings[v] - inverse(scaled[v])) / loss(inverse(scaled[v])))
                    .filter(Double::isFinite)
                    .forEach(excess);
            allShares += shares[t] * (excess.getCount() - before);
        }
        double perShare = allShares > 0 ? excess.getSum() / allShares : 0;
        // A blank column has no sigma of its own.
        return IntStream.range(0, shares.length)
                .mapToDouble(t -> cells.isBlank(t) ? excess.getAverage() : perShare * shares[t])
                .toArray();
    }
}
