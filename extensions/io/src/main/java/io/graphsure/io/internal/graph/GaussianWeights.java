package io.graphsure.io.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Turns the distances on edges into the weights exp(-d² / 2h²). */
final class GaussianWeights {
    /** Keeps a far outlier attached, where the Gaussian would round to 0. */
    private static final double LEAST_WEIGHT = 1e-12;

    /** The number of each vertex's nearest neighbours that the bandwidth follows. */
    private static final int NEAR = 8;

    /** Beyond this many bandwidths a weight is below 0.0004, and only makes the graph dense. */
    private static final double FARTHEST = 4;

    private GaussianWeights() {}

    /** Replaces the values, and returns h. An edge that is too long to matter gets the weight 0. */
    static double apply(EdgeArrays edges, int vertexCount, EdgeOptions options) {
        boolean given = !Double.isNaN(options.bandwidth());
        IntPredicate isNear =
                given || options.values() == EdgeValues.NEAR_DISTANCES ? edge -> true : near(edges, vertexCount);
        double bandwidth = given ? options.bandwidth() : meanDistance(edges, isNear);
        for (int edge = 0; edge < edges.size(); edge++) {
            double scaled = edges.weight(edge) / bandwidth;
            boolean matters = scaled <= FARTHEST || isNear.test(edge);
            edges.setWeight(edge, matters ? Math.max(LEAST_WEIGHT, StrictMath.exp(-scaled * scaled / 2)) : 0);
        }
        return bandwidth;
    }

    /** Returns whether an edge is among the shortest of one of its ends. */
    private static IntPredicate near(EdgeArrays edges, int vertexCount) {
        double[] distances = new double[NEAR * vertexCount];
        int[] neighbors = new int[distances.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        Arrays.fill(neighbors, -1);
        for (int edge = 0; edge < edges.size(); edge++) {
            insert(distances, neighbors, edges.source(edge), edges.target(edge), edges.weight(edge));
            insert(distances, neighbors, edges.target(edge), edges.source(edge), edges.weight(edge));
        }
        return edge -> edges.weight(edge)
                <= Math.max(
                        distances[NEAR * edges.source(edge) + NEAR - 1],
                        distances[NEAR * edges.target(edge) + NEAR - 1]);
    }

    /** Keeps a vertex's nearest neighbours in ascending order. A pair that is listed both ways counts once. */
    private static void insert(double[] distances, int[] neighbors, int vertex, int neighbor, double distance) {
        int first = NEAR * vertex;
        int slot = first;
        while (slot < first + NEAR - 1 && neighbors[slot] != neighbor) {
            slot++;
        }
        if (distance > 0 && distance < distances[slot]) {
            for (; slot > first && distances[slot - 1] > distance; slot--) {
                distances[slot] = distances[slot - 1];
                neighbors[slot] = neighbors[slot - 1];
            }
            distances[slot] = distance;
            neighbors[slot] = neighbor;
        }
    }

    /** Leaves out the zeros, so that coincident points cannot bring the bandwidth down to nothing. */
    private static double meanDistance(EdgeArrays edges, IntPredicate isNear) {
        double mean = 0;
        long count = 0;
        for (int edge = 0; edge < edges.size(); edge++) {
            if (edges.weight(edge) > 0 && isNear.test(edge)) {
                mean += (edges.weight(edge) - mean) / (double) ++count;
            }
        }
        return mean > 0 ? mean : 1;
    }
}
