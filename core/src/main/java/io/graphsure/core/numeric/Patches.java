package io.graphsure.core.numeric;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.internal.numeric.walk.Floods;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Compact patches from all over a large graph, as one small graph on which something costly can be tried. Immutable.
 */
public final class Patches {
    private static final int COUNT = 16;
    private static final int SIZE = 3000;

    /** Below this size, patches would save too little. */
    private static final int LARGE_GRAPH = 6 * COUNT * SIZE;

    /** Patches that keep less of their edges' weight are not like the graph, as in a social network. */
    private static final double LEAST_KEPT = 0.85;

    private final int[] vertices;
    private final Graph graph;

    private Patches(int[] vertices, Graph whole) {
        this.vertices = vertices;
        GraphBuilder builder = Graph.builder(vertices.length);
        for (int i = 0; i < vertices.length; i++) {
            for (int arc = whole.firstArc(vertices[i]); arc < whole.firstArc(vertices[i] + 1); arc++) {
                int other = Arrays.binarySearch(vertices, 0, i, whole.target(arc));
                if (other >= 0) {
                    builder.addEdge(other, i, whole.weight(arc));
                }
            }
        }
        graph = builder.build();
    }

    /**
     * Returns patches that start from evenly spread numbers, unless the graph is small or has none that are like it.
     */
    public static Optional<Patches> of(Graph whole, long seed) {
        if (whole.vertexCount() < LARGE_GRAPH) {
            return Optional.empty();
        }
        SplittableRandom random = new SplittableRandom(seed);
        BitSet taken = new BitSet();
        int[] queue = new int[SIZE];
        int stride = whole.vertexCount() / COUNT;
        for (int patch = 0; patch < COUNT; patch++) {
            Floods.flip(whole, patch * stride + random.nextInt(stride), SIZE, taken, false, queue);
        }
        Patches patches = new Patches(taken.stream().toArray(), whole);
        double kept = IntStream.range(0, patches.vertices.length)
                .mapToDouble(patches.graph::degree)
                .sum();
        return kept > LEAST_KEPT * taken.stream().mapToDouble(whole::degree).sum()
                ? Optional.of(patches)
                : Optional.empty();
    }

    /** Returns the patches, with the edges among their vertices. */
    public Graph graph() {
        return graph;
    }

    /** Returns the patches' part of a signal on the whole graph. */
    public double[] pick(double[] signal) {
        return Arrays.stream(vertices).mapToDouble(v -> signal[v]).toArray();
    }
}
