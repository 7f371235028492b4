package io.graphsure.core.graph;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.core.execution.Lazy;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, undirected graph with positive weights on the vertices {@code 0} to {@code vertexCount() - 1}.
 *
 * <p>Each edge is stored as two <em>arcs</em>, one from either end. The arcs of a vertex are consecutive and sorted by
 * target, so its neighbours are visited without allocation:
 *
 * <pre>{@code
 * for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
 *     sum += graph.weight(arc) * signal[graph.target(arc)];
 * }
 * }</pre>
 *
 * <p>A graph takes 12 bytes for each vertex and 8 for each edge, or 24 if it is weighted. A method takes constant time
 * unless it says otherwise. For speed, vertices and arcs are not checked beyond the bounds of arrays, so pass only ones
 * that exist.
 */
public final class Graph {
    private final int[] firstArcs;
    private final int[] targets;

    /** Absent when every weight is 1, which saves two thirds of the memory. */
    private final double @Nullable [] weights;

    private final double[] degrees;
    private final Lazy<Components> components = new Lazy<>(() -> new Components(this));
    private final Lazy<Renumbering> renumbering;

    Graph(int[] firstArcs, int[] targets, double @Nullable [] weights, boolean renumbered) {
        this(firstArcs, targets, weights, renumbered ? Renumbering::identity : Renumbering::forLocality);
    }

    private Graph(
            int[] firstArcs, int[] targets, double @Nullable [] weights, Function<Graph, Renumbering> renumberer) {
        renumbering = new Lazy<>(() -> renumberer.apply(this));
        this.firstArcs = firstArcs;
        this.targets = targets;
        this.weights = weights;
        degrees = new double[firstArcs.length - 1];
        for (int v = 0; v < degrees.length; v++) {
            for (int arc = firstArcs[v]; arc < firstArcs[v + 1]; arc++) {
                degrees[v] += weights == null ? 1 : weights[arc];
            }
            if (degrees[v] > Double.MAX_VALUE / 4) {
                throw new InvalidInputException(Message.of(
                        "The weights at ", Message.vertex(v), " add up to more than a double can hold. Rescale them."));
            }
        }
    }

    /** Starts a graph with the given number of vertices, at least 1, and no edges. */
    public static GraphBuilder builder(int vertexCount) {
        return new GraphBuilder(vertexCount);
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return degrees.length;
    }

    /** Returns the number of undirected edges, which is half the number of arcs. */
    public int edgeCount() {
        return targets.length / 2;
    }

    /** Returns the first arc that leaves a vertex. For {@code vertexCount()} it returns the number of arcs. */
    public int firstArc(int vertex) {
        return firstArcs[vertex];
    }

    /** Returns the vertex that an arc leads to. */
    public int target(int arc) {
        return targets[arc];
    }

    /** Returns the weight of an arc. */
    public double weight(int arc) {
        return weights == null ? 1 : weights[arc];
    }

    /** Returns false if every edge was given the weight 1. */
    public boolean isWeighted() {
        return weights != null;
    }

    /** Returns the weight between two vertices, or 0 if no edge joins them. Costs a binary search. */
    public double weightBetween(int source, int target) {
        int arc = Arrays.binarySearch(targets, firstArcs[source], firstArcs[source + 1], target);
        return arc < 0 ? 0 : weight(arc);
    }

    /** Returns the number of edges at a vertex. */
    public int neighborCount(int vertex) {
        return firstArcs[vertex + 1] - firstArcs[vertex];
    }

    /** Returns the sum of the weights at a vertex. */
    public double degree(int vertex) {
        return degrees[vertex];
    }

    /** Returns the connected components. They are found on the first call, in linear time. */
    public Components components() {
        return components.get();
    }

    /**
     * Returns a numbering for work that passes over the edges many times. It is found on the first call, in linear
     * time, and may hold a second copy of the graph.
     */
    public Renumbering renumbering() {
        return renumbering.get();
    }

    /** Visits every edge once, with {@code source < target}, in ascending order and linear time. */
    public void forEachEdge(EdgeVisitor visitor) {
        for (int v = 0; v < degrees.length; v++) {
            for (int arc = firstArcs[v]; arc < firstArcs[v + 1]; arc++) {
                if (v < targets[arc]) {
                    visitor.visit(v, targets[arc], weight(arc));
                }
            }
        }
    }

    /**
     * Returns a graph with the same edges and other weights, in linear time. It shares this one's {@link #renumbering}.
     *
     * @throws InvalidInputException if a weight is not positive and finite
     */
    public Graph reweighted(EdgeWeigher weigher) {
        double[] others = new double[targets.length];
        int[] nextFromHigher = firstArcs.clone();
        for (int v = 0; v < degrees.length; v++) {
            // The arcs to lower vertices come first, and have got their weights from the other end.
            for (int arc = nextFromHigher[v]; arc < firstArcs[v + 1]; arc++) {
                double weight = weigher.weigh(v, targets[arc], weight(arc));
                if (!(weight > 0 && weight <= Double.MAX_VALUE)) {
                    throw new InvalidInputException("Edge " + v + "-" + targets[arc]
                            + ": the weight must be finite and positive, but was " + weight + ".");
                }
                others[arc] = weight;
                others[nextFromHigher[targets[arc]]++] = weight;
            }
        }
        return new Graph(firstArcs, targets, others, reweighted -> renumbering().carriedTo(reweighted, weigher));
    }

    /** Returns the product of the adjacency matrix and a signal, as a new array, in linear time. */
    public double[] adjacencyTimes(double[] signal) {
        requireOnePerVertex("The signal", signal.length);
        double[] product = new double[signal.length];
        for (int v = 0; v < product.length; v++) {
            double sum = 0;
            int arc = firstArcs[v];
            // Most vertices have too few arcs to repay the set-up of a loop.
            if (firstArcs[v + 1] - arc >= 4) {
                sum = sum
                        + weight(arc) * signal[targets[arc]]
                        + weight(arc + 1) * signal[targets[arc + 1]]
                        + weight(arc + 2) * signal[targets[arc + 2]]
                        + weight(arc + 3) * signal[targets[arc + 3]];
                arc += 4;
            }
            for (; arc < firstArcs[v + 1]; arc++) {
                sum += weight(arc) * signal[targets[arc]];
            }
            product[v] = sum;
        }
        return product;
    }

    /**
     * Checks that something has one value for each vertex.
     *
     * @param subject how the message begins, such as {@code "The signal"}
     * @throws InvalidInputException if the length is another
     */
    public void requireOnePerVertex(String subject, int length) {
        if (length != degrees.length) {
            throw new InvalidInputException(
                    subject + " has " + length + " values, but the graph has " + degrees.length + " vertices.");
        }
    }

    @Override
    public String toString() {
        return "Graph[" + vertexCount() + " vertices, " + edgeCount() + " edges]";
    }

    /** Receives the edges of a graph. */
    @FunctionalInterface
    public interface EdgeVisitor {
        /** Receives one edge. */
        void visit(int source, int target, double weight);
    }

    /** Gives the edges of a graph new weights. It may be asked again later, and must answer the same. */
    @FunctionalInterface
    public interface EdgeWeigher {
        /** Returns the new weight of one edge, where {@code source < target}. */
        double weigh(int source, int target, double weight);
    }
}
