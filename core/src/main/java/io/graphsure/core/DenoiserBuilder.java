package io.graphsure.core;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import io.graphsure.core.internal.pipeline.Bench;
import io.graphsure.core.internal.pipeline.InputChecks;
import io.graphsure.core.internal.pipeline.Pipeline;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.core.spi.TightFrame;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link Denoiser}. Not thread-safe.
 *
 * <p>With nothing set, the method is the automatic mixture. Naming a {@link #frame} or a {@link #rule} selects the
 * paper's single estimator instead; the other is then {@code sgwt} or {@code james-stein}. Each plug-in is given as a
 * spec such as {@code "sgwt:base=2"}, or as an instance, which needs no registration.
 */
public final class DenoiserBuilder {
    private final SpectralEngine engine;
    private Plan plan = Plan.EMPTY;
    private @Nullable Plugins plugins;
    private List<double[]> exposure = List.of();

    DenoiserBuilder(SpectralEngine engine) {
        if (!engine.extent().isWhole()) {
            throw new InvalidInputException("A denoiser needs the whole graph, but the engine is on a part.");
        }
        this.engine = engine;
    }

    /** Sets where specs are looked up. The default is {@link Plugins#discover()}. */
    public DenoiserBuilder plugins(Plugins installed) {
        plugins = Objects.requireNonNull(installed, "installed");
        return this;
    }

    /** Replaces every one of the {@link Settings} by that of a plan, as a front end with flags of its own does. */
    public DenoiserBuilder plan(Plan chosen) {
        plan = Objects.requireNonNull(chosen, "chosen");
        return this;
    }

    /** Selects the single estimator with this frame. */
    public DenoiserBuilder frame(String spec) {
        return plan(plan.with(Settings.FRAME, spec));
    }

    /** Selects the single estimator with this frame. */
    public DenoiserBuilder frame(TightFrame instance) {
        return plan(plan.with(Settings.FRAME, instance));
    }

    /** Selects the single estimator with this rule. */
    public DenoiserBuilder rule(String spec) {
        return plan(plan.with(Settings.RULE, spec));
    }

    /** Selects the single estimator with this rule. */
    public DenoiserBuilder rule(ThresholdRule instance) {
        return plan(plan.with(Settings.RULE, instance));
    }

    /**
     * Adds a candidate, which gets weight as far as it helps. It joins the automatic ones or, if a frame or a rule is
     * named, is mixed with that estimator alone.
     */
    public DenoiserBuilder addCandidate(String frameSpec, String ruleSpec) {
        return plan(plan.plus(Settings.CANDIDATE, frameSpec, ruleSpec));
    }

    /** Adds a candidate, as {@link #addCandidate(String, String)} does. */
    public DenoiserBuilder addCandidate(TightFrame frameInstance, ThresholdRule ruleInstance) {
        return plan(plan.plus(Settings.CANDIDATE, frameInstance, ruleInstance));
    }

    /** Sets the shape of the noise. The default is white. */
    public DenoiserBuilder noise(String spec) {
        return plan(plan.with(Settings.NOISE, spec));
    }

    /** Sets the shape of the noise. The default is white. */
    public DenoiserBuilder noise(NoiseModel instance) {
        return plan(plan.with(Settings.NOISE, instance));
    }

    /**
     * Gives the noise level, as a standard deviation. With 0, signals come back unchanged.
     *
     * @throws InvalidInputException unless it is from 0 to 1e60
     */
    public DenoiserBuilder sigma(double known) {
        return plan(plan.with(Settings.SIGMA, known));
    }

    /** Sets how the noise level is estimated. The default is {@code robust}. */
    public DenoiserBuilder sigma(String spec) {
        return plan(plan.with(Settings.SIGMA, spec));
    }

    /** Sets how the noise level is estimated. The default is {@code robust}. */
    public DenoiserBuilder sigma(SigmaEstimator instance) {
        return plan(plan.with(Settings.SIGMA, instance));
    }

    /**
     * Sets which coefficients share a threshold, where one is chosen from the signal; the automatic method chooses
     * none. The default is {@link ThresholdScope#LEVEL}.
     */
    public DenoiserBuilder thresholdScope(ThresholdScope shared) {
        return plan(plan.with(Settings.THRESHOLDS, shared));
    }

    /** Sets how thresholds are scaled. The default is {@link Scaling#SCALED}. */
    public DenoiserBuilder scaling(Scaling scaled) {
        return plan(plan.with(Settings.SCALING, scaled));
    }

    /**
     * Says whether signals are counts. They are taken to be Poisson, and candidates are mixed by how well part of the
     * events predicts the rest. With a sigma, a noise model, a frame or a rule, and for values that are not whole, the
     * counts are instead stabilised by Anscombe's transform and denoised as usual. Either way their total is kept.
     */
    public DenoiserBuilder counts(boolean areCounts) {
        return plan(plan.with(Settings.COUNTS, areCounts));
    }

    /** Names the {@link Family} that the values belong to, such as one of your own. */
    public DenoiserBuilder family(String name) {
        return plan(plan.with(Settings.FAMILY, name));
    }

    /**
     * Says whether the signals of one call to {@link Denoiser#denoiseAll} are denoised together, as the columns of a
     * table. Their order is used where it helps, and their correlation where it does not, and gaps are filled from the
     * whole table. It needs the module graphsure-tables, and noise that is independent between vertices. The frames and
     * rules that are set here still take part, on each column and on the table's principal patterns.
     */
    public DenoiserBuilder joint(boolean together) {
        return plan(plan.with(Settings.JOINT, together));
    }

    /** Adds a candidate for a {@link #joint} denoiser, which gets weight as far as it helps. */
    public DenoiserBuilder addJointCandidate(String spec) {
        return plan(plan.plus(Settings.JOINT_CANDIDATE, spec));
    }

    /** Adds a candidate for a {@link #joint} denoiser, which gets weight as far as it helps. */
    public DenoiserBuilder addJointCandidate(TableEstimator instance) {
        return plan(plan.plus(Settings.JOINT_CANDIDATE, instance));
    }

    /** Says whether bad readings are replaced by estimates: gross errors, and the readings of a stuck sensor. By default they keep their own values, since a true spike looks the same. Either way they take no part in the other results.
     *
     * @see DenoiseResult#outliers()
     */
    public DenoiserBuilder outliers(boolean setAside) {
        return plan(plan.with(Settings.OUTLIERS, setAside));
    }

    /**
     * Gives the population, births or expected count behind each {@linkplain #counts count}, in any unit. Results are
     * then rates: denoised counts over their exposures. The noise is Poisson, so it cannot go with a sigma or a noise
     * model. A count with an exposure of 0 or NaN must be 0 or NaN, and is missing. The arrays are copied.
     *
     * @param columns one for all signals, or one for each signal of a call to {@link Denoiser#denoiseAll}
     * @throws InvalidInputException if an exposure is negative
     */
    public DenoiserBuilder exposure(List<double[]> columns) {
        if (columns.isEmpty()) {
            throw new InvalidInputException("The exposure needs a column, but has none.");
        }
        exposure = columns.stream().map(double[]::clone).toList();
        InputChecks.requireSizes(Readings.of(exposure).with(Readings.Layer.EXPOSURE, exposure), engine.graph());
        return this;
    }

    /**
     * Asks for an interval around each value, which makes a run up to four times as long. The promise is coverage on
     * average over the vertices: at a peak that the noise hides it is lower.
     *
     * @param level the share of the true values that the intervals should hold, such as 0.9
     * @throws InvalidInputException unless it is between 0 and 1
     * @see DenoiseResult#lower()
     */
    public DenoiserBuilder intervals(double level) {
        return plan(plan.with(Settings.LEVEL, level));
    }

    /** Limits the results to a range, either end of which may be infinite. */
    public DenoiserBuilder clip(double lowest, double highest) {
        return plan(plan.with(Settings.CLIP, List.of(lowest, highest)));
    }

    /** Says whether missing values stay NaN. By default they are filled with estimates. */
    public DenoiserBuilder keepMissing(boolean keep) {
        return plan(plan.with(Settings.KEEP_MISSING, keep));
    }

    /**
     * Names the columns that {@link Denoiser#denoiseTable} denoises, whatever they seem to hold. The others come back
     * as they are.
     */
    public DenoiserBuilder columns(String... names) {
        return plan(plan.with(Settings.COLUMNS, List.of(names)));
    }

    /** Names all the columns that {@link Denoiser#denoiseTable} is to take for angles. There may be none. */
    public DenoiserBuilder angles(String... names) {
        return plan(plan.with(Settings.ANGLES, List.of(names)));
    }

    /**
     * Gives all the numbers that stand for a missing value, of which there may be none. By default
     * {@link Denoiser#denoiseTable} recognises them.
     */
    public DenoiserBuilder markers(double... numbers) {
        return plan(plan.with(Settings.MARKERS, Arrays.stream(numbers).boxed().toList()));
    }

    /**
     * Asks for the {@linkplain DenoiseResult#exceedance probability} that each true value lies above a line, which is
     * in the unit of the results.
     */
    public DenoiserBuilder above(double line) {
        return plan(plan.with(Settings.ABOVE, line));
    }

    /** Gives rates for so much exposure, or proportions for so many trials, such as 100,000. */
    public DenoiserBuilder per(double size) {
        return plan(plan.with(Settings.PER, size));
    }

    /**
     * Checks every spec, then does the costly work that all signals share.
     *
     * @throws InvalidInputException if a spec is wrong, a plug-in is not installed or the heap is too small
     * @throws PluginException if a plug-in fails or breaks its contract
     */
    public Denoiser build() {
        return new Denoiser(engine, bench(), exposure);
    }

    /**
     * Returns what {@link Denoiser#denoiseTable} would decide about each column, without denoising any.
     *
     * @throws InvalidInputException as that and {@link #build} do
     */
    public List<List<Finding>> recognize(Readings table) {
        return new Pipeline(bench()).recognize(Denoiser.withExposure(table, exposure));
    }

    private Bench bench() {
        return new Bench(engine, plan, plugins == null ? Plugins.discover() : plugins);
    }
}
