package io.graphsure.core.graph;

/** The Laplacians of a graph with adjacency matrix W and diagonal matrix of degrees D. */
public enum Laplacian {
    /** L = D - W. Its eigenvalue 0 belongs to the signals that are constant on each component. */
    COMBINATORIAL,

    /** L = D^(-1/2) (D - W) D^(-1/2), with eigenvalues from 0 to 2. The row of an isolated vertex is zero. */
    NORMALIZED;

    /** Returns the diagonal entry at a vertex. */
    public double diagonal(Graph graph, int vertex) {
        return this == COMBINATORIAL ? graph.degree(vertex) : Math.signum(graph.degree(vertex));
    }

    /** Returns the entry of an arc that leaves the given vertex. */
    public double offDiagonal(Graph graph, int vertex, int arc) {
        if (this == COMBINATORIAL) {
            return -graph.weight(arc);
        }
        return -graph.weight(arc) / (Math.sqrt(graph.degree(vertex)) * Math.sqrt(graph.degree(graph.target(arc))));
    }

    /** Returns the product of this Laplacian and a signal, as a new array. It costs a pass over the edges. */
    public double[] times(Graph graph, double[] signal) {
        graph.requireOnePerVertex("The signal", signal.length);
        double[] product = new double[signal.length];
        for (int v = 0; v < product.length; v++) {
            double sum = diagonal(graph, v) * signal[v];
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
                sum += offDiagonal(graph, v, arc) * signal[graph.target(arc)];
            }
            product[v] = sum;
        }
        return product;
    }
}
