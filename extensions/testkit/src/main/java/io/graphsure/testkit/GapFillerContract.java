package io.graphsure.testkit;

import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.core.pipeline.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every {@link GapFiller} must do, checked on awkward graphs. Extend it and override {@link #filler}. */
public abstract class GapFillerContract {
    /** For subclasses. */
    protected GapFillerContract() {}

    /** Returns the filler to test. */
    protected abstract GapFiller filler();

    /** Returns a test for each clause of the contract. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> clauses() {
        return Stream.of(
                Clauses.clause(
                        "fills every gap, and leaves its problem unchanged", suited(Scenario.AWKWARD), this::fills),
                Clauses.clause("does better than the mean", suited(Scenario.ORDINARY), this::beatsTheMean),
                Clauses.clause("is repeatable and thread-safe", suited(Scenario.ORDINARY), this::isThreadSafe));
    }

    private List<Scenario> suited(List<Scenario> all) {
        return all.stream()
                .filter(each -> each.hasGaps() && filler().suits(problem(each, 1)))
                .toList();
    }

    private static Problem problem(Scenario scenario, long seed) {
        return Scenario.filled(scenario.problem(Family.GAUSSIAN, scenario.readings(seed)));
    }

    private void fills(Scenario scenario) {
        Problem problem = problem(scenario, 1);
        List<double[]> fills = filler().fill(problem);
        Clauses.require(!fills.isEmpty(), "A filler that suits a problem must give a fill.");
        fills.forEach(
                fill -> Clauses.requireFinite("A fill", fill, problem.cells().gapCount()));
        Clauses.requireUnchanged(
                "fill",
                Scenario.flat(problem.cells().columns()),
                Scenario.flat(problem(scenario, 1).cells().columns()));
    }

    private void beatsTheMean(Scenario scenario) {
        Problem problem = problem(scenario, 1);
        double[][] columns = scenario.truth();
        double[] truth = problem.cells().inGaps((t, v) -> columns[t][v]);
        double mean = Arrays.stream(truth).average().orElseThrow();
        double error = filler().fill(problem).stream()
                .mapToDouble(fill -> Signals.distance(fill, truth))
                .min()
                .orElseThrow();
        Clauses.require(
                error < Signals.distance(problem.cells().inGaps((t, v) -> mean), truth),
                "On a smooth field no fill is better than one value for all. List the gaps as Cells.inGaps does.");
    }

    private void isThreadSafe(Scenario scenario) {
        GapFiller shared = filler();
        List<Problem> problems =
                IntStream.range(0, 4).mapToObj(seed -> problem(scenario, seed)).toList();
        Clauses.requireThreadSafe(
                "The filler", seed -> shared.fill(problems.get(seed)).get(0));
    }
}
