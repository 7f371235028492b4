package io.graphsure.thresholds;

import io.graphsure.core.graph.Graph;
import java.util.ArrayDeque;
import java.util.Deque;

/** Cuts a graph into connected blocks of about one size, in linear time. */
final class ConnectedBlocks {
    private final Graph graph;
    private final int[] labels;
    private final int[] sizes;
    private final int[] block;

    /** Seeding each block beside the earlier ones leaves fewer scraps between them. */
    private final Deque<Integer> frontier = new ArrayDeque<>();

    private final boolean[] reached;
    private int count;

    private ConnectedBlocks(Graph graph, int size) {
        this.graph = graph;
        labels = new int[graph.vertexCount()];
        sizes = new int[labels.length + 1];
        block = new int[Math.min(size, labels.length)];
        reached = new boolean[labels.length];
    }

    /** Returns a label for each vertex. */
    static int[] grow(Graph graph, int size) {
        ConnectedBlocks blocks = new ConnectedBlocks(graph, size);
        for (int v = 0; v < graph.vertexCount(); v++) {
            blocks.frontier.add(v);
            while (!blocks.frontier.isEmpty()) {
                int seed = blocks.frontier.remove();
                if (blocks.labels[seed] == 0) {
                    blocks.growFrom(seed);
                }
            }
        }
        return blocks.labels;
    }

    private void growFrom(int seed) {
        int label = ++count;
        labels[seed] = label;
        block[0] = seed;
        int size = 1;
        int smallestNeighbor = 0;
        for (int head = 0; head < size; head++) {
            for (int arc = graph.firstArc(block[head]); arc < graph.firstArc(block[head] + 1); arc++) {
                int next = graph.target(arc);
                if (labels[next] == 0 && size < block.length) {
                    labels[next] = label;
                    block[size++] = next;
                } else if (labels[next] == 0 && !reached[next]) {
                    reached[next] = true;
                    frontier.add(next);
                } else if (labels[next] != 0 && labels[next] != label) {
                    boolean smaller = smallestNeighbor == 0 || sizes[labels[next]] < sizes[smallestNeighbor];
                    smallestNeighbor = smaller ? labels[next] : smallestNeighbor;
                }
            }
        }
        // The limit keeps the leaves of a hub from all joining its block.
        if (2 * size < block.length && smallestNeighbor != 0 && sizes[smallestNeighbor] + size <= 2 * block.length) {
            label = smallestNeighbor;
            for (int i = 0; i < size; i++) {
                labels[block[i]] = label;
            }
        }
        sizes[label] += size;
    }
}
