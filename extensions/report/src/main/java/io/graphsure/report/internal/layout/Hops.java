package io.graphsure.report.internal.layout;

import io.graphsure.core.graph.Graph;
import java.util.Arrays;

/** Counts the edges on shortest paths within one component, whose vertices it numbers from 0. */
final class Hops {
    private final int[] firstArcs;
    private final int[] targets;

    /** Takes the component's vertices, and for each vertex of the graph its place within its own component. */
    Hops(Graph graph, int[] vertices, int[] places) {
        firstArcs = new int[vertices.length + 1];
        for (int i = 0; i < vertices.length; i++) {
            firstArcs[i + 1] = firstArcs[i] + graph.neighborCount(vertices[i]);
        }
        targets = new int[firstArcs[vertices.length]];
        for (int i = 0; i < vertices.length; i++) {
            int shift = graph.firstArc(vertices[i]) - firstArcs[i];
            for (int arc = firstArcs[i]; arc < firstArcs[i + 1]; arc++) {
                targets[arc] = places[graph.target(arc + shift)];
            }
        }
    }

    int vertexCount() {
        return firstArcs.length - 1;
    }

    /** Returns the work of one search. */
    long cost() {
        return (long) vertexCount() + targets.length;
    }

    float[] from(int source) {
        float[] hops = new float[vertexCount()];
        Arrays.fill(hops, -1);
        hops[source] = 0;
        int[] queue = new int[hops.length];
        queue[0] = source;
        for (int head = 0, tail = 1; tail < queue.length; head++) {
            int vertex = queue[head];
            for (int arc = firstArcs[vertex]; arc < firstArcs[vertex + 1]; arc++) {
                if (hops[targets[arc]] < 0) {
                    hops[targets[arc]] = hops[vertex] + 1;
                    queue[tail++] = targets[arc];
                }
            }
        }
        return hops;
    }
}
