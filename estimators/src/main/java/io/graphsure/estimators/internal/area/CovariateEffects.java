package io.graphsure.estimators.internal.area;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.plan.Finding;
import io.graphsure.estimators.Counts;
import io.graphsure.estimators.internal.count.ProportionFamily;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * States each covariate's effect. From measurements it also takes out what the covariates explain, and puts that back
 * after denoising.
 */
public final class CovariateEffects implements Screen {
    /** A longer table gets one regression, on each vertex's mean. */
    private static final int MOST_OWN_REGRESSIONS = 12;

    private static final double SPATIAL_FOR_RISKS = 0.08;
    private static final double Z_90 = 1.645;

    private static final Finding NO_CLAIM = Finding.note(
            "no-causal-claim",
            "An effect is an association between areas, with the others held fixed. It is no causal claim.");
    private static final Finding CONSTANT =
            Finding.note("constant-covariate", "The covariate \"{subject}\" does not vary, and was left out.");

    @Override
    public String name() {
        return "covariates";
    }

    /** What a covariate explains is no gross error, so this screen comes before those that look for them. */
    @Override
    public int rank() {
        return -15;
    }

    @Override
    public Problem screen(Problem problem) {
        if (problem.readings().covariates().isEmpty() || !(problem.isOf(Family.GAUSSIAN) || Counts.suit(problem))) {
            return problem;
        }
        Design design = Design.of(problem.readings());
        Problem told = design.size() == 0
                ? problem
                : Counts.suit(problem)
                        ? ofRisks(problem.with(NO_CLAIM), design)
                        : ofMeasurements(problem.with(NO_CLAIM), design);
        for (String name : problem.readings().covariates().keySet()) {
            told = design.names().contains(name) ? told : told.with(CONSTANT.about(name));
        }
        return told;
    }

    private static Problem ofRisks(Problem problem, Design design) {
        Counts counts = Counts.of(problem);
        double[] ones = DoubleStream.generate(() -> 1).limit(counts.times()).toArray();
        SpatialRegression fit = RiskModel.fit(
                        problem.engine().graph(),
                        design,
                        Rows.mix(ones, List.of(counts.events())),
                        Rows.mix(ones, List.of(counts.exposure())),
                        counts.hasTrials(),
                        SPATIAL_FOR_RISKS)
                .regression();
        // The family of proportions may have turned successes into failures.
        double side = problem.plan().is(ProportionFamily.OF_FAILURES) ? -1 : 1;
        return problem.then((t, estimate) -> withEffects(
                estimate,
                design,
                fit,
                counts.hasTrials() ? "odds {effect} times as high" : "a rate {effect} times as high",
                slope -> StrictMath.exp(side * slope)));
    }

    private static Problem ofMeasurements(Problem problem, Design design) {
        Cells cells = problem.cells();
        boolean pooled = cells.times() > MOST_OWN_REGRESSIONS;
        List<SpatialRegression> fits = IntStream.range(0, pooled ? 1 : cells.times())
                .mapToObj(t -> regress(
                        problem,
                        design,
                        pooled
                                ? IntStream.range(0, cells.vertexCount())
                                        .mapToDouble(v -> Arrays.stream(cells.observedRow(v))
                                                .filter(Double::isFinite)
                                                .average()
                                                .orElse(Double.NaN))
                                        .toArray()
                                : cells.observedColumn(t)))
                .toList();
        List<double[]> explained = fits.stream()
                .map(fit -> {
                    // James and Stein's factor is 0 for covariates that explain no more than chance would.
                    double trust =
                            fit.chiSquared() > design.size() + 1 ? 1 - (design.size() + 1) / fit.chiSquared() : 0;
                    return Rows.mix(
                            IntStream.range(0, design.size())
                                    .mapToDouble(k -> trust * fit.slope(k))
                                    .toArray(),
                            design.columns());
                })
                .toList();
        return problem.with(
                        cells.map((t, v) -> cells.columns()[t][v] - explained.get(pooled ? 0 : t)[v]))
                .then((t, estimate) -> withEffects(
                        estimate.map((v, value) -> value + explained.get(pooled ? 0 : t)[v]),
                        design,
                        fits.get(pooled ? 0 : t),
                        "a change of {effect}",
                        slope -> slope));
    }

    /** The noise and the smooth effect are taken to be equally strong. The slopes hardly depend on that. */
    private static SpatialRegression regress(Problem problem, Design design, double[] values) {
        double[] weights = IntStream.range(0, values.length)
                .mapToDouble(v ->
                        Double.isNaN(values[v]) ? 0 : 2 / (1 + problem.noise().variance(v)))
                .toArray();
        return new SpatialRegression(
                problem.engine().graph(),
                design,
                Arrays.stream(values)
                        .map(value -> Double.isNaN(value) ? 0 : value)
                        .toArray(),
                weights,
                1,
                100);
    }

    private static Estimate withEffects(
            Estimate estimate, Design design, SpatialRegression fit, String words, DoubleUnaryOperator scale) {
        Estimate told = estimate;
        for (int k = 0; k < design.size(); k++) {
            double step = design.steps().get(k);
            double slope = step * fit.slope(k);
            double one = scale.applyAsDouble(slope - Z_90 * step * fit.slopeError(k));
            double other = scale.applyAsDouble(slope + Z_90 * step * fit.slopeError(k));
            if (Double.isFinite(one + other)) {
                told = told.with(Finding.note(
                                "effect",
                                (step == 1 ? "One standard deviation more of \"{subject}\"" : "\"{subject}\"")
                                        + " goes with " + words + " (90% interval: {lower} to {upper}).")
                        .about(design.names().get(k))
                        .with("effect", scale.applyAsDouble(slope), 3)
                        .with("lower", Math.min(one, other), 3)
                        .with("upper", Math.max(one, other), 3));
            }
        }
        return told;
    }
}
