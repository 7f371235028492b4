package io.graphsure.testkit;

import io.graphsure.core.pipeline.Candidate;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.plan.Readings;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every {@link Estimator} must do, checked on awkward graphs. Extend it and override {@link #estimator}. */
public abstract class EstimatorContract {
    /** For subclasses. */
    protected EstimatorContract() {}

    /** Returns the estimator to test. */
    protected abstract Estimator estimator();

    /** Returns the family that it is for. The readings are whole numbers, so that they can be counts too. */
    protected String family() {
        return Family.GAUSSIAN;
    }

    /** Returns a test for each clause of the contract. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> clauses() {
        return Stream.of(
                Clauses.clause(
                        "gives the same finite candidates for other values",
                        suited(Scenario.AWKWARD),
                        this::givesValues),
                Clauses.clause("removes noise", suited(Scenario.ORDINARY), this::removesNoise));
    }

    private List<Scenario> suited(List<Scenario> all) {
        return all.stream().filter(each -> estimator().suits(problem(each, 1))).toList();
    }

    private Problem problem(Scenario scenario, long seed) {
        Readings readings =
                scenario.readings((truth, random) -> Math.max(0, Math.rint(truth + 5 * random.nextGaussian())), seed);
        Problem problem = Scenario.filled(scenario.problem(family(), readings));
        return problem.withNoise(
                problem.noise(),
                DoubleStream.generate(() -> 5).limit(scenario.times()).toArray());
    }

    private void givesValues(Scenario scenario) {
        Problem problem = problem(scenario, 1);
        Fit fit = estimator().fit(problem);
        List<Candidate> own = fit.candidates(problem);
        List<Candidate> other = fit.candidates(problem.with(problem(scenario, 2).cells()));
        Clauses.require(
                !own.isEmpty()
                        && own.stream()
                                .map(Candidate::name)
                                .toList()
                                .equals(other.stream().map(Candidate::name).toList()),
                "A fit must give the same candidates whatever the values, since their weights are chosen on others.");
        for (Candidate candidate : other) {
            Clauses.requireFinite(
                    candidate.name(),
                    Scenario.flat(candidate.columns()),
                    scenario.times() * scenario.sample().size());
        }
        Clauses.requireUnchanged(
                "fit",
                Scenario.flat(problem.cells().columns()),
                Scenario.flat(problem(scenario, 1).cells().columns()));
    }

    private void removesNoise(Scenario scenario) {
        Problem problem = problem(scenario, 1);
        double[] truth = Scenario.flat(scenario.truth());
        double before = Signals.distance(Scenario.flat(problem.cells().columns()), truth);
        double after = estimator().fit(problem).candidates(problem).stream()
                .mapToDouble(candidate -> Signals.distance(Scenario.flat(candidate.columns()), truth))
                .min()
                .orElseThrow();
        Clauses.require(
                after < before,
                "On a smooth field the best candidate's error is %.3g, and the readings' %.3g.",
                after,
                before);
    }
}
