package io.graphsure.testkit;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.pipeline.Family;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every {@link Family} must do, checked on awkward graphs. Extend it and override both methods. */
public abstract class FamilyContract {
    /** For subclasses. */
    protected FamilyContract() {}

    /** Returns the family to test. Estimators that it needs must be installed as services. */
    protected abstract Family family();

    /** Returns a reading of the family, given a true value from 10 to 50. */
    protected abstract double draw(double truth, RandomGenerator random);

    /** Returns a test for each clause of the contract. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> clauses() {
        return Stream.of(
                Clauses.clause("gives a finite value for every reading", signals(Scenario.AWKWARD), this::givesValues),
                Clauses.clause(
                        "removes noise, within intervals that hold the truth",
                        signals(Scenario.ORDINARY),
                        this::removesNoise),
                Clauses.clause("is repeatable and thread-safe", signals(Scenario.ORDINARY), this::isThreadSafe));
    }

    private static List<Scenario> signals(List<Scenario> all) {
        return all.stream().filter(scenario -> scenario.times() == 1).toList();
    }

    private Denoiser denoiser(Scenario scenario) {
        Family family = family();
        return scenario.builder(family).family(family.name()).intervals(0.9).build();
    }

    private double[] signal(Scenario scenario, long seed) {
        return scenario.readings(this::draw, seed).column(0);
    }

    private void givesValues(Scenario scenario) {
        double[] noisy = signal(scenario, 1);
        double[] clean = denoiser(scenario).denoise(noisy).values();
        Arrays.setAll(clean, v -> Double.isNaN(noisy[v]) ? 0 : clean[v]);
        Clauses.requireFinite("The result", clean, noisy.length);
    }

    private void removesNoise(Scenario scenario) {
        double[] truth = scenario.truth()[0];
        DenoiseResult result = denoiser(scenario).denoise(signal(scenario, 1));
        double before = Signals.distance(signal(new Scenario(scenario.sample(), 1, false), 1), truth);
        double after = Signals.distance(result.values(), truth);
        Clauses.require(after < before, "On a smooth signal the error grew from %.3g to %.3g.", before, after);
        double[] lower = result.lower().orElseThrow();
        double[] upper = result.upper().orElseThrow();
        long held = IntStream.range(0, truth.length)
                .filter(v -> lower[v] <= truth[v] && truth[v] <= upper[v])
                .count();
        Clauses.require(
                held > 0.6 * truth.length,
                "The 90%% intervals hold %d of %d true values. Take the quantiles back to the readings' scale too.",
                held,
                truth.length);
    }

    private void isThreadSafe(Scenario scenario) {
        Denoiser shared = denoiser(scenario);
        Clauses.requireThreadSafe(
                "The family", seed -> shared.denoise(signal(scenario, seed)).values());
    }
}
