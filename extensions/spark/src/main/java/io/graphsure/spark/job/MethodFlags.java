package io.graphsure.spark.job;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.spark.SparkDenoiser;
import io.graphsure.spark.SparkDenoiserBuilder;
import picocli.CommandLine.Option;

/** The flags that the job shares with {@code graphsure denoise}. Each sets the builder as it is read. */
final class MethodFlags {
    final SparkDenoiserBuilder builder = SparkDenoiser.builder();

    @Option(names = "--sigma", paramLabel = "NUMBER|SPEC", description = "The noise level, or how to estimate it.")
    void sigma(String text) {
        if (text.matches("[-+.0-9].*")) {
            builder.sigma(Double.parseDouble(text));
        } else {
            builder.sigma(text);
        }
    }

    @Option(names = "--noise", paramLabel = "SPEC", description = "The shape of the noise.")
    void noise(String value) {
        builder.noise(value);
    }

    @Option(names = "--frame", paramLabel = "SPEC", description = "Use one estimator, with this frame.")
    void frame(String value) {
        builder.frame(value);
    }

    @Option(names = "--rule", paramLabel = "SPEC", description = "Use one estimator, with this rule.")
    void rule(String value) {
        builder.rule(value);
    }

    @Option(names = "--thresholds", paramLabel = "level|global", description = "Which coefficients share a threshold.")
    void thresholds(ThresholdScope value) {
        builder.thresholdScope(value);
    }

    @Option(names = "--scaling", paramLabel = "scaled|uniform", description = "How thresholds are scaled.")
    void scaling(Scaling value) {
        builder.scaling(value);
    }

    @Option(names = "--counts", description = "The signals are counts.")
    void counts(boolean value) {
        builder.counts(value);
    }

    @Option(names = "--keep-missing", description = "Leave missing values empty.")
    void keepMissing(boolean value) {
        builder.keepMissing(value);
    }

    @Option(names = "--laplacian", paramLabel = "combinatorial|normalized", description = "The Laplacian.")
    void laplacian(Laplacian value) {
        builder.laplacian(value);
    }

    @Option(names = "--engine", paramLabel = "auto|exact|chebyshev", description = "The engine.")
    void engine(EngineKind value) {
        builder.engineKind(value);
    }

    @Option(names = "--effort", paramLabel = "low|normal|high", description = "Trades time for quality.")
    void effort(Effort value) {
        builder.effort(value);
    }

    @Option(names = "--order", paramLabel = "K", description = "The order of the polynomials.")
    void order(int value) {
        builder.order(value);
    }

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all randomness.")
    void seed(long value) {
        builder.seed(value);
    }

    @Option(names = "--partitions", paramLabel = "N", description = "Default: Spark's default parallelism.")
    void partitions(int value) {
        builder.partitions(value);
    }

    @Option(names = "--halo", paramLabel = "HOPS", description = "With --huge-graph: the overlap. Default: 32.")
    void halo(int value) {
        builder.halo(value);
    }

    @Option(names = "--clip", paramLabel = "LOW,HIGH", description = "Limit the results. Either end may be empty.")
    void clip(String range) {
        String[] ends = range.split(",", -1);
        if (ends.length != 2) {
            throw new InvalidInputException("--clip needs LOW,HIGH, but was \"" + range + "\".");
        }
        builder.clip(
                ends[0].isBlank() ? Double.NEGATIVE_INFINITY : Double.parseDouble(ends[0]),
                ends[1].isBlank() ? Double.POSITIVE_INFINITY : Double.parseDouble(ends[1]));
    }
}
