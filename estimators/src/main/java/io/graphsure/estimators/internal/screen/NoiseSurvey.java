package io.graphsure.estimators.internal.screen;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.numeric.Walks;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.plan.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What one signal shows about its noise, beyond one level for all vertices. An estimate of sigma leans towards the
 * quietest values, so a region of exact zeros or of better sensors would have it leave all the rest noisy.
 */
final class NoiseSurvey {
    /** The survey that found nothing. */
    static final NoiseSurvey PLAIN = new NoiseSurvey(new double[0], List.of(), List.of(), false);

    private static final int SMOOTHING_STEPS = 20;

    /** A departure counts as at most this many times the mean size around it, which keeps spikes out. */
    private static final double MOST_DEPARTURE = 4;

    /** The noise of an exact value, and the least of any other, relative to the largest. */
    private static final double EXACT = 1e-3;

    private static final double QUIETEST = 1e-2;

    /** Exact values lie together, and so do the others: otherwise those are spikes on a flat signal. */
    private static final double TIES_COHESION = 0.6;

    private static final double REST_COHESION = 0.4;

    /** A sigma below this share of the typical region's level has been misled. */
    private static final double COLLAPSED = 0.5;

    private static final Finding EXACT_REGION = Finding.note(
            "exact-region", "A region holds exactly {value}. It was taken to be free of noise, and is unchanged.");
    private static final Finding CLIPPED = Finding.note(
            "clipped",
            "The values seem clipped at {bound}. The result allows for the noise that was cut off there, so its mean differs from the input's.");
    private static final Finding UNEVEN = Finding.note(
            "uneven-noise",
            "The noise is clearly uneven, so its level was measured around each vertex. Sigma is its root mean square.");

    private final double[] levels;
    private final List<Tie> exact;
    private final List<Clipping> clippings;
    private final boolean uneven;

    private NoiseSurvey(double[] levels, List<Tie> exact, List<Clipping> clippings, boolean uneven) {
        this.levels = levels;
        this.exact = exact;
        this.clippings = clippings;
        this.uneven = uneven;
    }

    /**
     * Surveys a signal with NaN in its gaps.
     *
     * @param sigma what the estimator made of the signal
     * @param estimator finds the sigma of a signal with further gaps
     */
    static NoiseSurvey of(Graph graph, double[] signal, double sigma, ToDoubleFunction<double[]> estimator) {
        List<Tie> ties = Tie.in(signal);
        List<Tie> exact = new ArrayList<>();
        List<Clipping> clippings = new ArrayList<>();
        if (!ties.isEmpty() && restLiesTogether(graph, Tie.without(ties, signal))) {
            for (Tie tie : ties) {
                Clipping.behind(tie, graph, signal).ifPresentOrElse(clippings::add, () -> exact.add(tie));
            }
            exact.removeIf(tie -> Tie.cohesion(graph, v -> signal[v] == tie.value()) < TIES_COHESION);
        }
        double[] rest = exact.isEmpty() ? signal : Tie.without(exact, signal);
        double restSigma = exact.isEmpty() ? sigma : estimator.applyAsDouble(rest);
        RegionLevels regions = new RegionLevels(graph, rest);
        boolean uneven = regions.areUneven();
        if (regions.areNoise() && (uneven || !clippings.isEmpty() || restSigma < COLLAPSED * regions.level(0.5))) {
            double[] levels = localLevels(graph, rest, regions.level(0.5));
            return new NoiseSurvey(withExact(levels, signal, rest), exact, clippings, uneven && clippings.isEmpty());
        }
        if (exact.isEmpty() || restSigma == 0) {
            return PLAIN;
        }
        double[] even = new double[signal.length];
        Arrays.fill(even, restSigma);
        return new NoiseSurvey(withExact(even, signal, rest), exact, List.of(), false);
    }

    private static boolean restLiesTogether(Graph graph, double[] rest) {
        return Tie.cohesion(graph, v -> !Double.isNaN(rest[v])) >= REST_COHESION;
    }

    private static double[] localLevels(Graph graph, double[] signal, double usual) {
        double[] sizes =
                Arrays.stream(Departures.of(graph, signal)).map(Math::abs).toArray();
        double[] rough = Walks.meanOfKnown(graph, sizes, SMOOTHING_STEPS);
        Arrays.setAll(sizes, v -> Math.min(sizes[v], MOST_DEPARTURE * rough[v]));
        return Arrays.stream(Walks.meanOfKnown(graph, sizes, SMOOTHING_STEPS))
                .map(size -> Double.isNaN(size) ? usual : size * Math.sqrt(Math.PI / 2))
                .toArray();
    }

    private static double[] withExact(double[] levels, double[] signal, double[] rest) {
        double loud = Scatter.quantile(levels, 0.9);
        Arrays.setAll(
                levels,
                v -> Double.isNaN(rest[v]) && !Double.isNaN(signal[v])
                        ? EXACT * loud
                        : Math.max(QUIETEST * loud, levels[v]));
        return levels;
    }

    /** Returns whether one sigma serves. */
    boolean isPlain() {
        return levels.length == 0;
    }

    /** Returns the root mean square of the levels, if the survey is not plain. */
    double sigma() {
        return Math.sqrt(Rows.dot(levels, levels) / levels.length);
    }

    /** Returns each vertex's level over {@link #sigma}. */
    double[] deviations() {
        double[] deviations = levels.clone();
        Rows.scale(deviations, 1 / sigma());
        return deviations;
    }

    /** Returns an estimate of a signal with the exact values put back, the clipping undone, and a note on each. */
    Estimate correct(Estimate estimate, double[] signal) {
        Estimate corrected = estimate.map((v, value) -> {
                    double unclipped = value;
                    for (Clipping clipping : clippings) {
                        unclipped = clipping.undo(unclipped);
                    }
                    return isExact(signal[v]) ? signal[v] : unclipped;
                })
                .withError(estimate.meanSquaredError());
        for (Tie tie : exact) {
            BitSet region = new BitSet();
            IntStream.range(0, signal.length)
                    .filter(v -> signal[v] == tie.value())
                    .forEach(region::set);
            corrected = corrected.with(EXACT_REGION.with("value", tie.value()).at(region));
        }
        for (Clipping clipping : clippings) {
            corrected = corrected.with(CLIPPED.with("bound", clipping.bound()));
        }
        return uneven ? corrected.with(UNEVEN) : corrected;
    }

    private boolean isExact(double value) {
        for (Tie tie : exact) {
            if (tie.value() == value) {
                return true;
            }
        }
        return false;
    }
}
