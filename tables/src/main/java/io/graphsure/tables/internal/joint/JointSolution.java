package io.graphsure.tables.internal.joint;

import io.graphsure.core.execution.Lazy;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.tables.internal.tile.Tiling;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs the {@link JointMixture} on a table over its noise levels, and puts the estimate back in the table's units. */
final class JointSolution implements Solution {
    /** A column alone may find less noise than the table does, or a little more. Much more is real detail. */
    private static final double MOST_OWN_SIGMA = 1.2;

    private final Problem problem;
    private final List<Named<TableEstimator>> estimators;
    private final double[] levels;
    private final double[] sigmas;
    private final Tiling tiling;
    private final GraphSmoother onGraph;
    private final double[] ownSigmas;
    private final JointMixture.Mixed mixed;

    JointSolution(Problem problem, List<Named<TableEstimator>> estimators) {
        this.problem = problem;
        this.estimators = estimators;
        levels = problem.noise().independentDeviations().orElseThrow();
        sigmas = problem.sigmas();
        tiling = Tiling.of(problem.engine(), sigmas.length);
        onGraph = new GraphSmoother(problem, problem.bench().noise(), levels, true);
        ownSigmas = new double[sigmas.length];
        Arrays.fill(ownSigmas, problem.isSigmaProvisional() ? Double.NaN : 1);
        mixed = mix(divided(problem.cells()));
    }

    private JointMixture.Mixed mix(Cells divided) {
        return new JointMixture(divided, tiling, estimators, onGraph, this::ownSigmas).estimate();
    }

    /** Returns what some columns alone show of their noise, over the table's level. Each is measured once. */
    private synchronized double[] ownSigmas(int[] times) {
        int[] fresh =
                Arrays.stream(times).filter(t -> Double.isNaN(ownSigmas[t])).toArray();
        if (fresh.length > 0) {
            double[] found = problem.bench()
                    .sigmasOf(Arrays.stream(fresh)
                            .mapToObj(problem.cells()::observedColumn)
                            .toList());
            for (int i = 0; i < fresh.length; i++) {
                ownSigmas[fresh[i]] = found[i] > 0 ? Math.min(MOST_OWN_SIGMA, found[i] / sigmas[fresh[i]]) : 1;
            }
        }
        return Arrays.stream(times).mapToDouble(t -> ownSigmas[t]).toArray();
    }

    private Cells divided(Cells cells) {
        return cells.map((t, v) -> cells.columns()[t][v] / (levels[v] * sigmas[t]));
    }

    private double[][] restored(double[][] columns) {
        return problem.cells()
                .map((t, v) -> columns[t][v] * levels[v] * sigmas[t])
                .columns();
    }

    @Override
    public double[][] apply(Problem other) {
        return restored(mix(divided(other.cells())).columns());
    }

    @Override
    public boolean refinesFills() {
        return true;
    }

    @Override
    public List<Estimate> estimates() {
        double[][] columns = restored(mixed.columns());
        double[] errors = mixed.meanSquaredErrors();
        Lazy<double[][]> cellErrors = new Lazy<>(() -> TableErrors.of(
                problem.cells().with(mixed.columns()),
                errors,
                cells -> mix(cells).columns(),
                problem.engine()));
        boolean sigmaIsDoubted = problem.isSigmaFromRoughness();
        double meanVariance = Rows.dot(levels, levels) / levels.length;
        Estimate shared = Estimate.of(columns[0])
                .withShares(mixed.shares())
                .recording("joint", estimators.stream().map(Named::name).collect(Collectors.joining("; ")));
        return IntStream.range(0, columns.length)
                .mapToObj(t -> shared.withValues(columns[t])
                        .withSigma(sigmas[t])
                        .withError(errors[t] * sigmas[t] * sigmas[t] * meanVariance)
                        .withQuantiles(() -> {
                            double[] inUnits = cellErrors.get()[t];
                            Quantiles normal =
                                    (v, z) -> columns[t][v] + z * Math.sqrt(inUnits[v]) * levels[v] * sigmas[t];
                            return normal.towards(
                                    problem.cells().columns()[t], columns[t], sigmaIsDoubted ? errors[t] : 0);
                        }))
                .toList();
    }
}
