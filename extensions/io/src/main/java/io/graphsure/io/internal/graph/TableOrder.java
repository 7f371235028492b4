package io.graphsure.io.internal.graph;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.IoFailures;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Numbers a graph's vertices as a table has them: its entries first, and the other vertices after them. */
public final class TableOrder {
    private final ParsedGraph old;
    private final int[] newOfOld;
    private final Vertices vertices;
    private boolean changesNothing;

    /**
     * Works out the new numbers and labels.
     *
     * @param ids the entries' ids, which replace the labels and which this takes over
     * @param vertexOfEntry each entry's vertex, or -1 for a new one
     */
    public TableOrder(ParsedGraph old, @Nullable Labels ids, int[] vertexOfEntry) {
        this.old = old;
        newOfOld = invert(vertexOfEntry, old.vertices().size());
        changesNothing = vertexOfEntry.length == newOfOld.length;
        Labels labels = ids != null ? ids : new Labels();
        for (int entry = 0; entry < vertexOfEntry.length; entry++) {
            changesNothing &= vertexOfEntry[entry] == entry;

            if (ids == null) {
                labels.add(old.vertices().labels(), vertexOfEntry[entry]);
            }
        }
        for (int vertex = 0; vertex < newOfOld.length; vertex++) {
            if (newOfOld[vertex] < 0) {
                newOfOld[vertex] = labels.size();
                append(labels, old.vertices().labels(), vertex);
            }
        }
        boolean numbered = ids == null && !old.vertices().isLabelled();
        vertices = new Vertices(
                        old.vertices().source(), labels, numbered ? Vertices.Naming.NUMBERED : Vertices.Naming.LISTED)
                .withKey(old.vertices().key());
    }

    /** A table that was joined on other ids than the labels may use this label for another vertex. */
    private static void append(Labels labels, Labels from, int vertex) {
        if (labels.size() != labels.add(from, vertex)) {
            StringBuilder label = new StringBuilder(from.get(vertex));
            do {
                label.append('*');
            } while (!labels.addNew(label.toString()));
        }
    }

    /** Returns whether the vertices are the same, in the same order. Their labels may still be respelled. */
    public boolean changesNothing() {
        return changesNothing;
    }

    /** Returns the new number of each vertex. The array is not copied. */
    public int[] newOfOld() {
        return newOfOld;
    }

    /** Returns the graph with its new numbers. */
    public ParsedGraph result() {
        Coordinates places = old.coordinates();
        if (changesNothing) {
            return new ParsedGraph(old.graph(), vertices, places, old.description());
        }
        return new ParsedGraph(
                renumberedGraph(),
                vertices,
                places == null ? null : places.select(invert(newOfOld, vertices.size())),
                old.description());
    }

    private Graph renumberedGraph() {
        IoFailures.checkInterrupt();
        GraphBuilder builder = Graph.builder(vertices.size());
        old.graph()
                .forEachEdge((source, target, weight) -> builder.addEdge(newOfOld[source], newOfOld[target], weight));
        IoFailures.checkInterrupt();
        return builder.build();
    }

    /** Returns for each target the last index that has it, or -1. A target of -1 is none. */
    public static int[] invert(int[] targets, int size) {
        int[] sources = new int[size];
        Arrays.fill(sources, -1);
        IntStream.range(0, targets.length)
                .filter(index -> targets[index] >= 0)
                .forEach(index -> sources[targets[index]] = index);
        return sources;
    }
}
