package io.graphsure.estimators.internal.screen;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the values of one signal that stand far out from their neighbours. It costs a pass over the edges. */
final class SignalOutliers {

    private static final int MOST_SAMPLED = 20_000;

    /** The size that a quarter of all standard normal values exceed. */
    private static final double UPPER_QUARTILE = 1.15;

    /** Among this many neighbours, one that agrees confirms a value. */
    private static final double NEIGHBORS_PER_WITNESS = 10;

    /** From so many deviations on, a lesser spike is no chance, nor is it that the neighbours lean with the spikes. */
    private static final double LESSER = 4;

    private static final double LEANING = 3;
    private static final int FEWEST_LESSER = 3;
    private static final int MOST_PAIRED = 1000;

    /** Among true spikes, one that is this many times the next highest is an error all the same. */
    private static final double DWARFS = 5;

    /** A spike of so many deviations is an error in any signal. */
    private static final double WILD = 100;

    /** The values are flat if their spread is surely below this many times their noise. */
    private static final double FLAT = 1.15;

    private static final double LOOSE = 10;

    private final Graph graph;
    private final Noise noise;
    private final double[] values;
    private final double limit;

    private SignalOutliers(Graph graph, Noise noise, double[] signal) {
        this.graph = graph;
        this.noise = noise;
        values = signal.clone();
        limit = Scatter.grossLimit(signal.length);
    }

    /**
     * Takes a signal with NaN in its gaps, and the noise of one with none.
     *
     * @param all whether to return even the spikes that seem to be part of the signal
     */
    static BitSet find(Graph graph, Noise noise, double[] signal, double sigma, boolean all) {
        return new SignalOutliers(graph, noise, signal).find(sigma, all);
    }

    private BitSet find(double sigma, boolean all) {
        double[] signal = values.clone();
        double[] scores = IntStream.range(0, values.length)
                .mapToDouble(v -> Math.abs(departure(v)))
                .toArray();
        // A rough signal departs from its neighbours by more than its noise, and that is no error.
        int stride = 1 + values.length / MOST_SAMPLED;
        double usual = Scatter.quantile(
                        IntStream.range(0, values.length / stride)
                                .mapToDouble(i -> scores[i * stride])
                                .toArray(),
                        0.75)
                / UPPER_QUARTILE;
        double scale = Math.max(sigma, usual);
        BitSet found = new BitSet();
        // The worst go first, so that their neighbours are not blamed for them.
        IntStream.range(0, values.length)
                .filter(v -> scale > 0 && scores[v] > limit / 2 * scale)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -scores[v]))
                .forEachOrdered(v -> {
                    if (isGross(v, scale, limit)) {
                        found.set(v);
                        values[v] = Double.NaN;
                    }
                });
        if (all || found.isEmpty()) {
            return found;
        }
        if (Math.abs(leaning(found, signal, scale)) > LEANING || lieTogether(found)) {
            return new BitSet();
        }
        if (hasLesserSpikes(found, scores, scale)) {
            return towering(found, scores);
        }
        if (isFlat(scale) || hasLooseSpike(found)) {
            found.stream()
                    .filter(v -> scores[v] < WILD * scale)
                    .boxed()
                    .toList()
                    .forEach(found::clear);
        }
        return found;
    }

    /**
     * Where the other values clearly spread no more than their noise does, the spikes are all the signal that there is.
     * A few values cannot show that.
     */
    private boolean isFlat(double scale) {
        return Scatter.spread(values) < (FLAT - 2 * LEANING / Math.sqrt(values.length)) * scale;
    }

    /** A network has vertices with far fewer neighbours than most. Even a smooth signal has spikes there. */
    private boolean hasLooseSpike(BitSet spikes) {
        double usual = 2.0 * graph.edgeCount() / graph.vertexCount();
        return spikes.stream().anyMatch(v -> LOOSE * graph.neighborCount(v) < usual);
    }

    /** A true spike pulls at its neighbours, and an error does not. This returns that pull, in its own deviations. */
    private double leaning(BitSet spikes, double[] signal, double scale) {
        return spikes.stream()
                        .mapToDouble(v -> {
                            double[] pulls = neighbors(v)
                                    .mapToDouble(u -> departure(u) / scale)
                                    .filter(Double::isFinite)
                                    .toArray();
                            values[v] = signal[v];
                            double side = Math.signum(departure(v));
                            values[v] = Double.NaN;
                            return pulls.length == 0
                                    ? 0
                                    : side
                                            * Math.max(
                                                    -LESSER,
                                                    Math.min(
                                                            LESSER,
                                                            Arrays.stream(pulls).sum() / Math.sqrt(pulls.length)));
                        })
                        .sum()
                / Math.sqrt(spikes.cardinality());
    }

    /** Errors strike at random, so few more of them have another within two steps than chance would give. */
    private boolean lieTogether(BitSet spikes) {
        double clear = 1 - (spikes.cardinality() - 1.0) / values.length;
        double excess = 0;
        double variance = 0;
        for (int v : spikes.stream().limit(MOST_PAIRED).toArray()) {
            int[] around = neighbors(v)
                    .flatMap(this::neighbors)
                    .filter(u -> u != v)
                    .limit(MOST_PAIRED)
                    .distinct()
                    .toArray();
            double chance = 1 - Math.pow(clear, around.length);
            excess += (Arrays.stream(around).anyMatch(spikes::get) ? 1 : 0) - chance;
            variance += 2 * chance * (1 - chance);
        }
        return excess > FEWEST_LESSER + LEANING * Math.sqrt(variance);
    }

    private IntStream neighbors(int v) {
        return IntStream.range(graph.firstArc(v), graph.firstArc(v + 1)).map(graph::target);
    }

    /** Errors stand alone, but a spiky signal has spikes of every size. */
    private boolean hasLesserSpikes(BitSet spikes, double[] scores, double scale) {
        long lesser = IntStream.range(0, values.length)
                .filter(v -> !spikes.get(v)
                        && scores[v] > LESSER / 2 * scale
                        && Math.abs(departure(v)) > LESSER * scale
                        && isGross(v, scale, LESSER - 0.5))
                .count();
        return lesser >= Math.max(FEWEST_LESSER + 1e-4 * values.length, spikes.cardinality() / 5.0);
    }

    private static BitSet towering(BitSet spikes, double[] scores) {
        double[] heights = spikes.stream().mapToDouble(v -> scores[v]).sorted().toArray();
        double least = IntStream.range(1, heights.length)
                .filter(i -> heights[i] > DWARFS * heights[i - 1])
                .mapToDouble(i -> heights[i])
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        BitSet towering = new BitSet();
        spikes.stream().filter(v -> scores[v] >= least).forEach(towering::set);
        return towering;
    }

    /** Returns the distance from the neighbours' weighted mean, over its deviation when sigma is 1. */
    private double departure(int v) {
        double sum = 0;
        double variance = 0;
        double total = 0;
        for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
            if (!Double.isNaN(values[graph.target(arc)])) {
                double share = graph.weight(arc) / graph.degree(v);
                sum += share * values[graph.target(arc)];
                variance += share * share * noise.variance(graph.target(arc));
                total += share;
            }
        }
        return (values[v] - sum / total) / Math.sqrt(noise.variance(v) + variance / total / total);
    }

    private boolean isGross(int v, double scale, double deviations) {
        int[] arcs = IntStream.range(graph.firstArc(v), graph.firstArc(v + 1))
                .filter(arc -> !Double.isNaN(values[graph.target(arc)]))
                .boxed()
                .sorted(Comparator.comparingDouble(arc -> values[graph.target(arc)]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (arcs.length == 0) {
            return false;
        }
        double[] near = Arrays.stream(arcs)
                .mapToDouble(arc -> values[graph.target(arc)])
                .toArray();
        double total = Arrays.stream(arcs).mapToDouble(graph::weight).sum();
        double[] shares = Arrays.stream(arcs)
                .mapToDouble(arc -> graph.weight(arc) / total)
                .toArray();
        double center = weightedMedian(near, shares);
        double departure = values[v] - center;
        double deviation = scale
                * Math.sqrt(noise.variance(v)
                        + IntStream.range(0, arcs.length)
                                .mapToDouble(i -> shares[i] * shares[i] * noise.variance(graph.target(arcs[i])))
                                .sum());
        // Neighbours are counted as so many of equal weight would be.
        double count = 1 / Rows.dot(shares, shares);
        ToDoubleFunction<DoublePredicate> witnesses = test -> Math.rint(count
                * IntStream.range(0, near.length)
                        .filter(i -> test.test(near[i]))
                        .mapToDouble(i -> shares[i])
                        .sum());
        double needed = Math.ceil(Math.rint(count) / NEIGHBORS_PER_WITNESS);
        return Math.abs(departure) > deviations * deviation
                && witnesses.applyAsDouble(other -> Math.abs(other - values[v]) < 2.5 * deviation) < needed
                && witnesses.applyAsDouble(other -> (other - center) / departure > 0.5) < 2 * needed;
    }

    /** Takes ascending values, and shares that add up to 1. */
    private static double weightedMedian(double[] sorted, double[] shares) {
        double below = 0;
        int i = 0;
        while (below + shares[i] < 0.5 - 1e-9) {
            below += shares[i++];
        }
        return below + shares[i] < 0.5 + 1e-9 ? (sorted[i] + sorted[i + 1]) / 2 : sorted[i];
    }
}
