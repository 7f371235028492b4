package io.graphsure.core;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.internal.mixture.Candidate;
import io.graphsure.core.internal.mixture.Named;
import io.graphsure.core.internal.util.Lazy;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.core.spi.TightFrame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link Denoiser}. Not thread-safe.
 *
 * <p>With nothing set, the method is the automatic mixture. Naming a {@link #frame} or a {@link #rule} selects the
 * paper's single estimator instead; the other is then {@code sgwt} or {@code james-stein}. Each plug-in is given as a
 * spec such as {@code "sgwt:base=2"}, or as an instance, which needs no registration.
 */
public final class DenoiserBuilder {
    private final SpectralEngine engine;
    private final List<Pair> added = new ArrayList<>();
    private Supplier<Plugins> plugins = new Lazy<Plugins>(Plugins::discover)::get;
    private @Nullable PluginChoice<TightFrame> frame;
    private @Nullable PluginChoice<ThresholdRule> rule;
    private PluginChoice<NoiseModel> noise = PluginChoice.NOISE.instance("white", NoiseModel.WHITE);
    private PluginChoice<SigmaEstimator> sigma = PluginChoice.SIGMA.spec(DefaultCandidates.SIGMA);
    private ThresholdScope scope = ThresholdScope.LEVEL;
    private Scaling scaling = Scaling.SCALED;
    private boolean counts;
    private double least = Double.NEGATIVE_INFINITY;
    private double most = Double.POSITIVE_INFINITY;
    private boolean keepMissing;

    DenoiserBuilder(SpectralEngine engine) {
        this.engine = Objects.requireNonNull(engine, "engine");
    }

    /** Sets where specs are looked up. The default is {@link Plugins#discover()}. */
    public DenoiserBuilder plugins(Plugins installed) {
        Objects.requireNonNull(installed, "installed");
        plugins = () -> installed;
        return this;
    }

    /** Selects the single estimator with this frame. */
    public DenoiserBuilder frame(String spec) {
        frame = PluginChoice.FRAME.spec(spec);
        return this;
    }

    /** Selects the single estimator with this frame. */
    public DenoiserBuilder frame(TightFrame instance) {
        frame = PluginChoice.FRAME.instance(instance);
        return this;
    }

    /** Selects the single estimator with this rule. */
    public DenoiserBuilder rule(String spec) {
        rule = PluginChoice.RULE.spec(spec);
        return this;
    }

    /** Selects the single estimator with this rule. */
    public DenoiserBuilder rule(ThresholdRule instance) {
        rule = PluginChoice.RULE.instance(instance);
        return this;
    }

    /**
     * Adds a candidate, which gets weight as far as it helps. It joins the automatic ones or, if a frame or a rule is
     * named, is mixed with that estimator alone.
     */
    public DenoiserBuilder addCandidate(String frameSpec, String ruleSpec) {
        added.add(new Pair(PluginChoice.FRAME.spec(frameSpec), PluginChoice.RULE.spec(ruleSpec)));
        return this;
    }

    /** Adds a candidate, as {@link #addCandidate(String, String)} does. */
    public DenoiserBuilder addCandidate(TightFrame frameInstance, ThresholdRule ruleInstance) {
        added.add(new Pair(PluginChoice.FRAME.instance(frameInstance), PluginChoice.RULE.instance(ruleInstance)));
        return this;
    }

    /** Sets the shape of the noise. The default is white. */
    public DenoiserBuilder noise(String spec) {
        noise = PluginChoice.NOISE.spec(spec);
        return this;
    }

    /** Sets the shape of the noise. The default is white. */
    public DenoiserBuilder noise(NoiseModel instance) {
        noise = PluginChoice.NOISE.instance(instance);
        return this;
    }

    /** Gives the noise level. With 0, signals come back unchanged. */
    public DenoiserBuilder sigma(double known) {
        if (!(known >= 0 && known <= 1e60)) {
            throw new InvalidInputException("Sigma must be from 0 to 1e60, but was " + known + ".");
        }
        SigmaEstimator constant = context -> signals ->
                DoubleStream.generate(() -> known).limit(signals.size()).toArray();
        sigma = PluginChoice.SIGMA.instance(Settings.GIVEN, constant);
        return this;
    }

    /** Sets how the noise level is estimated. The default is {@code robust}. */
    public DenoiserBuilder sigma(String spec) {
        sigma = PluginChoice.SIGMA.spec(spec);
        return this;
    }

    /** Sets how the noise level is estimated. The default is {@code robust}. */
    public DenoiserBuilder sigma(SigmaEstimator instance) {
        sigma = PluginChoice.SIGMA.instance(instance);
        return this;
    }

    /** Sets which coefficients share a threshold. The default is {@link ThresholdScope#LEVEL}. */
    public DenoiserBuilder thresholds(ThresholdScope shared) {
        scope = Objects.requireNonNull(shared, "shared");
        return this;
    }

    /** Sets how thresholds are scaled. The default is {@link Scaling#SCALED}. */
    public DenoiserBuilder scaling(Scaling scaled) {
        scaling = Objects.requireNonNull(scaled, "scaled");
        return this;
    }

    /** Says whether signals are counts, whose variance grows with their mean and is stabilised first. */
    public DenoiserBuilder counts(boolean areCounts) {
        counts = areCounts;
        return this;
    }

    /** Limits the results to a range, either end of which may be infinite. */
    public DenoiserBuilder clip(double lowest, double highest) {
        if (!(lowest <= highest)) {
            throw new InvalidInputException(
                    "The range to clip to must run upwards, but was " + lowest + " to " + highest + ".");
        }
        least = lowest;
        most = highest;
        return this;
    }

    /** Says whether missing values stay NaN. By default they are filled with estimates. */
    public DenoiserBuilder keepMissing(boolean keep) {
        keepMissing = keep;
        return this;
    }

    /**
     * Checks every spec, then does the costly work that all signals share.
     *
     * @throws InvalidInputException if a spec is wrong, a plug-in is not installed or the heap is too small
     */
    public Denoiser build() {
        return new Denoiser(settings());
    }

    Settings settings() {
        boolean automatic = frame == null && rule == null;
        List<Pair> pairs = new ArrayList<>(automatic ? automaticPairs() : List.of(namedPair()));
        pairs.addAll(added);
        List<Candidate> candidates = resolve(pairs);
        ValueRange range = new ValueRange(counts, least, most, keepMissing);
        return new Settings(
                engine, automatic, candidates, noise.resolve(plugins), sigma.resolve(plugins), scope, scaling, range);
    }

    private Pair namedPair() {
        return new Pair(
                frame == null ? PluginChoice.FRAME.spec(DefaultCandidates.FRAME) : frame,
                rule == null ? PluginChoice.RULE.spec(DefaultCandidates.RULE) : rule);
    }

    private List<Pair> automaticPairs() {
        List<Pair> pairs = new ArrayList<>();
        for (DefaultCandidates.Specs specs : DefaultCandidates.automatic(engine.effort())) {
            if (!plugins.get().frames().contains(specs.frame())
                    || !plugins.get().rules().contains(specs.rule())) {
                throw new InvalidInputException("The automatic method needs the modules io.graphsure:graphsure-frames,"
                        + " graphsure-thresholds and graphsure-estimators. Add them as dependencies, or give the"
                        + " builder a frame, a rule and a sigma of your own.");
            }
            pairs.add(new Pair(PluginChoice.FRAME.spec(specs.frame()), PluginChoice.RULE.spec(specs.rule())));
        }
        return pairs;
    }

    private List<Candidate> resolve(List<Pair> pairs) {
        Map<Object, Named<TightFrame>> frames = new HashMap<>();
        List<Candidate> candidates = new ArrayList<>();
        for (Pair pair : pairs) {
            Named<TightFrame> found = pair.frame().resolve(plugins);
            Named<ThresholdRule> itsRule = pair.rule().resolve(plugins);
            if (pairs.size() > 1 && !itsRule.value().isContinuous()) {
                throw new InvalidInputException("Rule \"" + itsRule.name()
                        + "\" has jumps, so SURE cannot weigh it in a mixture. Use it as the only rule.");
            }
            // Equal specs make separate instances, but should share one transform.
            Object key = pair.frame().isSpec() ? found.name() : found.value();
            candidates.add(new Candidate(frames.computeIfAbsent(key, absent -> found), itsRule));
        }
        return candidates;
    }

    private record Pair(PluginChoice<TightFrame> frame, PluginChoice<ThresholdRule> rule) {}
}
