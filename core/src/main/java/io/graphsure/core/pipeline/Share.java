package io.graphsure.core.pipeline;

import io.graphsure.core.spi.FittedThreshold;
import io.graphsure.core.spi.Shrinkage;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The part that one candidate played in an {@link Estimate}. Immutable. */
public final class Share {
    private final String frame;
    private final String rule;
    private final double weight;
    private final List<FittedThreshold> thresholds;
    private final Map<String, Double> parameters;

    private Share(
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

    /** Returns a share. For a candidate that is no frame with a rule, the frame is its kind, such as "table". */
    public static Share of(String frame, String rule, double weight) {
        return new Share(frame, rule, weight, List.of(), Map.of());
    }

    /** Returns the share of a sole frame and rule, with what the rule chose. */
    public static Share sole(String frame, String rule, Shrinkage shrinkage) {
        return new Share(frame, rule, 1, shrinkage.thresholds(), shrinkage.parameters());
    }

    /** Returns the frame's full spec or, if it was given as an instance, its name. */
    public String frame() {
        return frame;
    }

    /** Returns the rule's, likewise. */
    public String rule() {
        return rule;
    }

    /** Returns the weight, from 0 to 1. */
    public double weight() {
        return weight;
    }

    /** Returns the thresholds of a {@link #sole} candidate. */
    public List<FittedThreshold> thresholds() {
        return thresholds;
    }

    /** Returns what else its rule chose. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    @Override
    public String toString() {
        return weight + " x " + rule + " on " + frame;
    }
}
