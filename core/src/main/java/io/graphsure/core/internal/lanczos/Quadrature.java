package io.graphsure.core.internal.lanczos;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/** An estimate of how a Laplacian's eigenvalues are distributed: a few ascending values that stand for them all. */
public record Quadrature(List<Node> nodes) implements Serializable {
    /** Sorts the nodes. */
    public Quadrature {
        nodes = nodes.stream().sorted(Comparator.comparingDouble(Node::lambda)).toList();
    }

    /** Returns the values. */
    public double[] lambdas() {
        return nodes.stream().mapToDouble(Node::lambda).toArray();
    }

    /** Returns how many eigenvalues each value stands for. */
    public double[] counts() {
        return nodes.stream().mapToDouble(Node::count).toArray();
    }

    record Node(double lambda, double count) implements Serializable {}
}
