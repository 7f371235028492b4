package io.graphsure.testkit;

import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.ThresholdScope;
import java.util.ArrayList;
import java.util.List;

/** A setting in which a rule is fitted. */
record RuleCase(Sample sample, NoiseCase noise, ThresholdScope scope, Scaling scaling) {
    /** Every awkward graph under every noise, with the scopes and scalings taken in turn. */
    static final List<RuleCase> AWKWARD = awkward();

    /** The default settings on an ordinary graph. */
    static final List<RuleCase> ORDINARY = Sample.ORDINARY.stream()
            .map(sample -> new RuleCase(sample, NoiseCase.WHITE, ThresholdScope.LEVEL, Scaling.SCALED))
            .toList();

    private static List<RuleCase> awkward() {
        List<RuleCase> cases = new ArrayList<>();
        for (int i = 0; i < Sample.AWKWARD.size(); i++) {
            // Dividing by 2 gives a graph the same settings on both engines.
            int turn = i / 2;
            for (NoiseCase noise : NoiseCase.values()) {
                ThresholdScope scope = turn % 2 == 0 ? ThresholdScope.LEVEL : ThresholdScope.GLOBAL;
                Scaling scaling = turn / 2 % 2 == 0 ? Scaling.SCALED : Scaling.UNIFORM;
                cases.add(new RuleCase(Sample.AWKWARD.get(i), noise, scope, scaling));
                turn++;
            }
        }
        return List.copyOf(cases);
    }

    @Override
    public String toString() {
        return sample + ", " + noise + ", scope " + scope + " and scaling " + scaling;
    }
}
