package io.graphsure.core.graph;

/**
 * The connected components of a graph, numbered in the order of their lowest vertices. Immutable; each method takes
 * constant time.
 */
public final class Components {
    private final int[] labels;
    private final int[] sizes;

    Components(Graph graph) {
        // Union-find reads the arcs in order, which a search through a shuffled graph cannot.
        int[] parents = new int[graph.vertexCount()];
        for (int v = 0; v < parents.length; v++) {
            parents[v] = v;
        }
        graph.forEachEdge((source, target, weight) -> {
            int a = root(parents, source);
            int b = root(parents, target);
            parents[Math.max(a, b)] = Math.min(a, b);
        });
        labels = new int[parents.length];
        int count = 0;
        for (int v = 0; v < labels.length; v++) {
            labels[v] = parents[v] == v ? count++ : labels[parents[v]];
        }
        sizes = new int[count];
        for (int label : labels) {
            sizes[label]++;
        }
    }

    private static int root(int[] parents, int vertex) {
        int v = vertex;
        while (parents[v] != v) {
            parents[v] = parents[parents[v]];
            v = parents[v];
        }
        return v;
    }

    /** Returns the number of components. An isolated vertex is one. */
    public int count() {
        return sizes.length;
    }

    /** Returns the component that holds a vertex. */
    public int of(int vertex) {
        return labels[vertex];
    }

    /** Returns the number of vertices in a component. */
    public int size(int component) {
        return sizes[component];
    }
}
