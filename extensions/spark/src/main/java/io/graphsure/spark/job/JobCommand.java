package io.graphsure.spark.job;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Setting;
import io.graphsure.spark.SparkDenoiser;
import io.graphsure.spark.SparkDenoiserBuilder;
import io.graphsure.spark.SparkResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** Reads edges and signals, and writes the denoised values and a summary. */
@Command(
        name = "graphsure-spark-job.jar",
        sortOptions = false,
        description =
                "Removes noise from signals on a graph. An input is CSV if its name ends in .csv, and otherwise Parquet.")
final class JobCommand implements Callable<Integer> {
    private static final int BAD_INPUT = 2;

    /** Flags of {@code graphsure denoise} for other files, which deserve more than "unknown option". */
    private static final Set<String> LOCAL_FILES =
            Set.of("outliers-out", "long", "lower", "upper", "points", "exposure", "exposure-column");

    @Option(
            names = "--graph",
            required = true,
            paramLabel = "PATH",
            description = "Columns source, target and optionally weight.")
    private String graph = "";

    @Option(
            names = "--signal",
            required = true,
            paramLabel = "PATH",
            description = "Columns vertex, value and optionally signal.")
    private String signal = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FOLDER",
            description = "A new folder, for values/ and summary/.")
    private String out = "";

    @Option(
            names = "--format",
            paramLabel = "parquet|csv",
            description = "Of the output. Default: that of the signals.")
    private @Nullable TableFormat format;

    @Option(names = "--huge-graph", description = "Partition the graph. Default: broadcast it, and spread the signals.")
    private boolean hugeGraph;

    @Option(names = "--partitions", paramLabel = "N", description = "Default: Spark's default parallelism.")
    private @Nullable Integer partitions;

    @Option(names = "--halo", paramLabel = "HOPS", description = "With --huge-graph: the overlap. Default: 32.")
    private @Nullable Integer halo;

    private final CommandSpec spec = CommandSpec.forAnnotatedObject(this);

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    /** Returns the job's flags: its own, and those of every setting that Spark supports. */
    static CommandLine parser() {
        CommandSpec spec = new JobCommand().spec;
        for (Setting<?> setting : SparkDenoiser.SETTINGS) {
            setting.flags()
                    .forEach((flag, help) -> spec.addOption(OptionSpec.builder("--" + flag)
                            .arity(Integer.toString(setting.arity()))
                            .type(setting.wordType())
                            .paramLabel(setting.label())
                            .hideParamSyntax(true)
                            .description(help)
                            .build()));
        }
        return new CommandLine(spec);
    }

    private static boolean isLocalOnly(String flag) {
        return LOCAL_FILES.contains(flag)
                || Settings.ALL.stream()
                        .anyMatch(setting -> !SparkDenoiser.SETTINGS.contains(setting)
                                && setting.flags().containsKey(flag));
    }

    static int run(PrintWriter errors, String... args) {
        for (String argument : args) {
            String flag = argument.split("=", 2)[0];
            if (flag.startsWith("--") && isLocalOnly(flag.substring(2))) {
                errors.println("Error: Spark does not support " + flag
                        + ". Leave it out, or use the graphsure command on one machine.");
                return BAD_INPUT;
            }
        }
        return parser().setCaseInsensitiveEnumValuesAllowed(true)
                .setErr(errors)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, errors))
                .execute(args);
    }

    @Override
    public Integer call() throws IOException {
        Plan plan = Plan.EMPTY.withFlags(
                SparkDenoiser.SETTINGS,
                flag -> Optional.ofNullable(spec.commandLine().getParseResult().matchedOption(flag))
                        .map(OptionSpec::originalStringValues));
        SparkDenoiserBuilder builder = SparkDenoiser.builder()
                .plan(plan)
                .wording(new JobWording(Set.copyOf(spec.optionsMap().keySet())));
        Optional.ofNullable(partitions).ifPresent(builder::partitions);
        Optional.ofNullable(halo).ifPresent(builder::halo);
        SparkDenoiser denoiser = builder.build();
        SparkSession spark = SparkSession.builder()
                // Spark notices a row with too many cells only if it reads them all.
                .config("spark.sql.csv.parser.columnPruning.enabled", false)
                // Without this, Spark 4 refuses Windows-1252.
                .config("spark.sql.legacy.javaCharsets", true)
                .getOrCreate();
        OutputFolder folder = new OutputFolder(spark, out);
        Dataset<Row> edges = TableFormat.of(graph).read(spark, graph);
        Dataset<Row> signals = TableFormat.of(signal).read(spark, signal);
        try (SparkResult result =
                hugeGraph ? denoiser.denoiseHugeGraph(edges, signals) : denoiser.denoiseManySignals(edges, signals)) {
            folder.write(result, format == null ? TableFormat.of(signal) : format);
        }
        return 0;
    }

    private static int report(Exception failure, PrintWriter errors) throws Exception {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidInputException || isAboutInput(cause)) {
                errors.println("Error: " + cause.getMessage());
                return BAD_INPUT;
            }
        }
        throw failure;
    }

    private static boolean isAboutInput(Throwable failure) {
        return failure instanceof SparkThrowable known
                && String.valueOf(known.getCondition())
                        .matches(
                                "PATH_NOT_FOUND|UNABLE_TO_INFER_SCHEMA|MALFORMED_CSV_RECORD|.*CANNOT_READ_FILE_FOOTER");
    }
}
