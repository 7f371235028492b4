package io.graphsure.estimators.internal.screen;

import io.graphsure.core.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** A value that many vertices hold exactly, in a signal that is otherwise continuous. Noise does not do that. */
record Tie(double value) {
    private static final double LEAST_SHARE = 0.05;

    /** A tie is this many times as common as any other value, which in rounded data none is. */
    private static final int LEAD = 5;

    private static final int MOST_TIES = 2;
    private static final int FEWEST_OTHERS = 20;
    private static final int MOST_SAMPLED = 5000;

    /** Returns the ties of a signal with NaN in its gaps. */
    static List<Tie> in(double[] signal) {
        int stride = (signal.length / MOST_SAMPLED) | 1;
        Map<Double, Integer> counts = new TreeMap<>();
        int sampled = 0;
        for (int v = 0; v < signal.length; v += stride) {
            if (!Double.isNaN(signal[v])) {
                // Adding 0 makes -0 the same key as 0.
                counts.merge(signal[v] + 0.0, 1, Integer::sum);
                sampled++;
            }
        }
        List<Map.Entry<Double, Integer>> ranked = new ArrayList<>(counts.entrySet());
        ranked.sort(Map.Entry.<Double, Integer>comparingByValue().reversed());
        for (int ties = Math.min(MOST_TIES, ranked.size() - FEWEST_OTHERS); ties > 0; ties--) {
            int least = ranked.get(ties - 1).getValue();
            if (least >= LEAST_SHARE * sampled
                    && least >= LEAD * ranked.get(ties).getValue()) {
                return ranked.stream()
                        .limit(ties)
                        .map(entry -> new Tie(entry.getKey()))
                        .toList();
            }
        }
        return List.of();
    }

    /** Returns a copy of a signal with NaN in place of some ties. */
    static double[] without(List<Tie> ties, double[] signal) {
        double[] rest = signal.clone();
        ties.forEach(tie -> Arrays.setAll(rest, v -> rest[v] == tie.value ? Double.NaN : rest[v]));
        return rest;
    }

    /** Returns 1 where a signal holds this value, 0 where it holds another, and NaN in its gaps. */
    double[] marks(double[] signal) {
        return Arrays.stream(signal)
                .map(each -> Double.isNaN(each) ? each : each == value ? 1 : 0)
                .toArray();
    }

    /** Returns the share of the edges from some vertices that lead to others of them. */
    static double cohesion(Graph graph, IntPredicate isMember) {
        double inside = 0;
        double all = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1) && isMember.test(v); arc++) {
                inside += isMember.test(graph.target(arc)) ? 1 : 0;
                all++;
            }
        }
        return inside / all;
    }
}
