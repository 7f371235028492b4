package io.graphsure.core.pipeline;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plan.Setting;
import io.graphsure.core.plugin.Catalog;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.core.spi.TightFrame;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The settings of the method, each of which a method of {@code DenoiserBuilder} describes. A plug-in is held as its
 * spec or as an instance.
 */
public final class Settings {
    /** The noise level as a {@link Double}, or the {@link SigmaEstimator} that finds it. */
    public static final Setting<Object> SIGMA = Setting.<Object>of(
                    "sigma",
                    "DenoiserBuilder.sigma",
                    "X|SPEC",
                    "The noise level, or an estimator: robust, gvn, hpfvn, replicates, differences. Default: robust.",
                    // The name of a plug-in begins with a letter.
                    word -> word.matches("\\s*\\p{L}.*") ? word : (Object) Setting.number(word))
            .checkedBy(sigma -> {
                if (sigma instanceof Double level && !(level >= 0 && level <= Readings.LARGEST)) {
                    throw new InvalidInputException("Sigma must be from 0 to 1e60, but was " + level + ".");
                }
            });

    /** The {@link NoiseModel}. */
    public static final Setting<Object> NOISE =
            plugin("noise", "white, neighbor:alpha=A, deviations:file=FILE or covariance:file=FILE. Default: white.");

    /** The {@link TightFrame} of a single estimator. */
    public static final Setting<Object> FRAME = plugin(
            "frame", "Use one estimator with this frame, such as sgwt:base=2, in place of the automatic mixture.");

    /** The {@link ThresholdRule} of a single estimator. */
    public static final Setting<Object> RULE = plugin("rule", "Use one estimator with this rule, such as james-stein.");

    /** Further candidates, as a frame and a rule in turn. */
    public static final Setting<List<Object>> CANDIDATE = Setting.repeated(
            "candidate",
            "DenoiserBuilder.addCandidate",
            "FRAME RULE",
            "Add an estimator to the mixture. May be repeated.");

    /** Which coefficients share a threshold. */
    public static final Setting<ThresholdScope> THRESHOLDS = Setting.choice(
                    "thresholds",
                    "DenoiserBuilder.thresholdScope",
                    "One threshold for each band, or for all.",
                    ThresholdScope.class)
            .orElse(ThresholdScope.LEVEL);

    /** How thresholds are scaled. */
    public static final Setting<Scaling> SCALING = Setting.choice(
                    "scaling",
                    "DenoiserBuilder.scaling",
                    "Whether thresholds follow each coefficient's noise.",
                    Scaling.class)
            .orElse(Scaling.SCALED);

    /** Whether the columns are denoised together. */
    public static final Setting<Boolean> JOINT = Setting.toggle(
                    "joint",
                    "DenoiserBuilder.joint",
                    "Denoise the columns together. Default: wherever that can be done.")
            .negatedBy("separate", "Denoise each column alone.");

    /** Further {@link TableEstimator}s. */
    public static final Setting<List<Object>> JOINT_CANDIDATE = Setting.repeated(
            "joint-candidate",
            "DenoiserBuilder.addJointCandidate",
            "SPEC",
            "Add an estimator for whole tables. May be repeated.");

    /** Whether bad readings are replaced. */
    public static final Setting<Boolean> OUTLIERS = Setting.toggle(
            "outliers",
            "DenoiserBuilder.outliers",
            "Replace bad readings by estimates. Default: they keep their values, and take no part.");

    /** Whether the values are counts, which is to say of the family {@code counts}. */
    public static final Setting<Boolean> COUNTS = Setting.toggle(
                    "counts", "DenoiserBuilder.counts", "The signals are counts of events. Default: as recognised.")
            .negatedBy("no-counts", "The signals are measurements, even if whole.")
            .orElse(false);

    /** The name of the {@link Family} that the values belong to. */
    public static final Setting<String> FAMILY = Setting.of(
            "family",
            "DenoiserBuilder.family",
            "NAME",
            "What the values are: a family that the command plugins lists.",
            word -> word);

    /** The share of the true values that intervals hold. Without it there are none. */
    public static final Setting<Double> LEVEL = Setting.decimal(
                    "level",
                    "DenoiserBuilder.intervals",
                    "P",
                    "The share of the true values that intervals hold. Default: 0.9.")
            .checkedBy(level -> {
                if (!(level > 0 && level < 1)) {
                    throw new InvalidInputException(
                            "The level of the intervals must be between 0 and 1, such as 0.9, but was " + level + ".");
                }
            });

    /** The least and the greatest result. */
    public static final Setting<List<Double>> CLIP = Setting.of(
                    "clip",
                    "DenoiserBuilder.clip",
                    "MIN,MAX",
                    "Limit the results. Either end may be blank. Default: as the readings suggest.",
                    Settings::range)
            .orElse(List.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
            .checkedBy(ends -> {
                if (!(ends.get(0) <= ends.get(1)
                        && ends.get(0) <= Double.MAX_VALUE
                        && ends.get(1) >= -Double.MAX_VALUE)) {
                    throw new InvalidInputException("The range to clip to must run upwards and hold a number, but was "
                            + ends.get(0) + " to " + ends.get(1) + ".");
                }
            });

    /** Whether missing values stay missing. */
    public static final Setting<Boolean> KEEP_MISSING = Setting.toggle(
                    "keep-missing",
                    "DenoiserBuilder.keepMissing",
                    "Leave missing values as they are. Default: fill them in.")
            .orElse(false);

    /** The names of the columns that hold angles. */
    public static final Setting<List<String>> ANGLES = Setting.of(
            "angles",
            "DenoiserBuilder.angles",
            "A,B",
            "The signals that are angles, or none. Default: as recognised.",
            Settings::words);

    /** The numbers that stand for a missing value. */
    public static final Setting<List<Double>> MARKERS = Setting.of(
            "markers",
            "DenoiserBuilder.markers",
            "X,Y",
            "All the numbers that mark a missing value, or none. Default: as recognised.",
            word -> words(word).stream().map(Setting::number).toList());

    /** The line that each true value may lie above. Without it there is no exceedance. */
    public static final Setting<Double> ABOVE = Setting.decimal(
            "above", "DenoiserBuilder.above", "X", "Give the probability that each true value lies above X.");

    /** The factor on rates and proportions. */
    public static final Setting<Double> PER = Setting.decimal(
                    "per",
                    "DenoiserBuilder.per",
                    "N",
                    "Give rates for so much exposure or so many trials, such as 100000.")
            .checkedBy(per -> {
                if (!(per > 0 && per <= Readings.LARGEST)) {
                    throw new InvalidInputException(
                            "The unit of the rates must be positive, such as 100000, but was " + per + ".");
                }
            });

    /**
     * The names of the columns to denoise. The command line's flag belongs to its reader, so this is not among
     * {@link #ALL}.
     */
    public static final Setting<List<String>> COLUMNS = Setting.named("columns", "DenoiserBuilder.columns");

    /** Whether a column is no measurement, and comes back as it is. Only an advisor sets this. */
    public static final Setting<Boolean> UNCHANGED = Setting.named("unchanged", "");

    /** Those that have flags. */
    public static final List<Setting<?>> ALL = List.of(
            FRAME,
            RULE,
            CANDIDATE,
            THRESHOLDS,
            SCALING,
            NOISE,
            SIGMA,
            JOINT,
            JOINT_CANDIDATE,
            OUTLIERS,
            COUNTS,
            FAMILY,
            LEVEL,
            CLIP,
            KEEP_MISSING,
            ANGLES,
            MARKERS,
            ABOVE,
            PER);

    private Settings() {}

    /** Returns whether a plan leaves the frames and rules to the automatic method. */
    public static boolean isAutomatic(Plan plan) {
        return !plan.has(FRAME) && !plan.has(RULE);
    }

    /** Returns the name of a plan's {@link Family}, which is Gaussian unless another was chosen. */
    public static String family(Plan plan) {
        return plan.find(FAMILY).orElse(Family.GAUSSIAN);
    }

    /** Returns whether a plan runs one frame with one rule and nothing else, as the paper does. */
    public static boolean isSingleEstimator(Plan plan) {
        return !isAutomatic(plan) && !plan.has(CANDIDATE);
    }

    /** Returns a column with NaN for a plan's markers of missing values. That may be the same array. */
    public static double[] withoutMarkers(Plan plan, double[] column) {
        double[] values = column;
        for (double marker :
                plan.is(UNCHANGED) ? List.<Double>of() : plan.find(MARKERS).orElse(List.of())) {
            values = Arrays.stream(values)
                    .map(value -> value == marker ? Double.NaN : value)
                    .toArray();
        }
        return values;
    }

    /** Returns the noise level, if a plan has it as a number. */
    public static OptionalDouble givenSigma(Plan plan) {
        return plan.find(SIGMA).orElse("") instanceof Double level ? OptionalDouble.of(level) : OptionalDouble.empty();
    }

    /**
     * Checks every spec of a plan, without reading any data that one names.
     *
     * @throws InvalidInputException if a name, a key or a value is wrong
     */
    public static void checkSpecs(Plan plan, Plugins plugins) {
        BiConsumer<Catalog<?>, Object> check = (catalog, choice) -> {
            if (choice instanceof String spec) {
                catalog.check(spec);
            }
        };
        plan.find(FRAME).ifPresent(choice -> check.accept(plugins.frames(), choice));
        plan.find(RULE).ifPresent(choice -> check.accept(plugins.rules(), choice));
        plan.find(NOISE).ifPresent(choice -> check.accept(plugins.noiseModels(), choice));
        plan.find(SIGMA).ifPresent(choice -> check.accept(plugins.sigmaEstimators(), choice));
        plan.find(JOINT_CANDIDATE).orElse(List.of()).forEach(choice -> check.accept(plugins.tableEstimators(), choice));
        List<Object> pairs = plan.find(CANDIDATE).orElse(List.of());
        IntStream.range(0, pairs.size())
                .forEach(i -> check.accept(i % 2 == 0 ? plugins.frames() : plugins.rules(), pairs.get(i)));
    }

    private static Setting<Object> plugin(String name, String help) {
        return Setting.of(name, "DenoiserBuilder." + name, "SPEC", help, word -> word);
    }

    private static List<String> words(String list) {
        return list.equals("none") ? List.of() : List.of(list.split(",", -1));
    }

    private static List<Double> range(String word) {
        String[] ends = word.split(",", -1);
        if (ends.length != 2) {
            throw new IllegalArgumentException(
                    "it must be MIN,MAX, as in \"0,1\" or \"0,\", but was \"" + word + "\".");
        }
        return List.of(end(ends[0], Double.NEGATIVE_INFINITY), end(ends[1], Double.POSITIVE_INFINITY));
    }

    /** An open end is blank, or infinite as a summary has it. */
    private static double end(String word, double open) {
        return word.isBlank() || word.equals(Double.toString(open)) ? open : Setting.number(word);
    }
}
