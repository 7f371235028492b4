package io.graphsure.core.internal.method.signal;

import io.graphsure.core.internal.method.fill.SignalFillErrors;
import io.graphsure.core.internal.method.mixture.Blend;
import io.graphsure.core.internal.method.mixture.FittedMixture;
import io.graphsure.core.internal.method.mixture.MixedSignal;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Walks;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The intervals of one denoised signal. SURE gives the mean squared error. Where that falls is found by
 * adding fresh noise to the estimate, and denoising that with the same weights: a parametric bootstrap.
 */
final class SignalErrors {
    private static final int REPLICATES = 8;

    /** The replicates are denoised together while they have at most this many values. */
    private static final int VALUES_AT_ONCE = 1 << 18;

    private static final int SMOOTHING_STEPS = 2;

    /** The estimate lacks the truth's finest detail, so this share of the error may be anywhere. */
    private static final double EVEN_SHARE = 0.1;

    /**
     * On a small graph some of sigma squared is real detail that nothing reveals: (this / n)^2 of it, up to a limit.
     */
    private static final double VALUES_TO_SEE_DETAIL = 90;

    private static final double MOST_UNSEEN = 0.25;

    /** Mixed into the seed, so that this noise is independent of the probes. */
    private static final long STREAM = 0x2545F491L;

    private SignalErrors() {}

    /** Returns the quantiles of a mixture's estimate, given whether its sigma came from the signal's own roughness. */
    static Quantiles quantiles(double[] noisy, MixedSignal estimate, boolean sigmaIsDoubted, SpectralEngine engine) {
        double[] errors = errors(estimate, engine);
        if (!sigmaIsDoubted) {
            return Quantiles.normal(estimate.values(), errors);
        }
        Noise noise = estimate.fit().noise();
        Blend blend = estimate.fit().blend();
        double variance = blend.sigma() * blend.sigma();
        double unseen =
                Math.min(MOST_UNSEEN, Math.pow(VALUES_TO_SEE_DETAIL / (noisy.length - noise.missingCount()), 2));
        Arrays.setAll(errors, v -> errors[v] + unseen * variance * (noise.isObserved(v) ? noise.variance(v) : 1));
        return Quantiles.normal(estimate.values(), errors)
                .towards(noisy, estimate.values(), blend.meanSquaredError() / variance + unseen);
    }

    private static double[] errors(MixedSignal estimate, SpectralEngine engine) {
        double meanSquaredError = estimate.fit().blend().meanSquaredError();
        Noise noise = estimate.fit().noise();
        double[] errors = Walks.mean(engine.graph(), bootstrap(estimate, engine), SMOOTHING_STEPS);
        double mean = IntStream.range(0, errors.length)
                .filter(noise::isObserved)
                .mapToDouble(v -> errors[v])
                .average()
                .orElse(0);
        Arrays.setAll(
                errors, v -> meanSquaredError * (mean > 0 ? EVEN_SHARE + (1 - EVEN_SHARE) * errors[v] / mean : 1));
        Rows.add(1, SignalFillErrors.ofSignal(estimate.values(), noise, engine), errors);
        return errors;
    }

    private static double[] bootstrap(MixedSignal estimate, SpectralEngine engine) {
        FittedMixture fit = estimate.fit();
        double[] truth = estimate.values();
        SplittableRandom random = new SplittableRandom(engine.seed() ^ STREAM);
        int group = REPLICATES * (long) truth.length <= VALUES_AT_ONCE ? REPLICATES : 1;
        double[] sums = new double[truth.length];
        for (int done = 0; done < REPLICATES; done += group) {
            List<double[]> replicates = Stream.generate(() -> replicate(estimate, random))
                    .limit(group)
                    .toList();
            for (double[] denoised : fit.applyAll(replicates)) {
                Arrays.setAll(sums, v -> sums[v] + (denoised[v] - truth[v]) * (denoised[v] - truth[v]));
            }
        }
        return sums;
    }

    private static double[] replicate(MixedSignal estimate, RandomGenerator random) {
        Noise noise = estimate.fit().noise();
        double[] white = new double[estimate.values().length];
        Arrays.setAll(white, v -> random.nextGaussian());
        double[] noisy = noise.fill(estimate.values());
        Rows.add(estimate.fit().blend().sigma(), noise.apply(white), noisy);
        return noisy;
    }
}
