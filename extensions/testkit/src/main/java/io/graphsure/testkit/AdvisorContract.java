package io.graphsure.testkit;

import io.graphsure.core.exception.Wording;
import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every {@link Advisor} must do, checked on awkward graphs. Extend it and override {@link #advisor}. */
public abstract class AdvisorContract {
    /** For subclasses. */
    protected AdvisorContract() {}

    /** Returns the advisor to test. */
    protected abstract Advisor advisor();

    /** Returns a test for each clause of the contract. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> clauses() {
        return Stream.of(
                Clauses.clause(
                        "gives sound advice, for blank and constant columns too", Scenario.AWKWARD, this::isSound),
                Clauses.clause("leaves the readings unchanged", Scenario.AWKWARD, this::leavesReadings),
                Clauses.clause(
                        "takes ordinary measurements for what they are", Scenario.ORDINARY, this::keepsTheFamily));
    }

    private List<Advice> advise(Scenario scenario, Readings data) {
        return advisor().advise(data, Collections.nCopies(data.size(), Plan.EMPTY), scenario.bench());
    }

    private void isSound(Scenario scenario) {
        for (Readings data : List.of(
                scenario.readings(1),
                scenario.readings((truth, random) -> 7, 1),
                scenario.readings((truth, random) -> Double.NaN, 1))) {
            for (Advice advice : advise(scenario, data)) {
                Clauses.require(
                        advice.column() >= 0 && advice.column() < data.size(),
                        "Advice is for column %d, which does not exist.",
                        advice.column());
                Clauses.require(
                        advice.reason().severity() == Finding.Severity.DECISION
                                && !advice.reason().remedyIn(Wording.JAVA).isEmpty(),
                        "The reason \"%s\" must be a decision, with a remedy that overrules it.",
                        advice.reason());
            }
        }
    }

    private void leavesReadings(Scenario scenario) {
        Readings data = scenario.readings(1);
        advise(scenario, data);
        IntStream.range(0, data.size())
                .forEach(t -> Clauses.requireUnchanged(
                        "advise", data.column(t), scenario.readings(1).column(t)));
    }

    private void keepsTheFamily(Scenario scenario) {
        for (Advice advice : advise(scenario, scenario.readings(1))) {
            Plan plan = advice.applyTo(Plan.EMPTY).orElseThrow();
            Clauses.require(
                    !plan.has(Settings.FAMILY) && !plan.is(Settings.COUNTS),
                    "An advisor sees every user's data, but of a smooth field in white noise it said: %s",
                    advice.reason());
        }
    }
}
