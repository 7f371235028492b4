package io.graphsure.core.graph;

import io.graphsure.core.exception.InvalidInputException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Collects the edges of a {@link Graph}. Not thread-safe.
 *
 * <p>Edges have no direction. A loop or a weight of 0 adds nothing, and a pair that is added more than once keeps its
 * largest weight, so listing an edge from both ends gives one edge. Building takes O(m log d) time for m edges and
 * degree d.
 */
public final class GraphBuilder {
    private static final int MAX_EDGES = (Integer.MAX_VALUE - 16) / 2;

    private final int vertexCount;
    private int[] sources = new int[16];
    private int[] targets = new int[16];
    private double @Nullable [] weights;
    private int size;

    GraphBuilder(int vertexCount) {
        if (vertexCount < 1 || vertexCount > Integer.MAX_VALUE - 16) {
            throw new InvalidInputException("A graph needs from 1 to 2^31 - 17 vertices, but got " + vertexCount + ".");
        }
        this.vertexCount = vertexCount;
    }

    /** Adds an edge of weight 1. */
    public GraphBuilder addEdge(int source, int target) {
        return addEdge(source, target, 1);
    }

    /**
     * Adds an edge.
     *
     * @throws InvalidInputException if a vertex is out of range, or the weight is negative or not finite
     */
    public GraphBuilder addEdge(int source, int target, double weight) {
        if (source < 0 || source >= vertexCount || target < 0 || target >= vertexCount) {
            throw new InvalidInputException(
                    "Edge " + source + "-" + target + ": vertices must be from 0 to " + (vertexCount - 1) + ".");
        }
        if (!(weight >= 0 && weight <= Double.MAX_VALUE)) {
            throw new InvalidInputException("Edge " + source + "-" + target
                    + ": the weight must be finite and not negative, but was " + weight + ".");
        }
        if (source == target || weight == 0) {
            return this;
        }
        if (size == sources.length) {
            grow();
        }
        if (weight != 1 && weights == null) {
            weights = new double[sources.length];
            Arrays.fill(weights, 0, size, 1);
        }
        if (weights != null) {
            weights[size] = weight;
        }
        sources[size] = source;
        targets[size++] = target;
        return this;
    }

    private void grow() {
        if (size == MAX_EDGES) {
            throw new InvalidInputException("A graph can have at most " + MAX_EDGES + " edges.");
        }
        int capacity = (int) Math.min(MAX_EDGES, 2L * size);
        sources = Arrays.copyOf(sources, capacity);
        targets = Arrays.copyOf(targets, capacity);
        if (weights != null) {
            weights = Arrays.copyOf(weights, capacity);
        }
    }

    /** Returns the graph of the edges added so far. The builder can go on being used. */
    public Graph build() {
        int[] firstArcs = new int[vertexCount + 1];
        for (int edge = 0; edge < size; edge++) {
            firstArcs[sources[edge] + 1]++;
            firstArcs[targets[edge] + 1]++;
        }
        for (int v = 0; v < vertexCount; v++) {
            firstArcs[v + 1] += firstArcs[v];
        }
        int[] next = Arrays.copyOf(firstArcs, vertexCount);
        int[] arcTargets = new int[2 * size];
        double[] arcWeights = weights == null ? null : new double[2 * size];
        for (int edge = 0; edge < size; edge++) {
            int forward = next[sources[edge]]++;
            int backward = next[targets[edge]]++;
            arcTargets[forward] = targets[edge];
            arcTargets[backward] = sources[edge];
            if (arcWeights != null && weights != null) {
                arcWeights[forward] = weights[edge];
                arcWeights[backward] = weights[edge];
            }
        }
        return ArcSorter.sortAndMerge(firstArcs, arcTargets, arcWeights, false);
    }
}
