package io.graphsure.report.internal.layout;

import io.graphsure.core.graph.Components;
import io.graphsure.core.graph.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Lists the vertices of a graph's components. */
final class Members {
    private Members() {}

    /** Returns each component's vertices in ascending order, the largest component first. */
    static List<int[]> of(Graph graph) {
        Components components = graph.components();
        int[][] members = new int[components.count()][];
        Arrays.setAll(members, component -> new int[components.size(component)]);
        int[] filled = new int[members.length];
        for (int v = 0; v < graph.vertexCount(); v++) {
            int component = components.of(v);
            members[component][filled[component]++] = v;
        }
        Arrays.sort(members, Comparator.comparingInt(vertices -> -vertices.length));
        return List.of(members);
    }
}
