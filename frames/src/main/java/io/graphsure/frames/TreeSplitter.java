package io.graphsure.frames;

import io.graphsure.core.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Cuts each tree of a forest at its balancing vertex, again and again, down to single vertices. That takes O(n log n)
 * time and gives O(log n) levels.
 */
final class TreeSplitter {
    private final Graph forest;

    /** Names the piece that each vertex is now in. */
    private final int[] pieceOf;

    private final int[] parents;
    private final int[] sizes;
    private final int[] queue;
    private int pieces;

    private TreeSplitter(Graph forest) {
        this.forest = forest;
        pieceOf = new int[forest.vertexCount()];
        parents = new int[pieceOf.length];
        sizes = new int[pieceOf.length];
        queue = new int[pieceOf.length];
    }

    /** Returns the hierarchy of each tree. */
    static List<Cluster> split(Graph forest) {
        TreeSplitter splitter = new TreeSplitter(forest);
        List<Cluster> roots = new ArrayList<>();
        for (int v = 0; v < forest.vertexCount(); v++) {
            if (splitter.pieceOf[v] == 0) {
                roots.add(splitter.cluster(splitter.detach(v), 1));
            }
        }
        return roots;
    }

    /** Moves what a vertex reaches within its piece to a new piece, and returns that in breadth-first order. */
    private int[] detach(int start) {
        int from = pieceOf[start];
        pieceOf[start] = ++pieces;
        queue[0] = start;
        int tail = 1;
        for (int head = 0; head < tail; head++) {
            int v = queue[head];
            for (int arc = forest.firstArc(v); arc < forest.firstArc(v + 1); arc++) {
                int next = forest.target(arc);
                if (pieceOf[next] == from) {
                    pieceOf[next] = pieces;
                    parents[next] = v;
                    queue[tail++] = next;
                }
            }
        }
        return Arrays.copyOf(queue, tail);
    }

    /** Takes a piece in which every vertex but the first comes after its parent. */
    private Cluster cluster(int[] piece, int level) {
        if (piece.length == 1) {
            return Cluster.leaf(piece[0]);
        }
        if (piece.length == 2) {
            return Cluster.join(Cluster.leaf(piece[0]), Cluster.leaf(piece[1]), level);
        }
        int balance = balancingVertex(piece);
        int whole = pieceOf[balance];
        pieceOf[balance] = ++pieces;
        List<int[]> parts = new ArrayList<>();
        for (int arc = forest.firstArc(balance); arc < forest.firstArc(balance + 1); arc++) {
            if (pieceOf[forest.target(arc)] == whole) {
                parts.add(detach(forest.target(arc)));
            }
        }
        parts.sort(Comparator.comparingInt(part -> part.length));
        // The balancing vertex joins the smallest part.
        pieceOf[balance] = pieceOf[parts.get(0)[0]];
        parts.set(0, detach(balance));
        return join(parts.stream().map(part -> cluster(part, level + 1)).toList(), level);
    }

    /** Returns the deepest vertex whose subtree holds more than half of the piece. */
    private int balancingVertex(int[] piece) {
        for (int v : piece) {
            sizes[v] = 1;
        }
        for (int i = piece.length - 1; i > 0; i--) {
            if (2 * sizes[piece[i]] > piece.length) {
                return piece[i];
            }
            sizes[parents[piece[i]]] += sizes[piece[i]];
        }
        return piece[0];
    }

    private static Cluster join(List<Cluster> parts, int level) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int half = parts.size() / 2;
        return Cluster.join(join(parts.subList(0, half), level), join(parts.subList(half, parts.size()), level), level);
    }
}
