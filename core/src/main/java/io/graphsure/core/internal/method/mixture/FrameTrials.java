package io.graphsure.core.internal.method.mixture;

import io.graphsure.core.execution.Lazy;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.spi.Observation;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.Shrinkage;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.transform.Coefficients;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the candidates that share a frame, under one noise.
 *
 * <p>Only what a rule removes is rebuilt: g(y) = y - W*(c - h(c)). If the frame is only nearly tight, its error then
 * touches the removed part alone, and a rule that removes nothing returns y exactly.
 */
final class FrameTrials {
    /** The length of a finite difference, in units of sigma. */
    private static final double STEP = 0.01;

    private final CheckedTransform frame;
    private final Workers workers;
    private final int rulesAtOnce;
    private final List<Named<ThresholdRule.Prepared>> rules;
    private final MixturePolicy policy;
    private final boolean complete;
    private final Lazy<ProbeCoefficients> probes;

    /** The noise that a frame which is only nearly tight leaves in the result: tr(A A*) less its coefficients'. */
    private final Lazy<Double> unseenNoise;

    FrameTrials(
            CheckedTransform frame,
            List<Named<ThresholdRule>> rules,
            RuleContext context,
            Noise noise,
            Lazy<DivergenceProbes> directions,
            MixturePolicy policy,
            int rulesAtOnce) {
        this.frame = frame;
        this.policy = policy;
        this.rulesAtOnce = rulesAtOnce;
        workers = context.engine().workers();
        complete = noise.missingCount() == 0 && context.engine().extent().isWhole();
        this.rules = rules.stream()
                .map(rule -> rule.map(value -> value.prepare(context)))
                .toList();
        probes = new Lazy<>(() -> analyze(directions.get()));
        unseenNoise = new Lazy<>(() -> IntStream.range(0, frame.transform().vertexCount())
                        .mapToDouble(noise::variance)
                        .sum()
                - context.noise().variances().sum());
    }

    private ProbeCoefficients analyze(DivergenceProbes directions) {
        int count = directions.pushes().size();
        List<Coefficients> pushes = frame.analyzeAll(directions.pushes());
        List<Coefficients> gauges = complete ? pushes : frame.analyzeAll(directions.gauges());
        double seen = 0;
        for (int probe = 0; probe < count; probe++) {
            seen += gauges.get(probe).dot(pushes.get(probe)) / count;
        }
        return new ProbeCoefficients(pushes, gauges, directions.identityDivergence() - seen);
    }

    /** Does now the work that every signal will need. */
    void warmUp() {
        if (policy.probesDivergences()) {
            probes.get();
        }
    }

    /** Returns the trials of the first signal under each rule, then those of the second, and so on. */
    List<Trial> run(List<NoisySignal> signals) {
        List<Coefficients> noisy = analyze(signals);
        List<Trial> trials = new ArrayList<>();
        List<Shrunk> waiting = new ArrayList<>();
        for (int s = 0; s < signals.size(); s++) {
            Observation observation = observe(signals.get(s), noisy.get(s));
            Lazy<Nudged> nudged = new Lazy<>(() -> nudge(observation));
            for (int first = 0; first < rules.size(); first += rulesAtOnce) {
                List<Named<ThresholdRule.Prepared>> some = rules.subList(first, first + rulesAtOnce);
                waiting.addAll(workers.map(some.size(), rule -> shrinkAndMeasure(some.get(rule), observation, nudged)));
                if (rulesAtOnce < rules.size() || s == signals.size() - 1) {
                    trials.addAll(synthesize(waiting));
                    waiting.clear();
                }
            }
        }
        return trials;
    }

    private List<Trial> synthesize(List<Shrunk> shrunk) {
        List<double[]> removed =
                frame.synthesizeAll(shrunk.stream().map(Shrunk::removed).toList());
        return IntStream.range(0, shrunk.size())
                .mapToObj(i -> new Trial(
                        removed.get(i),
                        shrunk.get(i).divergence(),
                        shrunk.get(i).shrinkage()))
                .toList();
    }

    /** Returns the weighted sum of what the rules remove from each signal, which takes just one synthesis. */
    List<double[]> removedBy(double[] weights, List<NoisySignal> signals) {
        List<Coefficients> noisy = analyze(signals);
        return frame.synthesizeAll(workers.map(signals.size(), s -> {
            Observation observation = observe(signals.get(s), noisy.get(s));
            Coefficients removed = Coefficients.zeros(frame.transform());
            for (int k = 0; k < weights.length; k++) {
                if (weights[k] > 0) {
                    Coefficients kept = shrink(rules.get(k), observation);
                    for (int band = 0; band < removed.bandCount(); band++) {
                        Rows.add(weights[k], noisy.get(s).band(band), removed.band(band));
                        Rows.add(-weights[k], kept.band(band), removed.band(band));
                    }
                }
            }
            return removed;
        }));
    }

    private List<Coefficients> analyze(List<NoisySignal> signals) {
        return frame.analyzeAll(signals.stream().map(NoisySignal::values).toList());
    }

    void fit(NoisySignal signal) {
        Observation observation =
                observe(signal, frame.analyzeAll(List.of(signal.values())).get(0));
        rules.forEach(rule -> rule.call(() -> rule.value().fit(observation)));
    }

    private Observation observe(NoisySignal signal, Coefficients noisy) {
        ThresholdSearch search = signal.search();
        Observation observation = search == null
                ? Observation.of(noisy, signal.sigma())
                : new PartObservation(noisy, signal.sigma(), search);
        double[] truth = signal.truth();
        return truth == null
                ? observation
                : observation.withTruth(frame.analyzeAll(List.of(truth)).get(0));
    }

    private Nudged nudge(Observation observation) {
        Coefficients noisy = observation.coefficients();
        List<Coefficients> pushes = probes.get().pushes();
        // The step's sign follows the signal's, so that negating the input negates the result exactly. The probes
        // count unequally, since with one for each vertex their plain sum is a constant, which centring removes.
        double step = Math.copySign(
                STEP * observation.sigma(),
                IntStream.range(0, pushes.size())
                        .mapToDouble(k -> (k + 1) * noisy.dot(pushes.get(k)))
                        .sum());
        return new Nudged(
                Stream.concat(Stream.of(noisy), pushes.stream().map(push -> noisy.plus(step, push)))
                        .toList(),
                step);
    }

    private Coefficients shrink(Named<ThresholdRule.Prepared> rule, Observation observation) {
        Coefficients output = rule.call(() -> rule.value().fit(observation).apply(observation.coefficients()));
        frame.requireShape(rule, output);
        return output;
    }

    private Shrunk shrinkAndMeasure(Named<ThresholdRule.Prepared> rule, Observation observation, Lazy<Nudged> nudged) {
        Shrinkage shrinkage = rule.call(() -> rule.value().fit(observation));
        // A rule's formula does not allow for filled values, or for a halo.
        OptionalDouble formula =
                complete && !policy.probesDivergences() ? rule.call(shrinkage::divergence) : OptionalDouble.empty();
        List<Coefficients> inputs = formula.isPresent()
                ? List.of(observation.coefficients())
                : nudged.get().inputs();
        List<Coefficients> outputs = rule.call(() -> shrinkage.applyAll(inputs));
        CheckedTransform.requireCount(rule, outputs.size(), inputs.size());
        frame.requireShape(rule, outputs.get(0));
        double divergence = formula.isPresent()
                ? unseenNoise.get() + formula.getAsDouble()
                : rule.call(() -> finiteDifference(outputs, nudged.get().step()));
        if (!Double.isFinite(divergence)) {
            throw rule.broke("has the divergence " + divergence);
        }
        return new Shrunk(
                observation.coefficients().plus(-1, outputs.get(0)),
                divergence,
                policy.keepsFittedRules() ? shrinkage : null);
    }

    /** The probes need no synthesis, since the product of z with W* x is that of W z with x. */
    private double finiteDifference(List<Coefficients> outputs, double step) {
        ProbeCoefficients analyzed = probes.get();
        double response = 0;
        for (int probe = 0; probe < analyzed.gauges().size(); probe++) {
            for (int band = 0; band < outputs.get(0).bandCount(); band++) {
                double[] gauge = analyzed.gauges().get(probe).band(band);
                double[] before = outputs.get(0).band(band);
                double[] after = outputs.get(probe + 1).band(band);
                for (int i = 0; i < gauge.length; i++) {
                    response += gauge[i] * (after[i] - before[i]);
                }
            }
        }
        return analyzed.unseen() + response / (step * analyzed.gauges().size());
    }

    /** The divergence of a rule that removes everything is {@code unseen}. */
    private record ProbeCoefficients(List<Coefficients> pushes, List<Coefficients> gauges, double unseen) {}

    /** The noisy coefficients, followed by them after a step along each probe. */
    private record Nudged(List<Coefficients> inputs, double step) {}

    private record Shrunk(
            Coefficients removed,
            double divergence,
            @Nullable Shrinkage shrinkage) {}
}
