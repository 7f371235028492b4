package io.graphsure.report;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.pipeline.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A closed mesh that is the same on opposite sides. */
final class Egg {
    private static final int AROUND = 16;
    private static final int RINGS = 11;
    private static final int SIZE = AROUND * RINGS;

    private Egg() {}

    static ReportBuilder report() {
        GraphBuilder edges = Graph.builder(SIZE);
        double[][] axes = new double[3][SIZE];
        for (int v = 0; v < SIZE; v++) {
            int ring = v / AROUND;
            int next = ring * AROUND + (v + 1) % AROUND;
            double latitude = Math.PI * (ring + 0.5) / RINGS;
            double longitude = 2 * Math.PI * (v % AROUND) / AROUND;
            axes[0][v] = 5 * Math.sin(latitude) * Math.cos(longitude);
            axes[1][v] = 6 * Math.cos(latitude);
            axes[2][v] = 3 * Math.sin(latitude) * Math.sin(longitude);
            edges.addEdge(v, next, 1);
            if (ring + 1 < RINGS) {
                edges.addEdge(v, v + AROUND, 1).addEdge(v, next + AROUND, 1);
            }
        }
        double[] halves = Arrays.stream(axes[0]).map(x -> x / 2).toArray();
        return Report.builder(edges.build())
                .coordinates(axes[0], axes[1], axes[2])
                .add("x", axes[0], Samples.result(Estimate.of(halves)));
    }

    /** Returns the labels of the opposite vertex and those around it, since a pointer is only exact to a pixel. */
    static List<String> farSide(String label) {
        int opposite = number(opposite(label));
        return IntStream.of(0, 1, -1, AROUND, -AROUND)
                .mapToObj(step -> "Vertex " + (opposite + step))
                .toList();
    }

    /** Returns the label of the vertex that is opposite the one with a label. */
    static String opposite(String label) {
        int v = number(label);
        return "Vertex " + ((RINGS - 1 - v / AROUND) * AROUND + (v + AROUND / 2) % AROUND);
    }

    private static int number(String label) {
        return Integer.parseInt(label.replace("Vertex ", ""));
    }
}
