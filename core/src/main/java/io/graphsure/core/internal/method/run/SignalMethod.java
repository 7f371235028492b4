package io.graphsure.core.internal.method.run;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.internal.method.mixture.FrameRule;
import io.graphsure.core.internal.method.mixture.MixturePolicy;
import io.graphsure.core.internal.method.mixture.SignalMixture;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.PluginTraits;
import io.graphsure.core.spi.SigmaContext;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.TightFrame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The plug-ins that a plan names for denoising one signal, looked up and checked. It knows no graph. */
public record SignalMethod(
        Plan plan, List<FrameRule> candidates, Named<NoiseModel> noise, Named<SigmaEstimator> sigma) {
    /** Checks every spec and makes the plug-ins, which costs little. */
    public static SignalMethod of(Plan plan, Plugins plugins, Effort effort) {
        Settings.checkSpecs(plan, plugins);
        List<Object> pairs = new ArrayList<>(
                Settings.isAutomatic(plan)
                        ? automaticPairs(plugins, effort)
                        : List.of(
                                plan.find(Settings.FRAME).orElseGet(plugins.frames()::defaultName),
                                plan.find(Settings.RULE).orElseGet(plugins.rules()::defaultName)));
        pairs.addAll(plan.find(Settings.CANDIDATE).orElse(List.of()));
        Object sigma = plan.find(Settings.SIGMA).orElseGet(plugins.sigmaEstimators()::defaultName);
        SignalMethod method = new SignalMethod(
                plan,
                candidatesOf(pairs, plugins),
                plan.find(Settings.NOISE)
                        .map(plugins.noiseModels()::resolve)
                        .orElse(Named.of("Noise model", "white", NoiseModel.WHITE)),
                plugins.sigmaEstimators().resolve(sigma instanceof Double level ? new GivenSigma(level) : sigma));
        method.candidates.stream()
                .map(FrameRule::rule)
                .filter(rule -> !rule.value().isContinuous())
                .forEach(method::requireNoSure);
        return method;
    }

    private static List<Object> automaticPairs(Plugins plugins, Effort effort) {
        List<Map.Entry<String, String>> specs = plugins.automatic(method -> method.candidates(effort));
        if (specs.isEmpty()
                || !specs.stream()
                        .allMatch(each -> plugins.frames().contains(each.getKey())
                                && plugins.rules().contains(each.getValue()))) {
            throw new InvalidInputException("The automatic method needs the modules io.graphsure:graphsure-frames,"
                    + " graphsure-thresholds and graphsure-estimators. Add them as dependencies, or give the"
                    + " builder a frame, a rule and a sigma of your own.");
        }
        return specs.stream()
                .<Object>flatMap(each -> Stream.of(each.getKey(), each.getValue()))
                .toList();
    }

    private static List<FrameRule> candidatesOf(List<Object> pairs, Plugins plugins) {
        Map<Object, Named<TightFrame>> frames = new HashMap<>();
        Set<String> names = new HashSet<>();
        List<FrameRule> candidates = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i += 2) {
            Named<TightFrame> found = plugins.frames().resolve(pairs.get(i));
            // Equal specs make separate instances, but should share one transform.
            Object key = pairs.get(i) instanceof String ? found.name() : found.value();
            candidates.add(new FrameRule(
                    frames.computeIfAbsent(key, absent -> distinctlyNamed(found, names)),
                    plugins.rules().resolve(pairs.get(i + 1))));
        }
        return candidates;
    }

    /** Two lambdas of one class have one name, but results and transforms are told apart by it. */
    private static Named<TightFrame> distinctlyNamed(Named<TightFrame> frame, Set<String> taken) {
        String name = frame.name();
        for (int copy = 2; !taken.add(name); copy++) {
            name = frame.name() + " #" + copy;
        }
        return Named.of("Frame", name, frame.value());
    }

    private void requireNoSure(Named<ThresholdRule> withJumps) {
        String subject = "Rule \"" + withJumps.name() + "\" has jumps, so ";
        if (plan.has(Settings.LEVEL) || plan.has(Settings.ABOVE)) {
            throw new InvalidInputException(subject + "it has no estimated error to make intervals from.");
        }
        if (isMixture() || plan.is(Settings.JOINT)) {
            throw new InvalidInputException(
                    subject + "SURE cannot weigh it in a mixture. Use it as the only rule, on one signal at a time.");
        }
    }

    /** Returns whether sigma comes from one signal's roughness, which real detail can pass for. */
    public boolean isSigmaFromRoughness() {
        return !(sigma.value() instanceof GivenSigma) && !sigma.value().poolsSignals();
    }

    /** Returns whether there are several candidates. */
    public boolean isMixture() {
        return candidates.size() > 1;
    }

    /** Returns whether Stein's estimate is valid, which it is not for a rule with jumps. */
    public boolean hasSure() {
        return candidates.stream().allMatch(each -> each.rule().value().isContinuous());
    }

    /**
     * Returns whether every plug-in that sees the graph allows it to be renumbered. The noise model never sees that.
     */
    boolean allowsRenumbering() {
        return Stream.<Named<? extends PluginTraits>>concat(
                        Stream.of(sigma), candidates.stream().flatMap(each -> Stream.of(each.frame(), each.rule())))
                .allMatch(plugin -> plugin.call(plugin.value()::allowsRenumbering));
    }

    /** Returns how the candidates are run. */
    public MixturePolicy policy() {
        boolean builtIn = Settings.isAutomatic(plan) && !plan.has(Settings.CANDIDATE);
        return isMixture()
                ? MixturePolicy.mixed(sigma.value().isProvisional(), builtIn && allowsRenumbering())
                : MixturePolicy.SINGLE;
    }

    /** Prepares the candidates on an engine's graph. */
    public SignalMixture mixtureOn(SpectralEngine engine, Noise itsNoise) {
        return new SignalMixture(
                engine, itsNoise, candidates, policy(), plan.get(Settings.THRESHOLDS), plan.get(Settings.SCALING));
    }

    /** Returns the plug-ins' entries of a provenance, with every option written out. */
    public Map<String, String> provenance() {
        Map<String, String> entries = new LinkedHashMap<>();
        entries.put("method", Settings.isAutomatic(plan) ? "automatic" : isMixture() ? "mixture" : "single");
        if (!isMixture()) {
            entries.put("frame", candidates.get(0).frame().name());
            entries.put("rule", candidates.get(0).rule().name());
        } else if (plan.has(Settings.CANDIDATE)) {
            entries.put(
                    "candidates",
                    candidates.stream()
                            .map(each -> each.frame().name() + " " + each.rule().name())
                            .collect(Collectors.joining("; ")));
        }
        entries.put("noise", noise.name());
        entries.put("sigma", sigma.name());
        return entries;
    }

    /** A noise level that the user knows, in the place of an estimator. */
    private record GivenSigma(double sigma) implements SigmaEstimator {
        @Override
        public Prepared prepare(SigmaContext context) {
            return signals ->
                    DoubleStream.generate(() -> sigma).limit(signals.size()).toArray();
        }

        @Override
        public boolean allowsRenumbering() {
            return true;
        }

        @Override
        public String toString() {
            return "given";
        }
    }
}
