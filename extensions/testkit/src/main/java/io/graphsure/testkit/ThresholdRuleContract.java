package io.graphsure.testkit;

import static io.graphsure.testkit.Clauses.clause;
import static io.graphsure.testkit.Clauses.require;
import static io.graphsure.testkit.Clauses.requireClose;
import static io.graphsure.testkit.Signals.flat;

import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.spi.Observation;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.ScalarRule;
import io.graphsure.core.spi.Shrinkage;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What every {@link ThresholdRule} must do, checked on both engines and on awkward graphs, under several noise models
 * and with missing values. Extend it and override {@link #rule}.
 */
public abstract class ThresholdRuleContract {
    /** Not 1, so that a rule which confuses sigma with its square is seen. */
    private static final double SIGMA = 0.5;

    private static final double HEIGHT = 6 * SIGMA;

    /** For subclasses. */
    protected ThresholdRuleContract() {}

    /** Returns the rule to test. Only one that holds data for each vertex needs the graph. */
    protected abstract ThresholdRule rule(Graph graph);

    /** Returns the frame whose coefficients the rule gets. The default is three smooth spectral bands. */
    protected TightFrame frame(Graph graph) {
        return Companions.FRAME;
    }

    /** Returns whether the rule holds a value in the signal's unit, such as a fixed threshold. The default is false. */
    protected boolean hasUnit() {
        return false;
    }

    /** Returns a test for each clause of the contract. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> clauses() {
        Stream<DynamicTest> always = Stream.of(
                clause("returns finite coefficients of the same shape", RuleCase.AWKWARD, this::keepsTheShape),
                clause("has the derivatives that it declares", RuleCase.AWKWARD, this::hasItsDerivatives),
                clause("has no jumps unless it says so", RuleCase.ORDINARY, this::isContinuous),
                clause("treats a block as single signals", RuleCase.ORDINARY, this::treatsBlocksAlike),
                clause("leaves its arguments unchanged", RuleCase.AWKWARD, this::leavesArguments),
                clause("is repeatable and thread-safe", RuleCase.ORDINARY, this::isThreadSafe),
                clause("works in a denoiser, with missing values too", Sample.AWKWARD, this::denoises));
        Stream<DynamicTest> withoutUnit = Stream.of(
                clause("does not depend on the signal's unit", RuleCase.ORDINARY, this::ignoresTheUnit),
                clause("removes noise", RuleCase.ORDINARY, this::removesNoise));
        return hasUnit() ? always : Stream.concat(always, withoutUnit);
    }

    private void keepsTheShape(RuleCase setting) {
        Bench bench = new Bench(setting);
        Coefficients noisy = bench.noisy(1);
        Clauses.requireShape("The result of apply", bench.fit(noisy).apply(noisy), bench.transform);
        Coefficients zeros = Coefficients.zeros(bench.transform);
        Clauses.requireShape(
                "The result for a signal of zeros", bench.fit(zeros).apply(zeros), bench.transform);
    }

    private void hasItsDerivatives(RuleCase setting) {
        Bench bench = new Bench(setting);
        if (bench.rule instanceof ScalarRule scalar && scalar.isContinuous()) {
            Derivatives.requireSlope(scalar);
        }
        Coefficients noisy = bench.noisy(1);
        Derivatives.requireDivergence(bench.fit(noisy), noisy, bench.context.noise());
    }

    private void isContinuous(RuleCase setting) {
        Bench bench = new Bench(setting);
        if (bench.rule.isContinuous()) {
            Coefficients noisy = bench.noisy(1);
            Derivatives.requireContinuity(bench.fit(noisy), noisy);
        }
    }

    private void treatsBlocksAlike(RuleCase setting) {
        Bench bench = new Bench(setting);
        List<Coefficients> block = List.of(bench.noisy(1), bench.noisy(2), bench.noisy(3));
        Shrinkage shrinkage = bench.fit(block.get(0));
        List<Coefficients> together = shrinkage.applyAll(block);
        require(together.size() == block.size(), "applyAll must return one result for each argument.");
        for (int i = 0; i < block.size(); i++) {
            requireClose(
                    flat(together.get(i)),
                    flat(shrinkage.apply(block.get(i))),
                    "applyAll must give each member of a block what apply gives it, in arrays of its own.");
        }
    }

    private void leavesArguments(RuleCase setting) {
        Bench bench = new Bench(setting);
        Coefficients noisy = bench.noisy(1);
        double[] before = flat(noisy);
        Shrinkage shrinkage = bench.fit(noisy);
        Clauses.requireUnchanged("fit", flat(noisy), before);
        Clauses.scribbleOn(shrinkage.apply(noisy));
        Clauses.requireUnchanged("apply", flat(noisy), before);
        Clauses.requireUnchanged(
                "The rule, given the variances,", flat(bench.context.noise().variances()), bench.variances);
    }

    private void isThreadSafe(RuleCase setting) {
        Bench bench = new Bench(setting);
        Clauses.requireThreadSafe("A prepared rule", seed -> {
            Coefficients noisy = bench.noisy(seed);
            return flat(bench.fit(noisy).apply(noisy));
        });
    }

    private void denoises(Sample sample) {
        Graph graph = sample.graph();
        Companions.requireDenoises(
                sample, Denoiser.builder(sample.engine()).frame(frame(graph)).rule(rule(graph)));
    }

    private void ignoresTheUnit(RuleCase setting) {
        Bench bench = new Bench(setting);
        Coefficients noisy = bench.noisy(1);
        // A power of two changes no rounding.
        double factor = 1024;
        Coefficients scaled = Signals.times(factor, noisy);
        requireClose(
                flat(bench.prepared.fit(Observation.of(scaled, factor * SIGMA)).apply(scaled)),
                Signals.times(factor, flat(bench.fit(noisy).apply(noisy))),
                "Multiplying the signal and sigma by a factor must multiply the result by it. Express constants as"
                        + " multiples of sigma or, if the unit is meant, override hasUnit() in this test.");
    }

    private void removesNoise(RuleCase setting) {
        Bench bench = new Bench(setting);
        Coefficients noisy = bench.noisy(1);
        double before = Signals.distance(bench.transform.synthesize(noisy), bench.truth);
        double after =
                Signals.distance(bench.transform.synthesize(bench.fit(noisy).apply(noisy)), bench.truth);
        require(
                after < 0.99 * before,
                "The rule must bring a noisy plateau closer to the truth, but took the error from %.4g to %.4g. It"
                        + " should return what is kept, not what is removed.",
                before,
                after);
    }

    /** The rule, prepared as a denoiser would prepare it. */
    private final class Bench {
        final RuleCase setting;
        final double[] truth;
        final Transform transform;
        final Noise noise;
        final RuleContext context;
        final double[] variances;
        final ThresholdRule rule;
        final ThresholdRule.Prepared prepared;

        Bench(RuleCase setting) {
            Sample sample = setting.sample();
            this.setting = setting;
            truth = Signals.times(HEIGHT, Signals.plateau(sample.size()));
            transform = frame(sample.graph()).prepare(sample.engine());
            noise = setting.noise().on(sample).observedAs(setting.noise().observe(sample, truth, SIGMA, 0));
            context = RuleContext.of(sample.engine(), transform, noise, setting.scope(), setting.scaling());
            variances = flat(context.noise().variances());
            rule = rule(sample.graph());
            prepared = rule.prepare(context);
        }

        Coefficients noisy(long seed) {
            return transform.analyze(noise.fill(setting.noise().observe(setting.sample(), truth, SIGMA, seed)));
        }

        Shrinkage fit(Coefficients noisy) {
            return prepared.fit(Observation.of(noisy, SIGMA));
        }
    }
}
