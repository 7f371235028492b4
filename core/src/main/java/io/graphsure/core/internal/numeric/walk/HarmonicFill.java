package io.graphsure.core.internal.numeric.walk;

import io.graphsure.core.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The linear map that fills missing values from the observed ones. It works inwards from the edge of each gap, then
 * relaxes towards the harmonic interpolation. The number of sweeps is fixed, which keeps the map exactly linear.
 */
public final class HarmonicFill {
    private static final int SWEEPS = 12;

    private final Graph graph;

    /** The number of edges to the nearest observed vertex. */
    private final int[] depths;

    private final int[] inwards;

    public HarmonicFill(Graph graph, BitSet missing) {
        this.graph = graph;
        Depths found = Depths.within(graph, missing);
        depths = found.edges();
        inwards = found.inwards();
    }

    /** Returns whether any vertex of this one's component is observed. */
    public boolean reaches(int vertex) {
        return depths[vertex] != Depths.UNREACHED;
    }

    /** Overwrites the missing values. Those out of reach become 0. */
    public void fill(double[] signal) {
        for (int v = 0; v < signal.length; v++) {
            signal[v] = depths[v] == 0 ? signal[v] : 0;
        }
        for (int v : inwards) {
            signal[v] = meanOfNeighbors(signal, v, depths[v]);
        }
        // All at once rather than in turn, so that the order of the vertices has no say.
        double[] relaxed = new double[inwards.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Arrays.setAll(relaxed, i -> meanOfNeighbors(signal, inwards[i], Depths.UNREACHED));
            for (int i = 0; i < inwards.length; i++) {
                signal[inwards[i]] = relaxed[i];
            }
        }
    }

    private double meanOfNeighbors(double[] signal, int vertex, int shallowerThan) {
        double sum = 0;
        double weight = 0;
        for (int arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
            if (depths[graph.target(arc)] < shallowerThan) {
                sum += graph.weight(arc) * signal[graph.target(arc)];
                weight += graph.weight(arc);
            }
        }
        return sum / weight;
    }
}
