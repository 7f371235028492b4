package io.graphsure.core;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.graph.Renumbering;
import io.graphsure.core.internal.mixture.Estimate;
import io.graphsure.core.internal.mixture.Mixture;
import io.graphsure.core.internal.mixture.Signal;
import io.graphsure.core.internal.settings.Settings;
import io.graphsure.core.internal.settings.ValueRange;
import io.graphsure.core.internal.util.ComputedList;
import io.graphsure.core.internal.util.Lazy;
import io.graphsure.core.internal.util.Named;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.Shrinkage;
import io.graphsure.core.spi.SigmaContext;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.SureCurve;
import io.graphsure.core.transform.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes signals through their steps in batches: checks, sigma, filling, the mixture, results. */
final class Pipeline {
    /** Signals that go through the frames together. */
    private static final int GROUP = 4;

    /** Above this size each signal is shared among the threads; below it, each thread takes signals of its own. */
    private static final int LARGE_GRAPH = 20_000;

    /**
     * The same for the exact engine, whose eigenvectors then outgrow the cache and are best read once for many signals.
     */
    private static final int LARGE_BASIS = 2000;

    private static final int GROUPS_PER_THREAD = 4;

    /** The engine, the noise and the mixture are all in this numbering. */
    private final Renumbering order;

    private final SpectralEngine engine;
    private final ValueRange range;
    private final Noise noise;
    private final Noise callersNoise;
    private final Lazy<Map<String, Transform>> callersTransforms;
    private final Mixture mixture;
    private final boolean pooled;
    private final boolean provisional;
    private final Named<SigmaEstimator.Prepared> sigmaEstimator;
    private final ResultWriter writer;

    Pipeline(SpectralEngine callers, Settings settings) {
        boolean renumbers = callers.kind() == EngineKind.CHEBYSHEV && settings.allowsRenumbering();
        order = renumbers ? callers.graph().renumbering() : Renumbering.identity(callers.graph());
        engine = order.isIdentity() ? callers : callers.renumbered();
        range = settings.range();
        NoiseMap map = checked(settings.noise().map(model -> model.prepare(callers.graph())));
        callersNoise = Noise.of(callers, map);
        noise = order.isIdentity()
                ? callersNoise
                : Noise.of(engine, callersNoise.isWhite() ? map : z -> order.apply(map.apply(order.undo(z))));
        mixture = settings.mixtureOn(engine, noise);
        callersTransforms = new Lazy<>(() -> transformsOn(callers));
        SigmaContext context =
                SigmaContext.of(engine, noise, mixture.transforms().get(0).value());
        pooled = settings.sigma().value().poolsSignals();
        provisional = settings.sigma().value().isProvisional();
        sigmaEstimator = settings.sigma().map(estimator -> estimator.prepare(context));
        boolean fromRoughness = !pooled && !settings.isSigmaGiven();
        writer = new ResultWriter(order, mixture.candidates(), range, fromRoughness, settings.provenance(callers));
    }

    @SuppressWarnings("ReferenceEquality")
    private static NoiseMap checked(Named<NoiseMap> map) {
        return map.value() == NoiseMap.WHITE
                ? map.value()
                : z -> map.checked(map.call(() -> map.value().apply(z)), z.length);
    }

    void run(List<double[]> noisy, Consumer<DenoiseResult> results) {
        int count = noisy.size();
        double[] pooledSigmas = pooled && count > 0 ? pooledSigmasOf(noisy) : null;
        boolean exact = engine.kind() == EngineKind.EXACT;
        boolean large = engine.graph().vertexCount() > (exact ? LARGE_BASIS : LARGE_GRAPH);
        int threads = engine.workers().threads();
        int group = !large ? Math.min(GROUP, Math.max(1, count / threads)) : exact ? 2 * GROUP : 1;
        int batch = large ? group : group * threads * GROUPS_PER_THREAD;
        for (int first = 0; first < count; first += batch) {
            int offset = first;
            List<double[]> inputs = List.copyOf(noisy.subList(first, Math.min(count, first + batch)));
            ProgressListener progress = count == 1 ? engine.progress() : ProgressListener.NONE;
            List<List<DenoiseResult>> done = engine.workers().map((inputs.size() + group - 1) / group, index -> {
                int from = index * group;
                int to = Math.min(inputs.size(), from + group);
                double[] sigmas =
                        pooledSigmas == null ? null : Arrays.copyOfRange(pooledSigmas, offset + from, offset + to);
                return runGroup(inputs.subList(from, to), offset + from, sigmas, progress);
            });
            done.forEach(some -> some.forEach(results));
            engine.progress().progress("Denoising", (long) first + inputs.size(), count);
        }
    }

    private List<DenoiseResult> runGroup(
            List<double[]> inputs, int firstIndex, double @Nullable [] knownSigmas, ProgressListener progress) {
        List<double[]> entered =
                List.copyOf(new ComputedList<>(inputs.size(), i -> enter(inputs.get(i), firstIndex + i)));
        double[] sigmas = knownSigmas == null ? sigmasOf(entered) : knownSigmas;
        DenoiseResult[] results = new DenoiseResult[inputs.size()];
        Signal[] filled = new Signal[inputs.size()];
        Map<Noise, List<Integer>> byPattern = new LinkedHashMap<>();
        for (int i = 0; i < results.length; i++) {
            Noise seen = noise.observedAs(entered.get(i));
            filled[i] = new Signal(seen.fill(entered.get(i)), sigmas[i], null);
            if (hasNothingToRemove(filled[i], seen)) {
                results[i] = writer.unchanged(inputs.get(i), filled[i], seen);
            } else {
                byPattern.computeIfAbsent(seen, absent -> new ArrayList<>()).add(i);
            }
        }
        byPattern.forEach((seen, indices) -> {
            List<Estimate> estimates =
                    mixture.estimate(indices.stream().map(i -> filled[i]).toList(), seen, provisional, progress);
            for (int k = 0; k < indices.size(); k++) {
                results[indices.get(k)] = writer.denoised(filled[indices.get(k)], seen, estimates.get(k));
            }
        });
        return List.of(results);
    }

    private static boolean hasNothingToRemove(Signal filled, Noise seen) {
        return filled.sigma() == 0 || seen.missingCount() == filled.values().length;
    }

    DenoiseResult runWithOracle(double[] noisy, double[] truth) {
        double[] entered = enter(noisy, 0);
        double[] enteredTruth = enter(truth, 1);
        Noise seen = noise.observedAs(entered);
        double sigma = sigmasOf(List.of(entered))[0];
        Noise truthSeen = noise.observedAs(enteredTruth);
        if (truthSeen.missingCount() == truth.length) {
            throw new InvalidInputException("The truth has no values.");
        }
        Signal filled = new Signal(seen.fill(entered), sigma, truthSeen.fill(enteredTruth));
        return hasNothingToRemove(filled, seen)
                ? writer.unchanged(noisy, filled, seen)
                : writer.denoised(filled, seen, estimate(filled, seen));
    }

    List<SureCurve> sureCurves(double[] noisy, double sigma, int points) {
        double[] entered = enter(noisy, 0);
        Noise seen = noise.observedAs(entered);
        Shrinkage shrinkage =
                estimate(new Signal(seen.fill(entered), sigma, null), seen).shrinkage();
        return shrinkage == null ? List.of() : shrinkage.sureCurves(points);
    }

    private Estimate estimate(Signal filled, Noise seen) {
        return mixture.estimate(List.of(filled), seen, false, ProgressListener.NONE)
                .get(0);
    }

    private double[] enter(double[] signal, int index) {
        engine.graph().requireOnePerVertex("Signal " + index, signal.length);
        return order.apply(range.enter(signal, index));
    }

    /** The estimator fetches from the caller's list, whose failures are not the estimator's. */
    private double[] pooledSigmasOf(List<double[]> noisy) {
        AtomicReference<@Nullable RuntimeException> listFailure = new AtomicReference<>();
        try {
            return sigmasOf(new ComputedList<>(noisy.size(), i -> {
                try {
                    return enter(noisy.get(i), i);
                } catch (RuntimeException e) {
                    listFailure.set(e);
                    throw e;
                }
            }));
        } catch (PluginException e) {
            throw Objects.requireNonNullElse(listFailure.get(), e);
        }
    }

    private double[] sigmasOf(List<double[]> signals) {
        double[] sigmas = sigmaEstimator.call(() -> sigmaEstimator.value().estimate(signals));
        for (double sigma : sigmaEstimator.checked(sigmas, signals.size())) {
            if (sigma < 0) {
                throw sigmaEstimator.broke("returned " + sigma);
            }
        }
        return sigmas;
    }

    boolean isMixture() {
        return writer.candidates().size() > 1;
    }

    Noise noise() {
        return callersNoise;
    }

    Map<String, String> provenance() {
        return writer.provenance();
    }

    Map<String, Transform> transforms() {
        return callersTransforms.get();
    }

    private Map<String, Transform> transformsOn(SpectralEngine callers) {
        Map<String, Transform> transforms = new LinkedHashMap<>();
        if (order.isIdentity()) {
            mixture.transforms().forEach(named -> transforms.put(named.name(), named.value()));
        } else {
            mixture.candidates()
                    .forEach(each -> transforms.computeIfAbsent(
                            each.frame().name(), name -> each.frame().value().prepare(callers)));
        }
        return Collections.unmodifiableMap(transforms);
    }

    List<String> warnings() {
        return Stream.concat(engine.warnings().stream(), mixture.warnings().stream())
                .distinct()
                .toList();
    }
}
