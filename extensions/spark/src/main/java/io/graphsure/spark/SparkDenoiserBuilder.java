package io.graphsure.spark;

import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.EngineSettings;
import io.graphsure.core.spectral.SpectralEngineBuilder;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.ThresholdScope;
import java.util.List;
import java.util.Objects;

/**
 * The settings of a {@link SparkDenoiser}. They mean what they do in {@link DenoiserBuilder} and {@link
 * SpectralEngineBuilder}, and have the same defaults. Plug-ins are named by specs, and their jars must be on the class
 * path of the driver and the executors. Not thread-safe.
 */
public final class SparkDenoiserBuilder {
    private Plan plan = Plan.EMPTY;
    private Wording wording = Wording.JAVA;
    private int partitions;
    private int halo = 32;

    SparkDenoiserBuilder() {}

    /** Replaces every setting of the method and the engine by that of a plan. */
    public SparkDenoiserBuilder plan(Plan chosen) {
        plan = Objects.requireNonNull(chosen, "chosen");
        return this;
    }

    /** Sets the Laplacian. */
    public SparkDenoiserBuilder laplacian(Laplacian laplacian) {
        return plan(plan.with(EngineSettings.LAPLACIAN, laplacian));
    }

    /** Sets the engine. */
    public SparkDenoiserBuilder engineKind(EngineKind engine) {
        return plan(plan.with(EngineSettings.ENGINE, engine));
    }

    /** Fixes the order of the Chebyshev engine's polynomials. */
    public SparkDenoiserBuilder order(int order) {
        return plan(plan.with(EngineSettings.ORDER, order));
    }

    /** Trades time for quality. */
    public SparkDenoiserBuilder effort(Effort effort) {
        return plan(plan.with(EngineSettings.EFFORT, effort));
    }

    /** Sets the seed of all randomness. */
    public SparkDenoiserBuilder seed(long seed) {
        return plan(plan.with(EngineSettings.SEED, seed));
    }

    /** Selects the single estimator with this frame. */
    public SparkDenoiserBuilder frame(String spec) {
        return plan(plan.with(Settings.FRAME, spec));
    }

    /** Selects the single estimator with this rule. */
    public SparkDenoiserBuilder rule(String spec) {
        return plan(plan.with(Settings.RULE, spec));
    }

    /** Adds a candidate to the mixture. */
    public SparkDenoiserBuilder addCandidate(String frameSpec, String ruleSpec) {
        return plan(plan.plus(Settings.CANDIDATE, frameSpec, ruleSpec));
    }

    /** Sets the shape of the noise. The model must need no data of its own. */
    public SparkDenoiserBuilder noise(String spec) {
        return plan(plan.with(Settings.NOISE, spec));
    }

    /** Gives the noise level. */
    public SparkDenoiserBuilder sigma(double known) {
        return plan(plan.with(Settings.SIGMA, known));
    }

    /** Sets how the noise level is estimated. The estimator must take each signal alone. */
    public SparkDenoiserBuilder sigma(String spec) {
        return plan(plan.with(Settings.SIGMA, spec));
    }

    /** Sets which coefficients share a threshold. */
    public SparkDenoiserBuilder thresholdScope(ThresholdScope scope) {
        return plan(plan.with(Settings.THRESHOLDS, scope));
    }

    /** Sets how thresholds are scaled. */
    public SparkDenoiserBuilder scaling(Scaling scaling) {
        return plan(plan.with(Settings.SCALING, scaling));
    }

    /** Says whether signals are counts. */
    public SparkDenoiserBuilder counts(boolean counts) {
        return plan(plan.with(Settings.COUNTS, counts));
    }

    /** Limits the results to a range, either end of which may be infinite. */
    public SparkDenoiserBuilder clip(double lowest, double highest) {
        return plan(plan.with(Settings.CLIP, List.of(lowest, highest)));
    }

    /** Says whether missing values stay null. By default they are filled with estimates. */
    public SparkDenoiserBuilder keepMissing(boolean keepMissing) {
        return plan(plan.with(Settings.KEEP_MISSING, keepMissing));
    }

    /** Sets into how many partitions the work is cut. The default is Spark's default parallelism. */
    public SparkDenoiserBuilder partitions(int partitions) {
        this.partitions = requirePositive("The number of partitions", partitions);
        return this;
    }

    /** Sets how many hops beyond its own vertices a partition of a huge graph sees. The default is 32. */
    public SparkDenoiserBuilder halo(int hops) {
        halo = requirePositive("The halo", hops);
        return this;
    }

    /** Sets how errors and warnings name settings. By default they name the methods of this builder. */
    public SparkDenoiserBuilder wording(Wording wording) {
        this.wording = Objects.requireNonNull(wording, "wording");
        return this;
    }

    private static int requirePositive(String subject, int value) {
        if (value < 1) {
            throw new InvalidInputException(subject + " must be at least 1, but was " + value + ".");
        }
        return value;
    }

    /**
     * Checks the settings. No Spark job runs yet.
     *
     * @throws InvalidInputException if a setting is wrong, or a plug-in is not installed or cannot run on Spark
     */
    public SparkDenoiser build() {
        SparkPlan method = new SparkPlan(plan, new SparkWording(wording));
        method.check();
        return new SparkDenoiser(method, partitions, halo);
    }
}
