package io.graphsure.core.internal.method.mixture;

/**
 * The ways in which a mixture of several candidates differs from the paper's single estimator.
 *
 * @param centersSignals whether each component's median is taken out first and its mean kept. The paper does neither
 * @param probesDivergences whether every divergence is measured along the same probes, even where a rule has a formula
 *     for it. The probes' errors then cancel when candidates are compared
 * @param keepsFittedRules whether results keep the rule with its thresholds, which holds on to all the coefficients
 * @param refinesSigma whether sigma is corrected from what the mixture leaves unexplained
 * @param overlooksFewGaps whether the rules treat a signal with few gaps as a complete one, once it is filled
 * @param auditionsFrames whether frames may be left out on a large graph, after a trial on patches of it
 * @param steadiesWeights whether a small graph gets many probes
 */
public record MixturePolicy(
        boolean centersSignals,
        boolean probesDivergences,
        boolean keepsFittedRules,
        boolean refinesSigma,
        boolean overlooksFewGaps,
        boolean auditionsFrames,
        boolean steadiesWeights) {
    /** The paper's estimator. */
    public static final MixturePolicy SINGLE = new MixturePolicy(false, false, true, false, false, false, true);

    /** Returns the policy for several candidates. */
    public static MixturePolicy mixed(boolean refinesSigma, boolean auditionsFrames) {
        return new MixturePolicy(true, true, false, refinesSigma, true, auditionsFrames, true);
    }

    MixturePolicy hasty() {
        return new MixturePolicy(
                centersSignals,
                probesDivergences,
                keepsFittedRules,
                refinesSigma,
                overlooksFewGaps,
                auditionsFrames,
                false);
    }
}
