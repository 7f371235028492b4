package io.graphsure.core;

import io.graphsure.core.spi.FittedThreshold;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The part that one frame and rule played in a {@link DenoiseResult}. Immutable. */
public final class CandidateResult {
    private final String frame;
    private final String rule;
    private final double weight;
    private final List<FittedThreshold> thresholds;
    private final Map<String, Double> parameters;

    CandidateResult(
            String frame,
            String rule,
            double weight,
            List<FittedThreshold> thresholds,
            Map<String, Double> parameters) {
        this.frame = frame;
        this.rule = rule;
        this.weight = weight;
        this.thresholds = List.copyOf(thresholds);
        this.parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** Returns the frame's full spec or, if it was given as an instance, its name. */
    public String frame() {
        return frame;
    }

    /** Returns the rule's full spec or, if it was given as an instance, its name. */
    public String rule() {
        return rule;
    }

    /** Returns the share in the result, from 0 to 1. The shares add up to 1. */
    public double weight() {
        return weight;
    }

    /** Returns the thresholds that the rule chose. They are kept only when this is the sole candidate. */
    public List<FittedThreshold> thresholds() {
        return thresholds;
    }

    /** Returns what else the rule chose, such as beta. This is kept only when it is the sole candidate. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    @Override
    public String toString() {
        return weight + " x " + rule + " on " + frame;
    }
}
