package io.graphsure.core;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.internal.mixture.Signal;
import io.graphsure.core.noise.Noise;
import java.util.ArrayList;
import java.util.List;

/** Reasons to doubt a result. They hold no figures, so that those of many signals can be counted. */
final class SignalWarnings {
    /** With fewer values, an estimate of sigma is typically more than a quarter off. */
    private static final int FEWEST_FOR_SIGMA = 30;

    /** The share of the variance that neighbours must have in common (one minus Geary's C). */
    private static final double LEAST_SHARED_VARIANCE = 0.4;

    private SignalWarnings() {}

    static List<String> of(Graph graph, Signal signal, Noise noise, boolean sigmaFromRoughness) {
        int linked = 0;
        int unfilled = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            linked += noise.isObserved(v) && graph.neighborCount(v) > 0 ? 1 : 0;
            unfilled += noise.isFillable(v) ? 0 : 1;
        }
        if (unfilled == graph.vertexCount()) {
            return List.of("The signal has no values, so it stays empty.");
        }
        List<String> warnings = new ArrayList<>();
        if (unfilled > 0) {
            warnings.add("Some vertices have no value and no path to one, so they stay empty.");
        }
        if (!sigmaFromRoughness) {
            return warnings;
        }
        double shared = sharedVariance(graph, signal.values(), noise);
        if (linked < FEWEST_FOR_SIGMA) {
            warnings.add("There are too few vertices to estimate the noise level well. Give it with --sigma.");
        } else if (signal.sigma() == 0 && !Double.isNaN(shared)) {
            warnings.add(
                    "No noise was found, so the signal is unchanged. If it has some, give the level with --sigma.");
        } else if (signal.sigma() > 0 && shared < LEAST_SHARED_VARIANCE) {
            warnings.add("The graph explains little of the signal: neighbours differ almost as much as any two"
                    + " vertices. If that roughness is real, it has been removed as noise. Give the level with"
                    + " --sigma, or estimate it from repeated columns with --sigma replicates or differences.");
        }
        return warnings;
    }

    /** Returns 1 if neighbours agree, about 0 if they are independent, and NaN for a constant signal. */
    private static double sharedVariance(Graph graph, double[] values, Noise noise) {
        int observed = values.length - noise.missingCount();
        double origin = Double.NaN;
        double sum = 0;
        double squares = 0;
        double roughness = 0;
        double weight = 0;
        for (int v = 0; v < values.length; v++) {
            if (!noise.isObserved(v)) {
                continue;
            }
            origin = Double.isNaN(origin) ? values[v] : origin;
            sum += values[v] - origin;
            squares += (values[v] - origin) * (values[v] - origin);
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
                if (noise.isObserved(graph.target(arc))) {
                    double difference = values[v] - values[graph.target(arc)];
                    roughness += graph.weight(arc) * difference * difference;
                    weight += graph.weight(arc);
                }
            }
        }
        double variance = (squares - sum * sum / observed) / observed;
        return 1 - roughness / weight / (2 * variance);
    }
}
