package io.graphsure.report.internal.content;

import java.util.List;
import java.util.Map;

/**
 * The whole run in plain sentences.
 *
 * @param recognized what was decided for the user, from the data
 * @param warnings what the checks found in this run
 * @param caveats what no check can rule out
 * @param hasSigma false if all the signals are Poisson counts
 * @param vertices those that a sentence concerns, for the sentences that concern some
 */
public record Verdict(
        String headline,
        List<String> recognized,
        List<String> assumed,
        List<String> changed,
        List<String> warnings,
        List<String> caveats,
        boolean hasSigma,
        Map<String, int[]> vertices) {

    /** Returns whether a result's note or warning stands here as it is, which means that all signals have it. */
    public boolean says(String sentence) {
        return assumed.contains(sentence) || changed.contains(sentence) || warnings.contains(sentence);
    }
}
