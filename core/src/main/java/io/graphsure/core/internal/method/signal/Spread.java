package io.graphsure.core.internal.method.signal;

import io.graphsure.core.graph.Graph;
import java.io.Serializable;

/** Sums over a signal's observed vertices that give its variance. Those of a graph's parts add up. */
public final class Spread implements Serializable {
    private static final long serialVersionUID = 1L;

    private int linked;
    private int observed;

    /** Values are summed relative to one of them, so that a large offset costs no digits. */
    private double origin;

    private double sum;
    private double squares;

    /** Measures the first vertices of a graph, which have NaN where they have no value. */
    public static Spread of(Graph graph, double[] values) {
        Spread sums = new Spread();
        for (int v = 0; v < values.length; v++) {
            if (!Double.isNaN(values[v])) {
                sums.addVertex(graph, values, v);
            }
        }
        return sums;
    }

    private void addVertex(Graph graph, double[] values, int v) {
        origin = observed == 0 ? values[v] : origin;
        observed++;
        linked += graph.neighborCount(v) > 0 ? 1 : 0;
        sum += values[v] - origin;
        squares += (values[v] - origin) * (values[v] - origin);
    }

    public void add(Spread other) {
        origin = observed == 0 ? other.origin : origin;
        double shift = other.origin - origin;
        linked += other.linked;
        observed += other.observed;
        sum += other.sum + other.observed * shift;
        squares += other.squares + shift * (2 * other.sum + other.observed * shift);
    }

    public int observed() {
        return observed;
    }

    /** Returns how many of the observed vertices have an edge. */
    int linked() {
        return linked;
    }

    /** Returns the sum of the squared distances from the mean. */
    double squares() {
        return observed == 0 ? 0 : squares - sum * sum / observed;
    }
}
