package io.graphsure.estimators.internal.screen;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.numeric.Walks;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * A bound at which readings were cut off. Only the noise on one side survives there, so their local mean lies too far
 * from the bound: by sigma (a F(a) + f(a) - a) where the truth is a sigmas inside it, for the normal law F and its
 * density f (Tobin, 1958).
 *
 * @param side 1 for a lower bound and -1 for an upper one
 * @param sigma the noise level near the bound
 */
record Clipping(double bound, int side, double sigma) {
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final int STEPS = 10;
    private static final int NEWTON_STEPS = 6;

    /**
     * Beside a clipped value, others typically lie within this many deviations of the bound. Beside a step, they do
     * not.
     */
    private static final double CROWDED = 2;

    /** This many deviations from the bound, nothing is cut off. */
    private static final double CLEAR = 6;

    /** Returns the clipping that explains a tie, if one does. */
    static Optional<Clipping> behind(Tie tie, Graph graph, double[] signal) {
        double bound = tie.value();
        boolean lowest = Arrays.stream(signal).noneMatch(value -> value < bound);
        if (!lowest && Arrays.stream(signal).anyMatch(value -> value > bound)) {
            return Optional.empty();
        }
        double[] marks = tie.marks(signal);
        double[] rest = Tie.without(List.of(tie), signal);
        double[] touches = Walks.meanOfKnown(graph, marks, 1);
        int[] beside = IntStream.range(0, signal.length)
                .filter(v -> marks[v] == 0 && touches[v] > 0)
                .toArray();
        double distance = Scatter.median(Arrays.stream(beside)
                .mapToDouble(v -> Math.abs(signal[v] - bound))
                .toArray());
        double level = Scatter.deviation(Arrays.stream(beside)
                .mapToDouble(v -> Departures.at(graph, rest, v))
                .toArray());
        double sigma = sigma(bound, Walks.meanOfKnown(graph, marks, STEPS), signal);
        return distance < CROWDED * level && sigma > 0
                ? Optional.of(new Clipping(bound, lowest ? 1 : -1, sigma))
                : Optional.empty();
    }

    /** Where some values are clipped, their share says how many sigmas from the bound the mean lies. */
    private static double sigma(double bound, double[] clippedShares, double[] signal) {
        double distances = 0;
        double inSigmas = 0;
        for (int v = 0; v < signal.length; v++) {
            if (clippedShares[v] > 0.1 && clippedShares[v] < 0.9 && !Double.isNaN(signal[v])) {
                distances += Math.abs(signal[v] - bound);
                inSigmas += clippedMean(NORMAL.inverseCumulativeProbability(1 - clippedShares[v]));
            }
        }
        return distances / inSigmas;
    }

    private static double clippedMean(double inside) {
        return inside * NORMAL.cumulativeProbability(inside) + NORMAL.density(inside);
    }

    /** Returns the value within the bound whose clipped readings have a given mean. */
    double undo(double mean) {
        double seen = side * (mean - bound) / sigma;
        if (!(seen < CLEAR)) {
            return mean;
        }
        double inside = seen;
        for (int step = 0; step < NEWTON_STEPS && inside > 0; step++) {
            inside -= (clippedMean(inside) - seen) / NORMAL.cumulativeProbability(inside);
        }
        return bound + side * sigma * Math.max(0, inside);
    }
}
