package io.graphsure.frames;

import java.util.List;

/**
 * A set of vertices in a binary hierarchy.
 *
 * @param vertex one of its vertices, near where its halves meet
 * @param level the band of the wavelet that tells its halves apart
 * @param halves two clusters, or none for a single vertex
 */
record Cluster(int vertex, int size, int level, List<Cluster> halves) {
    static Cluster leaf(int vertex) {
        return new Cluster(vertex, 1, 0, List.of());
    }

    static Cluster join(Cluster first, Cluster second, int level) {
        return new Cluster(first.vertex, first.size + second.size, level, List.of(first, second));
    }
}
