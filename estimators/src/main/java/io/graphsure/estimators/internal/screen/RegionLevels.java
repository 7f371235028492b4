package io.graphsure.estimators.internal.screen;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The level of the {@link Departures} in small regions all over a graph. Jumps, spikes and fine detail raise it too, so
 * a region's level counts as noise only if its departures are as independent and as short-tailed as noise is.
 */
final class RegionLevels {
    private static final int MOST_REGIONS = 200;
    private static final int LARGEST = 60;
    private static final int SMALLEST = 20;

    /** In smaller ones, rough detail cannot be told from louder noise. */
    private static final int SMALLEST_TO_COMPARE = 50;

    /** Each value lies in about this many regions, and a region holds at most one value in this many. */
    private static final int OVERLAP = 6;

    /** Loud regions must exceed quiet ones by this factor, beyond what chance gives. */
    private static final double CLEARLY_UNEVEN = 1.5;

    /**
     * The log ratio of the ninth to the first decile of an even noise's levels, times the root of the region's size.
     */
    private static final double CHANCE = 2.3;

    private static final double LONGEST_TAIL = 1.08;
    private static final double MOST_SMOOTHNESS = 1.15;

    private final int size;
    private final List<Region> regions = new ArrayList<>();

    /**
     * @param tail the departures' root mean square over what their mean size implies for Gaussian values
     * @param smoothness the mean square of the jumps along edges, over what the departures imply for white noise
     */
    private record Region(double level, double tail, double smoothness) {}

    /** Takes a signal with NaN where it is not to be looked at. */
    RegionLevels(Graph graph, double[] signal) {
        int[] known = IntStream.range(0, signal.length)
                .filter(v -> !Double.isNaN(signal[v]))
                .toArray();
        size = Math.min(LARGEST, known.length / OVERLAP);
        int count = size < SMALLEST ? 0 : Math.min(MOST_REGIONS, OVERLAP * known.length / size);
        // Regions overlap, so each vertex is measured once.
        double[] departures = new double[signal.length];
        double[] jumps = new double[signal.length];
        BitSet measured = new BitSet();
        // The golden ratio spreads the centres evenly, and follows no grid.
        for (int i = 0; i < count; i++) {
            int[] members = around(known[(int) (i * 0.6180339887 % 1 * known.length)], graph, signal);
            if (members.length == size) {
                for (int v : members) {
                    if (!measured.get(v)) {
                        measured.set(v);
                        departures[v] = Departures.at(graph, signal, v);
                        jumps[v] = squaredJump(graph, signal, v);
                    }
                }
                regions.add(measure(members, departures, jumps));
            }
        }
        regions.sort(Comparator.comparingDouble(Region::level));
    }

    private int[] around(int center, Graph graph, double[] signal) {
        int[] members = new int[size];
        members[0] = center;
        int count = 1;
        BitSet met = new BitSet(signal.length);
        met.set(center);
        for (int head = 0; head < count && count < size; head++) {
            for (int arc = graph.firstArc(members[head]);
                    arc < graph.firstArc(members[head] + 1) && count < size;
                    arc++) {
                int u = graph.target(arc);
                if (!met.get(u) && !Double.isNaN(signal[u])) {
                    met.set(u);
                    members[count++] = u;
                }
            }
        }
        return Arrays.copyOf(members, count);
    }

    private static Region measure(int[] members, double[] allDepartures, double[] allJumps) {
        double[] departures = new double[members.length];
        double sizes = 0;
        double jumps = 0;
        for (int i = 0; i < members.length; i++) {
            departures[i] = allDepartures[members[i]];
            sizes += Math.abs(departures[i]);
            jumps += allJumps[members[i]];
        }
        double squares = Rows.dot(departures, departures);
        return new Region(
                Scatter.deviation(departures),
                Math.sqrt(squares * members.length * 2 / Math.PI) / sizes,
                jumps / 2 / squares);
    }

    private static double squaredJump(Graph graph, double[] signal, int vertex) {
        double sum = 0;
        double weight = 0;
        for (int arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
            double jump = signal[vertex] - signal[graph.target(arc)];
            if (!Double.isNaN(jump)) {
                sum += graph.weight(arc) * jump * jump;
                weight += graph.weight(arc);
            }
        }
        return sum / weight;
    }

    /** Returns the level that a share of the regions stay below, or NaN if the graph is too small for regions. */
    double level(double share) {
        return regions.isEmpty()
                ? Double.NaN
                : regions.get((int) (share * regions.size())).level();
    }

    /** Returns whether the levels clearly differ. */
    boolean areUneven() {
        return size >= SMALLEST_TO_COMPARE
                && level(0.9) > CLEARLY_UNEVEN * Math.exp(CHANCE / Math.sqrt(size)) * level(0.1);
    }

    /** Returns whether the loudest quarter of the regions look like white noise. */
    boolean areNoise() {
        List<Region> loud = regions.subList(regions.size() * 3 / 4, regions.size());
        return Scatter.median(loud.stream().mapToDouble(Region::tail).toArray()) < LONGEST_TAIL
                && Scatter.median(loud.stream().mapToDouble(Region::smoothness).toArray()) < MOST_SMOOTHNESS;
    }
}
