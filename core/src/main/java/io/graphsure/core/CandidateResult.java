package io.graphsure.core;

import io.graphsure.core.pipeline.Share;
import io.graphsure.core.spi.FittedThreshold;
import java.util.List;
import java.util.Map;

/** The part that one frame and rule played in a {@link DenoiseResult}. Immutable. */
public final class CandidateResult {
    private final Share share;

    CandidateResult(Share share) {
        this.share = share;
    }

    /** Returns the frame's full spec or, if it was given as an instance, its name. */
    public String frame() {
        return share.frame();
    }

    /** Returns the rule's full spec or, if it was given as an instance, its name. */
    public String rule() {
        return share.rule();
    }

    /** Returns the share in the result, from 0 to 1. The shares add up to 1. */
    public double weight() {
        return share.weight();
    }

    /** Returns the thresholds that the rule chose. They are kept only when this is the sole candidate. */
    public List<FittedThreshold> thresholds() {
        return share.thresholds();
    }

    /** Returns what else the rule chose, such as beta. This is kept only when it is the sole candidate. */
    public Map<String, Double> parameters() {
        return share.parameters();
    }

    @Override
    public String toString() {
        return weight() + " x " + rule() + " on " + frame();
    }
}
