package io.graphsure.estimators.internal.count;

import io.graphsure.core.execution.Lazy;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.pipeline.Candidate;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.estimators.Anscombe;
import io.graphsure.estimators.Counts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The guesses for one signal of counts: its overall rate, pools of several sizes, and the method for Gaussian signals
 * on its residuals, which keeps edges and peaks. That method's weights are chosen once, on all the events.
 */
public final class SignalGuesses implements Estimator {
    private static final int[] STEPS = {1, 3, 10, 40};
    private static final int REGION_STEPS = 20;

    /** No guess falls below this share of the overall rate. */
    private static final double FLOOR = 1e-3;

    @Override
    public String name() {
        return "signal-guesses";
    }

    @Override
    public boolean suits(Problem problem) {
        return Counts.suit(problem) && !problem.isTable();
    }

    @Override
    public Fit fit(Problem whole) {
        Noise noise = Counts.noise(whole);
        double[] deviations = noise.independentDeviations().orElseThrow();
        Function<Problem, Problem> asSignal = problem -> {
            double[] residuals = residuals(Counts.of(problem), 0, deviations);
            return problem.gaussian(noise.observedAs(residuals).fill(residuals)).withNoise(noise, 1);
        };
        Solution smoother = whole.bench()
                .denoiseSignals(List.of(asSignal.apply(whole)), false)
                .get(0);
        return problem -> guesses(
                problem,
                deviations,
                new Lazy<>(() -> problem.equals(whole)
                        ? smoother.estimates().get(0).values()
                        : smoother.apply(asSignal.apply(problem))[0]));
    }

    static double overallRate(Counts counts, int time) {
        return (Arrays.stream(counts.events()[time]).sum() + 0.5)
                / Arrays.stream(counts.exposure()[time]).sum();
    }

    /**
     * Returns how far each count of a column lies from the overall rate on Anscombe's scale, times its deviation, or
     * NaN if it is missing. That is about the root of the relative rate, whatever the exposure.
     */
    public static double[] residuals(Counts counts, int time, double[] deviations) {
        double rate = overallRate(counts, time);
        double[] exposure = counts.exposure()[time];
        return IntStream.range(0, deviations.length)
                .mapToDouble(v -> exposure[v] > 0
                        ? (Anscombe.of(counts.events()[time][v]) - Anscombe.meanAt(rate * exposure[v])) * deviations[v]
                        : Double.NaN)
                .toArray();
    }

    private static List<Candidate> guesses(Problem problem, double[] deviations, Lazy<double[]> denoised) {
        Counts counts = Counts.of(problem);
        Graph graph = problem.engine().graph();
        Workers workers = problem.engine().workers();
        double rate = overallRate(counts, 0);
        double[][] overall = counts.cells((t, v) -> rate);
        List<Candidate> guesses = new ArrayList<>();
        guesses.add(Candidate.of("overall", () -> overall));
        for (int steps : STEPS) {
            guesses.add(Candidate.of("neighbors:steps=" + steps, () -> counts.pooled(overall, graph, steps, workers)));
        }
        guesses.add(Candidate.of("graph-mixture", () -> ratesOf(denoised.get(), deviations, counts, rate)));
        guesses.add(Candidate.of(
                "regions",
                () -> counts.pooled(overall, cutAtJumps(graph, denoised.get(), deviations), REGION_STEPS, workers)));
        return guesses;
    }

    /**
     * Returns a graph whose pools hardly cross the jumps in a guide. A flat region then gets its own rate, even if 0.
     */
    private static Graph cutAtJumps(Graph graph, double[] guide, double[] deviations) {
        return graph.reweighted((source, target, weight) -> {
            double jump = 2 * (guide[source] - guide[target]) / (deviations[source] + deviations[target]);
            double damped = weight / (1 + Math.min(1e6, jump * jump * jump * jump * jump * jump));
            return Math.max(Double.MIN_NORMAL, damped);
        });
    }

    private static double[][] ratesOf(double[] smooth, double[] deviations, Counts counts, double rate) {
        double usual = Arrays.stream(counts.exposure()[0])
                .filter(each -> each > 0)
                .average()
                .orElseThrow();
        return counts.cells((t, v) -> {
            // The exposure that the deviation stands for, which is never so small that a residual gives a wild rate.
            double size = usual / (deviations[v] * deviations[v]);
            return Math.max(
                    FLOOR * rate,
                    Anscombe.unbiasedInverse(Anscombe.meanAt(rate * size) + smooth[v] / deviations[v]) / size);
        });
    }
}
