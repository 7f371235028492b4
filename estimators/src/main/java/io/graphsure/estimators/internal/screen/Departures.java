package io.graphsure.estimators.internal.screen;

import io.graphsure.core.graph.Graph;
import java.util.Arrays;

/** How far values lie from their neighbours' mean, scaled so that white noise keeps its deviation. */
final class Departures {
    private Departures() {}

    /** Returns the departure of each value of a signal with NaN in its gaps. */
    static double[] of(Graph graph, double[] signal) {
        double[] departures = new double[signal.length];
        Arrays.setAll(departures, v -> at(graph, signal, v));
        return departures;
    }

    /** Returns one departure, or NaN if the vertex or all its neighbours lack a value. */
    static double at(Graph graph, double[] signal, int vertex) {
        double jumps = 0;
        double shares = 0;
        double squares = 0;
        for (int arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
            if (!Double.isNaN(signal[graph.target(arc)])) {
                double share = graph.weight(arc) / graph.degree(vertex);
                jumps += share * (signal[vertex] - signal[graph.target(arc)]);
                shares += share;
                squares += share * share;
            }
        }
        return jumps / Math.sqrt(shares * shares + squares);
    }
}
