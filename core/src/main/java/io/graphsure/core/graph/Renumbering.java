package io.graphsure.core.graph;

/**
 * Another numbering of a graph's vertices, in which neighbours have close numbers. Sparse products on a large graph
 * run several times faster in it, because what they read is still in the cache.
 */
public final class Renumbering {
    /** A signal this short fits in the cache whatever its order. */
    private static final int SMALL = 1 << 14;

    private final Graph graph;

    /** The old number of each vertex, or nothing if they are unchanged. */
    private final int[] originals;

    private Renumbering(Graph graph, int[] originals) {
        this.graph = graph;
        this.originals = originals;
    }

    /** Numbers the vertices breadth first, in linear time, unless the graph is small or already well numbered. */
    public static Renumbering forLocality(Graph graph) {
        if (graph.vertexCount() <= SMALL || isLocal(graph)) {
            return new Renumbering(graph, new int[0]);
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
        return new Renumbering(ArcSorter.sortAndMerge(firstArcs, targets, weights), originals);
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
        return originals.length == 0;
    }

    /** Returns the old number of a vertex. */
    public int original(int vertex) {
        return isIdentity() ? vertex : originals[vertex];
    }

    /** Returns a signal in the new numbering, as a new array. */
    public double[] apply(double[] signal) {
        double[] renumbered = new double[signal.length];
        for (int v = 0; v < signal.length; v++) {
            renumbered[v] = signal[original(v)];
        }
        return renumbered;
    }

    /** Returns a signal in the old numbering, as a new array. */
    public double[] undo(double[] renumbered) {
        double[] signal = new double[renumbered.length];
        for (int v = 0; v < signal.length; v++) {
            signal[original(v)] = renumbered[v];
        }
        return signal;
    }
}
