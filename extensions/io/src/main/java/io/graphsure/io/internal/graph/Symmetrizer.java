package io.graphsure.io.internal.graph;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.Message;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.option.Symmetrization;
import io.graphsure.io.repair.Repair;
import java.util.Arrays;
import java.util.Locale;

/** Brings together all that a file lists for each pair of vertices, and makes one edge of it. */
final class Symmetrizer {
    private final EdgeArrays edges;
    private final int vertexCount;
    private final Edges.Listing listing;
    private final Symmetrization rule;

    /** Where each vertex's arcs to higher vertices start. */
    private final int[] firsts;

    /** The higher vertex, then a bit for the direction, then the edge's place in the list. */
    private final long[] arcs;

    private long repeats;
    private long oneWay;
    private long conflicts;

    Symmetrizer(EdgeArrays edges, int vertexCount, Edges.Listing listing, Symmetrization rule) {
        this.edges = edges;
        this.vertexCount = vertexCount;
        this.listing = listing;
        this.rule = listing == Edges.Listing.SIDES ? Symmetrization.MAX : rule;
        firsts = new int[vertexCount + 2];
        arcs = new long[edges.size()];
    }

    Graph build(Repairs repairs, IoSettings setting) {
        group();
        boolean mutual = sortGroups();
        boolean directed = listing == Edges.Listing.UNSTATED ? mutual : listing != Edges.Listing.UNDIRECTED;
        GraphBuilder builder = Graph.builder(vertexCount);
        for (int v = 0; v < vertexCount; v++) {
            addEdgesOf(v, directed, builder);
        }
        IoFailures.checkInterrupt();
        if (listing != Edges.Listing.SIDES && listing != Edges.Listing.NEIGHBORS) {
            report(repairs, setting);
        }
        return builder.build();
    }

    private void group() {
        for (int edge = 0; edge < arcs.length; edge++) {
            firsts[Math.min(edges.source(edge), edges.target(edge)) + 2]++;
        }
        for (int v = 2; v < firsts.length; v++) {
            firsts[v] += firsts[v - 1];
        }
        IoFailures.checkInterrupt();
        for (int edge = 0; edge < arcs.length; edge++) {
            int source = edges.source(edge);
            int target = edges.target(edge);
            long key = 2L * Math.max(source, target) + (source < target ? 0 : 1);
            arcs[firsts[Math.min(source, target) + 1]++] = key << Integer.SIZE | edge;
        }
        edges.releaseEnds();
        IoFailures.checkInterrupt();
    }

    /** Returns whether any pair is listed both ways. */
    private boolean sortGroups() {
        boolean mutual = false;
        for (int v = 0; v < vertexCount; v++) {
            for (int arc = firsts[v] + 1; arc < firsts[v + 1]; arc++) {
                if (arcs[arc] < arcs[arc - 1]) {
                    Arrays.sort(arcs, firsts[v], firsts[v + 1]);
                    break;
                }
            }
            for (int arc = firsts[v] + 1; arc < firsts[v + 1]; arc++) {
                mutual |= (arcs[arc] ^ arcs[arc - 1]) >>> Integer.SIZE == 1;
            }
        }
        return mutual;
    }

    private void addEdgesOf(int vertex, boolean directed, GraphBuilder builder) {
        int from = firsts[vertex];
        while (from < firsts[vertex + 1]) {
            int to = from + 1;
            while (to < firsts[vertex + 1] && higher(to) == higher(from)) {
                to++;
            }
            boolean simple = to == from + 1 && !directed;
            // A sum that overflows is refused when the graph is built, with the vertex that it belongs to.
            builder.addEdge(
                    vertex,
                    higher(from),
                    simple ? weight(from) : Math.min(Double.MAX_VALUE, merge(from, to, directed)));
            from = to;
        }
    }

    private double merge(int from, int to, boolean directed) {
        int backward = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        double sum = 0;
        for (int arc = from; arc < to; arc++) {
            backward += (int) (arcs[arc] >>> Integer.SIZE & 1);
            least = Math.min(least, weight(arc));
            most = Math.max(most, weight(arc));
            sum += weight(arc);
        }
        boolean lone = directed && (backward == 0 || backward == to - from);
        int expected = listing == Edges.Listing.DIRECTED && !lone ? 2 : 1;
        oneWay += lone ? 1 : 0;
        conflicts += least < most ? 1 : 0;
        repeats += least == most && to - from > expected ? 1 : 0;
        return switch (rule) {
            case MAX -> most;
            case MIN -> lone ? 0 : least;
            case MEAN -> (least == most ? most : sum / (to - from)) / (lone ? 2 : 1);
            case SUM -> sum;
        };
    }

    private int higher(int arc) {
        return (int) (arcs[arc] >>> (Integer.SIZE + 1));
    }

    private double weight(int arc) {
        return edges.weight((int) arcs[arc]);
    }

    private void report(Repairs repairs, IoSettings setting) {
        String how = " by the rule " + rule.name().toLowerCase(Locale.ROOT) + ".";
        Message choose = remedy("Choose among max, min, mean and sum with {}.", setting);
        repairs.add(
                Repair.Kind.REPEATED_EDGES,
                repeats,
                "edge",
                rule == Symmetrization.SUM
                        ? "added up the repeats of {}."
                        : "found {} listed more than once, and kept one of each.");
        repairs.add(Repair.Kind.ONE_WAY_EDGES, oneWay, "one-way edge", "made {} symmetric" + how, choose);
        repairs.add(
                Repair.Kind.CONFLICTING_WEIGHTS,
                conflicts,
                "edge",
                "gave one weight to {} listed with several," + how,
                choose);
    }
}
