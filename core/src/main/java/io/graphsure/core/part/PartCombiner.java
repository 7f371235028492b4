package io.graphsure.core.part;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.internal.method.mixture.Blend;
import io.graphsure.core.internal.method.run.SignalMethod;
import io.graphsure.core.internal.method.signal.SigmaDoubts;
import io.graphsure.core.internal.method.signal.Spread;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.SteinRisk;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.EngineSettings;
import io.graphsure.core.spi.PartwiseSigmaEstimator;
import io.graphsure.core.spi.SigmaEstimator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Makes the decisions that concern a whole signal from the sums that each {@link PartDenoiser} reports: first sigma,
 * then the thresholds, then the mixture's weights. It sees neither the graph nor the signal. Lists hold one item for
 * each part, in a fixed order. Immutable.
 */
public final class PartCombiner {
    /** The first thresholds tried are 0, and sigma times the powers of the root of 2 in this range. */
    private static final int LEAST_POWER = -16;

    private static final int MOST_POWER = 8;
    private static final int FINE_STEPS = 24;

    private final SignalMethod method;

    /**
     * Takes the plan that the parts have.
     *
     * @throws InvalidInputException if that cannot run on parts
     */
    public PartCombiner(Plan plan) {
        method = SignalMethod.of(plan, Plugins.discover(), plan.get(EngineSettings.EFFORT));
        PartLimits.require(method);
    }

    /** Returns sigma. The estimator must be a {@link PartwiseSigmaEstimator}. */
    public double sigma(List<double[][]> summaries) {
        Named<SigmaEstimator> estimator = method.sigma();
        double sigma = estimator.call(() -> ((PartwiseSigmaEstimator) estimator.value()).combine(summaries));
        if (!(sigma >= 0 && sigma <= Double.MAX_VALUE)) {
            throw estimator.broke("returned " + sigma);
        }
        return sigma;
    }

    /**
     * Returns the thresholds of least SURE, found on a coarse grid and then on a fine one. There are none for a
     * mixture, whose candidates must not need them.
     *
     * @param risksOfParts gathers {@link PartDenoiser#risks} from all parts; it is called at most twice
     */
    public double[] thresholds(double sigma, Function<double[][], List<double[][]>> risksOfParts) {
        if (sigma == 0 || method.isMixture()) {
            return new double[0];
        }
        double[] coarse = IntStream.rangeClosed(LEAST_POWER - 1, MOST_POWER)
                .mapToDouble(power -> power < LEAST_POWER ? 0 : sigma * StrictMath.pow(2, power / 2.0))
                .toArray();
        double[][] fine = Arrays.stream(Rows.sum(risksOfParts.apply(new double[][] {coarse})))
                .map(risks -> around(coarse, indexOfLeast(risks)))
                .toArray(double[][]::new);
        double[][] risks = fine.length == 0 ? fine : Rows.sum(risksOfParts.apply(fine));
        return IntStream.range(0, fine.length)
                .mapToDouble(group -> fine[group][indexOfLeast(risks[group])])
                .toArray();
    }

    private static double[] around(double[] grid, int index) {
        double low = grid[Math.max(0, index - 1)];
        double high = grid[Math.min(grid.length - 1, index + 1)];
        return IntStream.rangeClosed(0, FINE_STEPS)
                .mapToDouble(step -> low + (high - low) * step / FINE_STEPS)
                .toArray();
    }

    private static int indexOfLeast(double[] risks) {
        return IntStream.range(0, risks.length)
                .reduce((best, i) -> risks[i] < risks[best] ? i : best)
                .orElseThrow();
    }

    /** Returns the mixture of least SURE. */
    public Mix mix(double sigma, List<PartDenoiser.Sums> parts) {
        Spread spread = new Spread();
        parts.forEach(part -> spread.add(part.spread));
        Blend blend = sigma == 0
                ? new Blend(new double[0], 0, 0)
                : Blend.minimizing(
                        parts.stream()
                                .map(part -> Objects.requireNonNull(part.risk))
                                .reduce(SteinRisk::plus)
                                .orElseThrow(),
                        sigma,
                        method.policy().refinesSigma());
        List<Finding> findings = new ArrayList<>();
        Arrays.stream(parts.get(0).warnings).forEach(text -> findings.add(Finding.warning("frame", text)));
        if (method.isSigmaFromRoughness()) {
            SigmaDoubts.aboutSignal(spread, blend.sigma(), method.hasSure() ? blend.meanSquaredError() : 0)
                    .ifPresent(findings::add);
        }
        return new Mix(
                blend, sigma == 0 || method.hasSure(), findings, method.plan().get(Settings.CLIP));
    }

    /** The weights for one signal, with an account of how they were found. */
    public static final class Mix implements Serializable {
        private static final long serialVersionUID = 1L;

        private final Blend blend;
        private final boolean hasSure;
        private final Finding[] findings;
        private final double least;
        private final double most;

        private Mix(Blend blend, boolean hasSure, List<Finding> findings, List<Double> clip) {
            this.blend = blend;
            this.hasSure = hasSure;
            this.findings = findings.toArray(Finding[]::new);
            least = clip.get(0);
            most = clip.get(1);
        }

        /** Returns the estimate at a part's owned vertices, as a new array. */
        public double[] values(PartDenoiser.Trials trials) {
            return Arrays.stream(blend.subtractFrom(trials.noisy, trials.removed, Workers.of(1)))
                    .map(value -> Math.max(least, Math.min(most, value)))
                    .toArray();
        }

        /** Returns the noise level that was used. */
        public double sigma() {
            return blend.sigma();
        }

        /** Returns an estimate of the root mean square error, unless the rule has jumps. */
        public OptionalDouble estimatedRmse() {
            return hasSure ? OptionalDouble.of(Math.sqrt(blend.meanSquaredError())) : OptionalDouble.empty();
        }

        /** Returns what to know before trusting the result. */
        public List<Finding> findings() {
            return List.of(findings);
        }
    }
}
