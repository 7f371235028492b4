package io.graphsure.core.part;

import io.graphsure.core.execution.Lazy;
import io.graphsure.core.graph.Extent;
import io.graphsure.core.internal.method.mixture.NoisySignal;
import io.graphsure.core.internal.method.mixture.SignalMixture;
import io.graphsure.core.internal.method.mixture.Trial;
import io.graphsure.core.internal.method.run.SignalMethod;
import io.graphsure.core.internal.method.signal.Spread;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.pipeline.SteinRisk;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spectral.SpectralEngineBuilder;
import io.graphsure.core.spi.PartwiseSigmaEstimator;
import io.graphsure.core.spi.SigmaContext;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The share of the work that falls to one {@link Extent part} of a graph. It runs the local method on the owned
 * vertices and their halo, and reports sums over the owned ones to a {@link PartCombiner}. Thread-safe.
 *
 * <p>Signals have a value at every vertex of the part, under white noise. Each call depends on its arguments alone, so
 * it may be repeated.
 */
public final class PartDenoiser {
    private final SpectralEngine engine;
    private final Noise noise;
    private final SignalMixture mixture;
    private final Lazy<Function<double[], double[][]>> summarizer;

    /** Prepares a part, on an engine that was made with {@link SpectralEngineBuilder#partOf}. */
    public PartDenoiser(SpectralEngine engine, Plan plan) {
        this.engine = engine;
        SignalMethod method = SignalMethod.of(plan, Plugins.discover(), engine.effort());
        noise = Noise.of(engine, NoiseMap.WHITE);
        mixture = method.mixtureOn(engine, noise);
        SigmaContext context =
                SigmaContext.of(engine, noise, mixture.transforms().get(0).value());
        summarizer = new Lazy<>(() -> method.sigma()
                .call(() -> ((PartwiseSigmaEstimator) method.sigma().value()).summarizer(context)));
    }

    /** Returns what {@link PartCombiner#sigma} needs from this part. */
    public double[][] summarizeNoise(double[] noisy) {
        return summarizer.get().apply(noisy);
    }

    /**
     * Returns this part's share of SURE at some thresholds, with a row for each group of bands whose threshold SURE
     * chooses.
     *
     * @param thresholds a row for each group, or one row for all
     */
    public double[][] risks(double[] noisy, double sigma, double[][] thresholds) {
        SortedMap<Integer, double[]> risks = Collections.synchronizedSortedMap(new TreeMap<>());
        mixture.fit(
                new NoisySignal(
                        noisy,
                        sigma,
                        null,
                        (group, sure) -> {
                            risks.put(
                                    group,
                                    Arrays.stream(thresholds[thresholds.length == 1 ? 0 : group])
                                            .map(sure)
                                            .toArray());
                            return 0;
                        },
                        true),
                noise);
        return risks.values().toArray(double[][]::new);
    }

    /** Runs every candidate, with the thresholds from {@link PartCombiner#thresholds}. With sigma 0 it runs none. */
    public Trials run(double[] noisy, double sigma, double[] thresholds) {
        int owned = engine.extent().owned();
        NoisySignal signal = new NoisySignal(noisy, sigma, null, (group, sure) -> thresholds[group], true);
        List<Trial> trials = sigma == 0 ? List.of() : mixture.trials(signal, noise);
        double[][] removed = trials.stream()
                .map(trial -> Arrays.copyOf(trial.removed(), owned))
                .toArray(double[][]::new);
        Sums sums = new Sums(
                trials.isEmpty()
                        ? null
                        : SteinRisk.of(
                                removed,
                                trials.stream().mapToDouble(Trial::divergence).toArray(),
                                sigma,
                                v -> 1,
                                engine.workers()),
                Spread.of(engine.graph(), Arrays.copyOf(noisy, owned)),
                mixture.warnings().toArray(String[]::new));
        return new Trials(Arrays.copyOf(noisy, owned), removed, sums);
    }

    /** What each candidate removes from the owned vertices. It stays with the part until the weights are known. */
    public static final class Trials implements Serializable {
        private static final long serialVersionUID = 1L;

        final double[] noisy;
        final double[][] removed;
        private final Sums sums;

        private Trials(double[] noisy, double[][] removed, Sums sums) {
            this.noisy = noisy;
            this.removed = removed;
            this.sums = sums;
        }

        /** Returns what {@link PartCombiner#mix} needs from this part. */
        public Sums sums() {
            return sums;
        }
    }

    /** Sums over a part's owned vertices. Their number depends on the candidates alone. */
    public static final class Sums implements Serializable {
        private static final long serialVersionUID = 1L;

        final @Nullable SteinRisk risk;
        final Spread spread;
        final String[] warnings;

        private Sums(@Nullable SteinRisk risk, Spread spread, String[] warnings) {
            this.risk = risk;
            this.spread = spread;
            this.warnings = warnings;
        }
    }
}
