package io.graphsure.core.graph;

import java.util.Arrays;

/**
 * Another numbering of a graph's vertices, in which neighbours have close numbers. Sparse products on a large graph run
 * several times faster in it, because what they read is still in the cache. Immutable; converting a signal takes linear
 * time.
 */
public final class Renumbering {
    /** A signal this short fits in the cache whatever its order. */
    private static final int SMALL = 1 << 14;

    private final Graph graph;

    /** The new number of each vertex, or nothing if they are unchanged. */
    private final int[] numbers;

    private Renumbering(Graph graph, int[] numbers) {
        this.graph = graph;
        this.numbers = numbers;
    }

    /** Returns the renumbering that changes nothing. */
    public static Renumbering identity(Graph graph) {
        return new Renumbering(graph, new int[0]);
    }

    /** Numbers the vertices breadth first, in linear time, unless the graph is small or already well numbered. */
    static Renumbering forLocality(Graph graph) {
        if (graph.vertexCount() <= SMALL || isLocal(graph)) {
            return identity(graph);
        }
        int n = graph.vertexCount();
        int[] originals = new int[n];
        int[] numbersFromOne = new int[n];
        int[] firstArcs = new int[n + 1];
        int[] targets = new int[graph.firstArc(n)];
        double[] weights = graph.isWeighted() ? new double[targets.length] : null;
        int numbered = 0;
        int seed = 0;
        int arcs = 0;
        for (int v = 0; v < n; v++) {
            if (v == numbered) {
                while (numbersFromOne[seed] > 0) {
                    seed++;
                }
                originals[numbered++] = seed;
                numbersFromOne[seed] = numbered;
            }
            for (int arc = graph.firstArc(originals[v]); arc < graph.firstArc(originals[v] + 1); arc++) {
                int target = graph.target(arc);
                if (numbersFromOne[target] == 0) {
                    originals[numbered++] = target;
                    numbersFromOne[target] = numbered;
                }
                if (weights != null) {
                    weights[arcs] = graph.weight(arc);
                }
                targets[arcs++] = numbersFromOne[target] - 1;
            }
            firstArcs[v + 1] = arcs;
        }
        int[] numbers = Arrays.stream(numbersFromOne).map(number -> number - 1).toArray();
        return new Renumbering(ArcSorter.sortAndMerge(firstArcs, targets, weights, true), numbers);
    }

    /** Returns this numbering for the graph that a weigher made of the original. */
    Renumbering carriedTo(Graph reweighted, Graph.EdgeWeigher weigher) {
        if (isIdentity()) {
            return identity(reweighted);
        }
        int[] originals = new int[numbers.length];
        for (int v = 0; v < numbers.length; v++) {
            originals[numbers[v]] = v;
        }
        Graph.EdgeWeigher inThisOrder = (u, v, weight) ->
                weigher.weigh(Math.min(originals[u], originals[v]), Math.max(originals[u], originals[v]), weight);
        return new Renumbering(graph.reweighted(inThisOrder), numbers);
    }

    /** A planar graph in breadth-first order has edges that span a few times the square root of its size. */
    private static boolean isLocal(Graph graph) {
        double near = 16 * Math.sqrt(graph.vertexCount());
        long far = 0;
        long seen = 0;
        for (int v = 0; v < graph.vertexCount(); v += 17) {
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++, seen++) {
                far += Math.abs(graph.target(arc) - v) > near ? 1 : 0;
            }
        }
        return 10 * far <= seen;
    }

    /** Returns the graph in the new numbering. */
    public Graph graph() {
        return graph;
    }

    /** Returns whether every vertex keeps its number. */
    public boolean isIdentity() {
        return numbers.length == 0;
    }

    /** Returns the new number of a vertex. */
    public int numberOf(int vertex) {
        return isIdentity() ? vertex : numbers[vertex];
    }

    /** Returns a signal in the new numbering, as a new array. */
    public double[] apply(double[] signal) {
        if (isIdentity()) {
            return signal.clone();
        }
        double[] renumbered = new double[signal.length];
        for (int v = 0; v < signal.length; v++) {
            renumbered[numbers[v]] = signal[v];
        }
        return renumbered;
    }

    /** Returns a signal in the old numbering, as a new array. */
    public double[] undo(double[] renumbered) {
        if (isIdentity()) {
            return renumbered.clone();
        }
        double[] signal = new double[renumbered.length];
        for (int v = 0; v < signal.length; v++) {
            signal[v] = renumbered[numbers[v]];
        }
        return signal;
    }
}
