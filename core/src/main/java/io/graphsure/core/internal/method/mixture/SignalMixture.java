package io.graphsure.core.internal.method.mixture;

import io.graphsure.core.exception.Message;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.Heap;
import io.graphsure.core.execution.Lazy;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.RecentValues;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.SteinRisk;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.spectral.EngineSettings;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Candidates made ready for one graph. The paper's estimator is the mixture of one candidate. Thread-safe.
 */
public final class SignalMixture {
    /** The rules' scratch arrays and the collector's slack, as measured on a large grid. */
    private static final double HEAP_OVERHEAD = 1.1;

    private static final double FEW_GAPS = 0.1;

    private final SpectralEngine engine;
    private final ThresholdScope scope;
    private final Scaling scaling;
    private final MixturePolicy policy;
    private final List<FrameRule> candidates = new ArrayList<>();
    private final List<SharedFrame> frames = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final RecentValues<Noise, List<Lazy<FrameTrials>>> trialsByNoise;
    private final Optional<Audition> audition;
    private final Lazy<SignalMixture> hasty;

    /** Prepares the frames, and the rules for signals with nothing missing. */
    public SignalMixture(
            SpectralEngine engine,
            Noise noise,
            List<FrameRule> wanted,
            MixturePolicy policy,
            ThresholdScope scope,
            Scaling scaling) {
        this.engine = engine;
        this.scope = scope;
        this.scaling = scaling;
        this.policy = policy;
        Map<Named<TightFrame>, List<Named<ThresholdRule>>> rulesByFrame = new LinkedHashMap<>();
        for (FrameRule candidate : wanted) {
            rulesByFrame
                    .computeIfAbsent(candidate.frame(), frame -> new ArrayList<>())
                    .add(candidate.rule());
        }
        rulesByFrame.forEach((frame, rules) -> {
            frames.add(new SharedFrame(CheckedTransform.prepare(frame, engine), rules));
            rules.forEach(rule -> candidates.add(new FrameRule(frame, rule)));
            warnings.addAll(frame.call(() -> frame.value().warnings(engine)));
        });
        trialsByNoise = RecentValues.forVertices(engine.graph().vertexCount(), this::prepareTrials);
        audition = policy.auditionsFrames() && noise.isWhite()
                ? Audition.on(engine, (small, white) -> new SignalMixture(small, white, wanted, policy, scope, scaling))
                : Optional.empty();
        hasty = new Lazy<>(() -> new SignalMixture(engine, noise, wanted, policy.hasty(), scope, scaling));
        // A frame that may be left out is checked when it is needed.
        frames.stream()
                .filter(frame ->
                        audition.isEmpty() || frame.checked().transform().bandCount() == 1)
                .max(Comparator.comparingDouble(SharedFrame::size))
                .ifPresent(this::requireHeap);
        if (audition.isEmpty()) {
            trialsByNoise.get(noise).forEach(frame -> frame.get().warmUp());
        }
    }

    private void requireHeap(SharedFrame atWork) {
        Heap.require(
                bytesNeeded(atWork, 1),
                "Denoising a signal on " + engine.graph().vertexCount() + " vertices",
                Message.of("A lower effort needs less: use ", EngineSettings.EFFORT.with(Effort.LOW), ".")
                        .in(engine.wording()));
    }

    /** Counts the arrays that are alive while a frame is at work on one signal, with so many rules at once. */
    private double bytesNeeded(SharedFrame atWork, int rules) {
        Graph graph = engine.graph();
        int probes = policy.probesDivergences() ? DivergenceProbes.count(engine, policy) : 0;
        double kept = frames.stream()
                        .mapToDouble(SharedFrame::size)
                        .filter(size -> size <= atWork.size())
                        .sum()
                * (1 + probes);
        double working = atWork.size() * (1 + probes + rules * (3 + probes));
        double signals = graph.vertexCount() * (candidates.size() + 16.0);
        double graphs = 3 * 2.0 * graph.edgeCount() * (graph.isWeighted() ? 12 : 4);
        return HEAP_OVERHEAD * (Double.BYTES * (kept + working + signals) + graphs);
    }

    private List<Lazy<FrameTrials>> prepareTrials(Noise noise) {
        Lazy<DivergenceProbes> probes = new Lazy<>(() -> DivergenceProbes.draw(engine, noise, policy));
        return frames.stream()
                .map(frame -> new Lazy<>(() -> {
                    requireHeap(frame);
                    Named<Transform> named = frame.checked().named();
                    RuleContext context =
                            named.call(() -> RuleContext.of(engine, named.value(), noise, scope, scaling));
                    frame.checked().requireShape(named, context.noise().variances());
                    // Each rule at work holds copies of the coefficients, so in a tight heap they take turns.
                    int atOnce = Heap.fits(bytesNeeded(frame, frame.rules().size()))
                            ? frame.rules().size()
                            : 1;
                    return new FrameTrials(frame.checked(), frame.rules(), context, noise, probes, policy, atOnce);
                }))
                .toList();
    }

    /** Returns the places of a frame's candidates among all. */
    int[] candidatesOf(int frame) {
        int first = frames.stream()
                .limit(frame)
                .mapToInt(each -> each.rules().size())
                .sum();
        return IntStream.range(first, first + frames.get(frame).rules().size()).toArray();
    }

    /** Returns this mixture with few probes, for large batches and for estimates that are mixed again. */
    public SignalMixture hasty() {
        boolean saves = policy.probesDivergences()
                && DivergenceProbes.count(engine, policy.hasty()) < DivergenceProbes.count(engine, policy);
        return saves ? hasty.get() : this;
    }

    /** Returns the candidates, grouped by frame. */
    public List<FrameRule> candidates() {
        return List.copyOf(candidates);
    }

    /** Returns each frame's transform. */
    public List<Named<Transform>> transforms() {
        return frames.stream().map(frame -> frame.checked().named()).toList();
    }

    /** Returns the frames' warnings. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Estimates filled signals with a positive sigma, each under its own noise. Progress is counted in frames. */
    public List<MixedSignal> estimate(List<NoisySignal> filled, List<Noise> noises, ProgressListener progress) {
        MixedSignal[] estimates = new MixedSignal[filled.size()];
        IntStream.range(0, filled.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        s -> lineup(filled.get(s), noises.get(s)), LinkedHashMap::new, Collectors.toList()))
                .forEach((lineup, indices) -> {
                    List<List<Trial>> trials = run(
                            indices.stream()
                                    .map(s -> centered(filled.get(s), noises.get(s)))
                                    .toList(),
                            lineup,
                            progress);
                    for (int i = 0; i < indices.size(); i++) {
                        int s = indices.get(i);
                        estimates[s] = blend(filled.get(s), trials.get(i), noises.get(s), lineup);
                    }
                });
        return List.of(estimates);
    }

    private Lineup lineup(NoisySignal filled, Noise noise) {
        Noise shared = standIn(noise);
        BitSet useless = audition.filter(any -> shared.isWhite())
                .map(trial -> trial.uselessFrames(filled, engine.workers()))
                .orElseGet(BitSet::new);
        return new Lineup(
                shared,
                IntStream.range(0, frames.size())
                        .filter(frame -> !useless.get(frame))
                        .boxed()
                        .toList());
    }

    /** Returns the noise that the rules are prepared for. Measuring each pattern of a few gaps would gain nothing. */
    private Noise standIn(Noise noise) {
        return overlooksGaps(noise) ? noise.observedAs(new double[engine.graph().vertexCount()]) : noise;
    }

    private boolean overlooksGaps(Noise noise) {
        return policy.overlooksFewGaps()
                && noise.missingCount() > 0
                && noise.missingCount() <= FEW_GAPS * engine.graph().vertexCount();
    }

    private MixedSignal blend(NoisySignal filled, List<Trial> raw, Noise noise, Lineup lineup) {
        List<Trial> trials = keepingMeans(raw, noise);
        SteinRisk risk = Trial.risk(trials, filled.sigma(), noise, engine.workers());
        Blend blend = Blend.minimizing(
                overlooksGaps(noise) ? risk.lessGaps(noise.missingCount()) : risk,
                filled.sigma(),
                policy.refinesSigma() && !filled.isSigmaFinal());
        int[] run = lineup.frames().stream()
                .flatMapToInt(frame -> Arrays.stream(candidatesOf(frame)))
                .toArray();
        double[] weights = new double[candidates.size()];
        IntStream.range(0, run.length).forEach(k -> weights[run[k]] = blend.weights()[k]);
        return new MixedSignal(
                blend.subtractFrom(
                        filled.values(),
                        trials.stream().map(Trial::removed).toArray(double[][]::new),
                        engine.workers()),
                new FittedMixture(
                        this, noise, filled.sigma(), new Blend(weights, blend.sigma(), blend.meanSquaredError())),
                trials.get(0).shrinkage());
    }

    /** Returns what each candidate makes of a signal, unmixed. */
    public List<Trial> trials(NoisySignal filled, Noise noise) {
        Lineup all = new Lineup(noise, IntStream.range(0, frames.size()).boxed().toList());
        return keepingMeans(
                run(List.of(centered(filled, noise)), all, ProgressListener.NONE)
                        .get(0),
                noise);
    }

    private List<List<Trial>> run(List<NoisySignal> signals, Lineup lineup, ProgressListener progress) {
        List<List<Trial>> trials = new ArrayList<>();
        signals.forEach(signal -> trials.add(new ArrayList<>()));
        List<Lazy<FrameTrials>> prepared = trialsByNoise.get(lineup.noise());
        for (int frame : lineup.frames()) {
            List<Trial> results = prepared.get(frame).get().run(signals);
            int rules = results.size() / signals.size();
            for (int s = 0; s < signals.size(); s++) {
                trials.get(s).addAll(results.subList(s * rules, (s + 1) * rules));
            }
            progress.progress("Denoising", frame + 1L, prepared.size());
        }
        return trials;
    }

    /** Returns the estimates under known weights. Candidates without any are not run, and nothing is measured. */
    List<double[]> apply(double[] weights, List<NoisySignal> filled, Noise noise) {
        List<NoisySignal> signals =
                filled.stream().map(signal -> centered(signal, noise)).toList();
        List<double[]> estimates =
                filled.stream().map(signal -> signal.values().clone()).toList();
        List<Lazy<FrameTrials>> prepared = trialsByNoise.get(standIn(noise));
        for (int frame = 0; frame < frames.size(); frame++) {
            double[] own = Arrays.stream(candidatesOf(frame))
                    .mapToDouble(k -> weights[k])
                    .toArray();
            if (Arrays.stream(own).sum() > 0) {
                List<double[]> removed = prepared.get(frame).get().removedBy(own, signals);
                for (int s = 0; s < signals.size(); s++) {
                    keepMeans(removed.get(s), noise);
                    Rows.add(-1, removed.get(s), estimates.get(s));
                }
            }
        }
        return estimates;
    }

    /** Fits the rules and keeps nothing, so that they report their risks to the signal's {@link ThresholdSearch}. */
    public void fit(NoisySignal signal, Noise noise) {
        trialsByNoise.get(noise).forEach(frame -> frame.get().fit(signal));
    }

    private List<Trial> keepingMeans(List<Trial> trials, Noise noise) {
        engine.workers().forEach(trials.size(), k -> keepMeans(trials.get(k).removed(), noise));
        return trials;
    }

    private void keepMeans(double[] removed, Noise noise) {
        if (policy.centersSignals()) {
            Centering.subtractMeans(removed, engine.graph().components(), noise);
        }
    }

    private NoisySignal centered(NoisySignal signal, Noise noise) {
        return policy.centersSignals()
                ? new NoisySignal(
                        Centering.lessMedians(signal.values(), engine.graph().components(), noise),
                        signal.sigma(),
                        null)
                : signal;
    }

    /** The noise that the rules are prepared for, and the frames that run. Signals that agree in these go together. */
    private record Lineup(Noise noise, List<Integer> frames) {}

    private record SharedFrame(CheckedTransform checked, List<Named<ThresholdRule>> rules) {
        double size() {
            return IntStream.range(0, checked.transform().bandCount())
                    .mapToDouble(checked.transform()::bandSize)
                    .sum();
        }
    }
}
