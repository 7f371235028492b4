package io.graphsure.core;

import io.graphsure.core.exception.Wording;
import io.graphsure.core.internal.pipeline.Outcome;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Share;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.spi.TableEstimator;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A denoised signal, with an account of how it was made. Immutable. */
public final class DenoiseResult {
    private final Outcome outcome;
    private final Wording wording;

    DenoiseResult(Outcome outcome, Wording wording) {
        this.outcome = outcome;
        this.wording = wording;
    }

    /**
     * Returns the result of a method that is not a {@link Denoiser}, such as that for meshes, so that it can be
     * reported like any other. The plan gives its limits and its intervals, and the estimate its whole provenance but
     * for those.
     */
    public static DenoiseResult of(Estimate estimate, Plan plan, Wording wording) {
        return of(estimate, new BitSet(), plan, wording);
    }

    /** The same for a signal in which some vertices had no value. */
    public static DenoiseResult of(Estimate estimate, BitSet missing, Plan plan, Wording wording) {
        return new DenoiseResult(
                Outcome.of(
                        estimate,
                        List.of(),
                        plan,
                        plan.describe(List.of(Settings.CLIP, Settings.LEVEL, Settings.ABOVE, Settings.PER)),
                        missing,
                        new BitSet(),
                        v -> v),
                wording);
    }

    /** Returns the estimate at each vertex, as a new array. It is NaN only where a missing value was not filled. */
    public double[] values() {
        return outcome.values().clone();
    }

    /**
     * Returns the lower end of each value's interval, as a new array, if
     * {@linkplain DenoiserBuilder#intervals intervals} were asked for. It is NaN where the value is, and where the data
     * gives no evidence about the noise.
     */
    public Optional<double[]> lower() {
        return outcome.lower().map(double[]::clone);
    }

    /** Returns the upper ends, as {@link #lower()} does the lower. */
    public Optional<double[]> upper() {
        return outcome.upper().map(double[]::clone);
    }

    /**
     * Returns the probability that each true value lies {@linkplain DenoiserBuilder#above above the line}, as a new
     * array, if one was given.
     */
    public Optional<double[]> exceedance() {
        return outcome.exceedance().map(double[]::clone);
    }

    /** Returns the noise level that was used. For counts it is on Anscombe's scale, where Poisson noise has 1. */
    public double sigma() {
        return outcome.sigma();
    }

    /** Returns "given", "poisson", or the spec of the estimator that sigma came from. */
    public String sigmaSource() {
        return provenance().getOrDefault("sigma", "");
    }

    /**
     * Returns an estimate of the root mean square error at the observed vertices. It is no better than sigma and the
     * noise model are. It is empty for a rule with jumps, for a signal with no values, and where the data shows no
     * floor of white noise.
     */
    public OptionalDouble estimatedRmse() {
        return outcome.estimatedRmse();
    }

    /** Returns how many of the input's values were missing. */
    public int missingCount() {
        return outcome.missing().cardinality();
    }

    /** Returns the vertices that had no value or a marker of one, ascending, as a new array. */
    public int[] missing() {
        return outcome.missing().stream().toArray();
    }

    /**
     * Returns the vertices whose readings were bad and took no part, ascending, as a new array. They keep their values
     * unless they are {@linkplain DenoiserBuilder#outliers replaced}.
     */
    public int[] outliers() {
        return outcome.setAside().stream().toArray();
    }

    /** Returns the findings that say why those readings were set aside. */
    public List<Finding> outlierReasons() {
        return outcome.reasons();
    }

    /** Returns the vertices whose values were filled in or replaced, ascending, as a new array. */
    public int[] filled() {
        return outcome.filled().stream().toArray();
    }

    /** Returns whether the column is no measurement, and so came back as it was. */
    public boolean isUnchanged() {
        return provenance().containsKey(Settings.UNCHANGED.name());
    }

    /**
     * Returns every candidate with its weight, or none if sigma was 0 and the input came back. A joint run gives the
     * same list for every signal, in which a {@link TableEstimator} is a rule on the frame {@code table}.
     */
    public List<Share> candidates() {
        return outcome.shares();
    }

    /** Returns all that was decided and found on the way, as values. */
    public List<Finding> findings() {
        return outcome.findings();
    }

    /** Returns the terms in which {@link #warnings} and {@link #notes} name settings. */
    public Wording wording() {
        return wording;
    }

    /** Returns what to know before trusting this result. {@link Denoiser#warnings()} has those for all signals. */
    public List<String> warnings() {
        return worded(true);
    }

    /** Returns what was found out on the way, as whole sentences. Unlike warnings, these are no reasons for doubt. */
    public List<String> notes() {
        return worded(false);
    }

    private List<String> worded(boolean warnings) {
        return findings().stream()
                .filter(finding -> (finding.severity() == Finding.Severity.WARNING) == warnings)
                .map(finding -> finding.in(wording))
                .toList();
    }

    /** Returns the plan that ran: every setting by name, as it was given, recognised or left to its default. */
    public Map<String, String> provenance() {
        return outcome.provenance();
    }

    @Override
    public String toString() {
        return "DenoiseResult[" + outcome.values().length + " values, sigma " + sigma() + "]";
    }
}
