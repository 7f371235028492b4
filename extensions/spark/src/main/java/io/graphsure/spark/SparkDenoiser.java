package io.graphsure.spark;

import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import io.graphsure.core.part.PartCombiner;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Setting;
import io.graphsure.core.spectral.EngineSettings;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Removes noise from signals on a graph, on Apache Spark. Immutable and thread-safe.
 *
 * <pre>{@code
 * try (SparkResult result = SparkDenoiser.builder().build().denoiseManySignals(edges, signals)) {
 *     result.values().write().parquet("denoised");
 * }
 * }</pre>
 *
 * <p>The edges have the columns {@code source}, {@code target} and optionally {@code weight}. They have no direction,
 * and a pair that is listed twice keeps its largest weight. The signals have the columns {@code signal}, {@code vertex}
 * and {@code value}; without the first, there is one signal. Vertex ids are integers or text. A value that is null, NaN
 * or not listed is missing, and a vertex that no edge mentions is isolated. Both tables are read more than once.
 */
public final class SparkDenoiser {
    /**
     * The settings that Spark supports. The others ask for more than one signal at a time, or for more than its values.
     */
    public static final List<Setting<?>> SETTINGS = List.of(
            Settings.FRAME,
            Settings.RULE,
            Settings.CANDIDATE,
            Settings.THRESHOLDS,
            Settings.SCALING,
            Settings.NOISE,
            Settings.SIGMA,
            Settings.COUNTS,
            Settings.FAMILY,
            Settings.CLIP,
            Settings.KEEP_MISSING,
            EngineSettings.LAPLACIAN,
            EngineSettings.ENGINE,
            EngineSettings.EFFORT,
            EngineSettings.ORDER,
            EngineSettings.SEED);

    private final SparkPlan method;
    private final int partitions;
    private final int halo;

    SparkDenoiser(SparkPlan method, int partitions, int halo) {
        this.method = method;
        this.partitions = partitions;
        this.halo = halo;
    }

    /** Starts a denoiser with the automatic method. */
    public static SparkDenoiserBuilder builder() {
        return new SparkDenoiserBuilder();
    }

    /**
     * Denoises any number of signals on a graph that fits one heap. The graph is broadcast and the signals are spread
     * over the partitions. Each result is what {@link Denoiser} gives with the vertices numbered in the order of their
     * ids: as numbers if all are integers, and otherwise as text. The work is done before this returns.
     *
     * @throws InvalidInputException if a column is absent or a row is bad
     */
    public SparkResult denoiseManySignals(Dataset<Row> edges, Dataset<Row> signals) {
        return unwrapping(() -> ManySignals.denoise(
                method, InputTables.of(edges, signals, method.plan().is(Settings.COUNTS)), partitionsFor(edges)));
    }

    /**
     * Denoises signals on a graph that is too large for one heap. Each partition runs the Chebyshev engine on a compact
     * piece of it and a halo around that, and only bounded summaries reach the driver. The result is close to the local
     * one, and is the same whenever the ids, the settings and the number of partitions are. The work is done before
     * this returns.
     *
     * <p>This supports the automatic method and the coordinatewise rules, under white noise and with no missing values.
     *
     * @throws InvalidInputException if a row is bad, a setting is not supported, or the halos would hold too much of
     *     the graph
     */
    public SparkResult denoiseHugeGraph(Dataset<Row> edges, Dataset<Row> signals) {
        PartCombiner combiner = new PartCombiner(method.plan());
        return unwrapping(() ->
                HugeGraph.denoise(method, combiner, InputTables.of(edges, signals, false), partitionsFor(edges), halo));
    }

    private int partitionsFor(Dataset<Row> table) {
        return partitions > 0 ? partitions : table.sparkSession().sparkContext().defaultParallelism();
    }

    /** Throws what a task threw about the input or a plug-in as the local library would, not in Spark's wrapping. */
    private static SparkResult unwrapping(Supplier<SparkResult> work) {
        try {
            return work.get();
        } catch (Exception e) { // Spark throws its checked exceptions without declaring them.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof InvalidInputException || cause instanceof PluginException) {
                    throw (RuntimeException) cause;
                }
            }
            throw e;
        }
    }
}
