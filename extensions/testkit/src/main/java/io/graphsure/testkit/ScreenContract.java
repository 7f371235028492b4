package io.graphsure.testkit;

import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Screen;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every {@link Screen} must do, checked on awkward graphs. Extend it and override {@link #screen}. */
public abstract class ScreenContract {
    /** For subclasses. */
    protected ScreenContract() {}

    /** Returns the screen to test. */
    protected abstract Screen screen();

    /** Returns a test for each clause of the contract. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> clauses() {
        return Stream.of(
                Clauses.clause(
                        "leaves its problem unchanged, and finds a valid sigma", Scenario.AWKWARD, this::leavesProblem),
                Clauses.clause("lets ordinary readings through", Scenario.ORDINARY, this::letsThrough));
    }

    private Problem screened(Problem problem) {
        return screen().review(Scenario.filled(screen().screen(problem)));
    }

    private void leavesProblem(Scenario scenario) {
        Problem problem = scenario.problem(Family.GAUSSIAN, scenario.readings(1));
        double[] before = Scenario.flat(problem.cells().columns());
        double[] sigmas = screened(problem).sigmas();
        Clauses.requireUnchanged(
                "screen or review", Scenario.flat(problem.cells().columns()), before);
        Clauses.requireFinite("The list of sigmas", sigmas, scenario.times());
    }

    private void letsThrough(Scenario scenario) {
        Problem problem = scenario.problem(Family.GAUSSIAN, scenario.readings(1));
        int setAside = screened(problem).cells().gapCount() - problem.cells().gapCount();
        Clauses.require(
                setAside >= 0
                        && setAside <= scenario.times() * scenario.sample().size() / 1000,
                "Of a smooth field in white noise, %d readings were set aside. A screen sees every user's data.",
                setAside);
    }
}
