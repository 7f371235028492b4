package io.graphsure.io.internal.graph;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Tells distances from weights by a sample of the graph's triangles. Distances obey the triangle inequality, but so do
 * any weights of a narrow range. What sets distances apart is that the ends of a short edge have much the same values
 * towards third vertices, while for weights that holds at a heavy edge.
 */
final class TriangleSample {
    private static final int SEEDS = 24;
    private static final int NEIGHBORS_PER_SEED = 10;
    private static final int FEWEST_EDGES = 10;

    /** Rounded distances and travel times break the inequality slightly, and rarely by more. */
    private static final double SLACK = 1.1;

    private static final double MOST_BROKEN = 0.01;
    private static final double LEAST_CORRELATION = 0.15;

    private TriangleSample() {}

    static boolean showDistances(EdgeArrays edges) {
        double[][] values = sample(edges);
        DoubleArrayList sides = new DoubleArrayList();
        DoubleArrayList differences = new DoubleArrayList();
        int edgesInTriangles = 0;
        int broken = 0;
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < i; j++) {
                int before = sides.size();
                for (int k = 0; values[i][j] > 0 && k < values.length; k++) {
                    if (values[i][k] > 0 && values[j][k] > 0) {
                        sides.add(values[i][j]);
                        differences.add(Math.abs(values[i][k] - values[j][k]));
                        broken += values[i][j] > SLACK * (values[i][k] + values[j][k]) ? 1 : 0;
                    }
                }
                edgesInTriangles += sides.size() > before ? 1 : 0;
            }
        }
        // Each triangle was seen from its three sides, of which only one can be too long.
        return edgesInTriangles >= FEWEST_EDGES
                && 3 * broken <= MOST_BROKEN * sides.size()
                && correlation(sides.toArray(), differences.toArray())
                        > Math.max(LEAST_CORRELATION, 2 / Math.sqrt(edgesInTriangles));
    }

    /** Returns the values among a few vertices and their neighbours, with 0 where there is no edge. */
    private static double[][] sample(EdgeArrays edges) {
        BitSet seeds = new BitSet();
        for (int seed = 0; seed < SEEDS; seed++) {
            seeds.set(edges.source((int) ((long) seed * edges.size() / SEEDS)));
        }
        BitSet members = (BitSet) seeds.clone();
        IntIntHashMap taken = new IntIntHashMap();
        for (int edge = 0; edge < edges.size() && !seeds.isEmpty(); edge++) {
            int seed = seeds.get(edges.source(edge)) ? edges.source(edge) : edges.target(edge);
            if (seeds.get(seed)) {
                members.set(edges.source(edge));
                members.set(edges.target(edge));
                seeds.set(seed, taken.addTo(seed, 1) < NEIGHBORS_PER_SEED);
            }
        }
        int[] vertices = members.stream().toArray();
        double[][] values = new double[vertices.length][vertices.length];
        for (int edge = 0; edge < edges.size(); edge++) {
            if (members.get(edges.source(edge)) && members.get(edges.target(edge))) {
                int i = Arrays.binarySearch(vertices, edges.source(edge));
                int j = Arrays.binarySearch(vertices, edges.target(edge));
                values[i][j] = edges.weight(edge);
                values[j][i] = edges.weight(edge);
            }
        }
        return values;
    }

    private static double correlation(double[] x, double[] y) {
        double meanX = Arrays.stream(x).average().orElseThrow();
        double meanY = Arrays.stream(y).average().orElseThrow();
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < x.length; i++) {
            xx += (x[i] / meanX - 1) * (x[i] / meanX - 1);
            xy += (x[i] / meanX - 1) * (y[i] / meanY - 1);
            yy += (y[i] / meanY - 1) * (y[i] / meanY - 1);
        }
        return xy / Math.sqrt(xx * yy);
    }
}
