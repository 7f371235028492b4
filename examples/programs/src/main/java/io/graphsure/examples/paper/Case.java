package io.graphsure.examples.paper;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.examples.paper.baseline.FourierOracles;
import io.graphsure.examples.paper.baseline.TrendFilter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A true signal with draws of its noisy version. Every score is the mean SNR over the draws, in dB. */
final class Case {
    private final SpectralEngine engine;
    private final double[] truth;
    private final List<double[]> draws;
    private final Map<String, String> row;

    Case(SpectralEngine engine, double[] truth, List<double[]> draws, Map<String, String> row) {
        this.engine = engine;
        this.truth = truth;
        this.draws = draws;
        this.row = row;
    }

    SpectralEngine engine() {
        return engine;
    }

    /** Returns this case's row of the index. */
    Map<String, String> row() {
        return row;
    }

    String name() {
        return row.getOrDefault("signals", "").replace(".csv", "");
    }

    /** Returns a number from the index, or NaN where it has none. */
    double listed(String column) {
        String cell = row.getOrDefault(column, "");
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    /** Starts the paper's method: James-Stein thresholds for each level, with the true sigma. */
    DenoiserBuilder method() {
        return Denoiser.builder(engine).frame("sgwt:base=" + listed("base")).sigma(listed("sigma"));
    }

    FourierOracles filters() {
        return new FourierOracles(engine.fourier(), truth, listed("sigma"));
    }

    Case lastDraw() {
        return new Case(engine, truth, draws.subList(draws.size() - 1, draws.size()), row);
    }

    double smoothing(double leastPenalty) {
        FourierOracles filters = filters();
        return score(noisy -> filters.laplacianSmoothing(noisy, leastPenalty));
    }

    double input() {
        return score(noisy -> noisy);
    }

    double sure(DenoiserBuilder method) {
        return method.build().denoiseAll(draws).stream()
                .mapToDouble(result -> snr(result.values()))
                .average()
                .orElseThrow();
    }

    double oracle(DenoiserBuilder method) {
        Denoiser denoiser = method.build();
        return score(noisy -> denoiser.denoiseWithOracle(noisy, truth).values());
    }

    double oracle(TrendFilter filter) {
        return score(noisy -> filter.oracle(noisy, truth));
    }

    double score(UnaryOperator<double[]> estimator) {
        return draws.stream().map(estimator).mapToDouble(this::snr).average().orElseThrow();
    }

    double meanSigma(String estimator) {
        return method().sigma(estimator).build().denoiseAll(draws).stream()
                .mapToDouble(DenoiseResult::sigma)
                .average()
                .orElseThrow();
    }

    /** Returns the SNR of an estimate that has a given squared error. */
    double snr(double squaredError) {
        return 10 * Math.log10(Arrays.stream(truth).map(value -> value * value).sum() / squaredError);
    }

    private double snr(double[] estimate) {
        return snr(IntStream.range(0, truth.length)
                .mapToDouble(v -> Math.pow(estimate[v] - truth[v], 2))
                .sum());
    }
}
