package io.graphsure.benchmarks.quality;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.spectral.SpectralEngine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Prints the gain of the automatic method, told nothing, over the paper's method, told the true sigma. Arguments: the
 * folder of the county data, and a seed.
 */
public final class QualityBenchmark {
    private static final List<Integer> INPUT_DECIBELS = List.of(0, 8, 16);
    private static final int DRAWS = 10;

    private QualityBenchmark() {}

    /** Prints a Markdown table with a row for each graph and kind of signal. */
    public static void main(String[] arguments) {
        RandomGenerator random = new SplittableRandom(Long.parseLong(arguments[1]));
        DoubleSummaryStatistics gains = new DoubleSummaryStatistics();
        DoubleSummaryStatistics sigmaErrors = new DoubleSummaryStatistics();
        System.out.println("| Graph | Signal | 0 dB | 8 dB | 16 dB |\n|---|---|---|---|---|");
        for (Scene scene : Scene.all(Path.of(arguments[0]), random)) {
            SpectralEngine engine = SpectralEngine.builder(scene.graph()).build();
            Denoiser automatic = Denoiser.builder(engine).build();
            for (SignalKind kind : SignalKind.values()) {
                List<double[]> truths = IntStream.range(0, DRAWS)
                        .mapToObj(draw -> kind.draw(scene, random))
                        .toList();
                System.out.printf(
                        "| %s | %s |",
                        scene.name(), kind.name().toLowerCase(Locale.ROOT).replace('_', ' '));
                for (int decibels : INPUT_DECIBELS) {
                    Score score = score(automatic, truths, Math.pow(10, -decibels / 20.0), random);
                    gains.accept(score.gain());
                    sigmaErrors.accept(Math.abs(score.sigmaError()));
                    System.out.printf(Locale.ROOT, " %+.2f (%+.0f%%) |", score.gain(), 100 * score.sigmaError());
                }
                System.out.println();
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%n%d cases: mean gain %+.2f dB, worst %+.2f dB; sigma error %.1f%% on average, %.1f%% at worst%n",
                gains.getCount(),
                gains.getAverage(),
                gains.getMin(),
                100 * sigmaErrors.getAverage(),
                100 * sigmaErrors.getMax());
    }

    private static Score score(Denoiser automatic, List<double[]> truths, double sigma, RandomGenerator random) {
        List<double[]> noisy = new ArrayList<>();
        truths.forEach(truth -> noisy.add(
                Arrays.stream(truth).map(x -> x + sigma * random.nextGaussian()).toArray()));
        List<DenoiseResult> ours = automatic.denoiseAll(noisy);
        List<DenoiseResult> papers = Denoiser.builder(automatic.engine())
                .frame("sgwt")
                .sigma(sigma)
                .build()
                .denoiseAll(noisy);
        double gain = 0;
        double sigmaError = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            double theirError =
                    Scene.squaredDistance(truths.get(draw), papers.get(draw).values());
            double ourError =
                    Scene.squaredDistance(truths.get(draw), ours.get(draw).values());
            gain += 10 * Math.log10(theirError / ourError) / DRAWS;
            sigmaError += (ours.get(draw).sigma() / sigma - 1) / DRAWS;
        }
        return new Score(gain, sigmaError);
    }

    private record Score(double gain, double sigmaError) {}
}
