package io.graphsure.core;

import io.graphsure.core.execution.Effort;
import java.util.List;

/** The plug-ins that are used where none is named. Core knows them only by their specs. */
final class DefaultCandidates {
    static final String FRAME = "sgwt";
    static final String RULE = "james-stein";
    static final String SIGMA = "gvn";

    private DefaultCandidates() {}

    /** Returns the candidates of the automatic method. */
    static List<Specs> automatic(Effort effort) {
        return List.of(new Specs("sgwt", "soft"), new Specs("sgwt", "james-stein"));
    }

    record Specs(String frame, String rule) {}
}
