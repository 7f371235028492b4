package io.graphsure.core.internal.method.signal;

import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.internal.method.fill.SignalFillErrors;
import io.graphsure.core.internal.method.mixture.Blend;
import io.graphsure.core.internal.method.mixture.FrameRule;
import io.graphsure.core.internal.method.mixture.MixedSignal;
import io.graphsure.core.internal.method.mixture.NoisySignal;
import io.graphsure.core.internal.method.mixture.SignalMixture;
import io.graphsure.core.internal.method.run.SignalMethod;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.pipeline.Share;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.spi.Shrinkage;
import io.graphsure.core.spi.SureCurve;
import io.graphsure.core.spi.ThresholdRule;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** The frames and rules, mixed by SURE, as the estimator of one Gaussian signal. */
public record SignalEstimator(SignalMixture mixture, SignalMethod method, ProgressListener progress)
        implements Estimator {
    @Override
    public String name() {
        return "frames-and-rules";
    }

    @Override
    public boolean suits(Problem problem) {
        return problem.isOf(Family.GAUSSIAN) && !problem.isTable();
    }

    @Override
    public Solution fit(Problem problem) {
        return solveAll(List.of(problem)).get(0);
    }

    @Override
    public List<Fit> fitAll(List<Problem> problems) {
        return List.copyOf(solveAll(problems));
    }

    /** Denoises signals together, which is faster than one at a time. */
    public List<Solution> solveAll(List<Problem> problems) {
        List<Problem> noisy =
                problems.stream().filter(SignalEstimator::hasNoise).toList();
        List<Noise> noises = noisy.stream().map(SignalEstimator::seen).toList();
        List<NoisySignal> signals = IntStream.range(0, noisy.size())
                .mapToObj(i -> signal(noisy.get(i), noises.get(i), noisy.get(i).sigmas()[0]))
                .toList();
        Iterator<MixedSignal> mixed =
                mixture.estimate(signals, noises, progress).iterator();
        Iterator<NoisySignal> inputs = signals.iterator();
        return problems.stream()
                .<Solution>map(problem -> hasNoise(problem)
                        ? new Mixed(this, problem, inputs.next().values(), mixed.next())
                        : unchanged(problem))
                .toList();
    }

    /** Returns SURE as a function of each threshold of the sole rule. */
    public List<SureCurve> sureCurves(Problem problem, double sigma, int points) {
        Noise seen = seen(problem);
        Shrinkage shrinkage = mixture.estimate(List.of(signal(problem, seen, sigma)), List.of(seen), progress)
                .get(0)
                .shrinkage();
        return shrinkage == null ? List.of() : shrinkage.sureCurves(points);
    }

    /** Only the gaps of a signal without noise are in doubt. */
    private static Solution unchanged(Problem problem) {
        double[] values = problem.cells().columns()[0];
        return Solution.unchanged(
                problem,
                t -> Quantiles.normal(values, SignalFillErrors.ofSignal(values, seen(problem), problem.engine())));
    }

    private static boolean hasNoise(Problem problem) {
        return problem.sigmas()[0] > 0;
    }

    private static Noise seen(Problem problem) {
        return problem.noise().observedAs(problem.cells().observedColumn(0));
    }

    /** SURE allows only for the noise's own linear fill, so the gap fillers' values are not used here. */
    private static NoisySignal signal(Problem problem, Noise seen, double sigma) {
        return new NoisySignal(
                seen.fill(problem.cells().columns()[0]),
                sigma,
                problem.readings()
                        .layer(Readings.Layer.TRUTH, 0)
                        .map(truth -> problem.noise().observedAs(truth).fill(truth))
                        .orElse(null),
                null,
                problem.readings().has(Readings.Layer.ERRORS));
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    private record Mixed(SignalEstimator by, Problem problem, double[] noisy, MixedSignal mixed) implements Solution {
        @Override
        public List<Estimate> estimates() {
            Blend blend = mixed.fit().blend();
            Estimate estimate =
                    Estimate.of(mixed.values()).withSigma(blend.sigma()).withShares(shares());
            return List.of(
                    by.method.hasSure()
                            ? estimate.withError(blend.meanSquaredError())
                                    .withQuantiles(() -> SignalErrors.quantiles(
                                            noisy, mixed, problem.isSigmaFromRoughness(), problem.engine()))
                            : estimate);
        }

        private List<Share> shares() {
            List<FrameRule> candidates = by.mixture.candidates();
            Shrinkage sole = mixed.shrinkage();
            return IntStream.range(0, candidates.size())
                    .mapToObj(k -> {
                        String frame = candidates.get(k).frame().name();
                        Named<ThresholdRule> rule = candidates.get(k).rule();
                        return sole == null
                                ? Share.of(
                                        frame, rule.name(), mixed.fit().blend().weights()[k])
                                : rule.call(() -> Share.sole(frame, rule.name(), sole));
                    })
                    .toList();
        }

        @Override
        public double[][] apply(Problem other) {
            double[] filled = mixed.fit().noise().fill(other.cells().columns()[0]);
            return mixed.fit().applyAll(List.of(filled)).toArray(double[][]::new);
        }
    }
}
