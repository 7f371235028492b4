package io.graphsure.core.spectral;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Components;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.transform.Coefficients;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Estimates the squared norms of a bank's atoms from one probe, on a graph so large that thousands of vertices are
 * alike. An atom's norm depends most on its vertex's degree, and in the lowest bands on the size of its component. So
 * the squares are averaged over the vertices that share these, which is steadier than eight probes are at each vertex.
 */
final class AtomNorms {
    /** The fewest vertices for which this is done. */
    static final int LARGE_GRAPH = 200_000;

    private static final int CLASSES_PER_OCTAVE = 8;
    private static final int OCTAVES = 24;

    /** Components of two to this power or more vertices are all alike. */
    private static final int LARGE_COMPONENT = 12;

    /** A class with fewer vertices joins one of a neighbouring degree, if components of that size have any. */
    private static final int FEWEST = 32;

    private final int[] classes;
    private final int[] sizes;
    private final long seed;

    AtomNorms(Graph graph, long seed) {
        this.seed = seed;
        int n = graph.vertexCount();
        int degreeClasses = CLASSES_PER_OCTAVE * OCTAVES + 1;
        double largest = IntStream.range(0, n).mapToDouble(graph::degree).max().orElseThrow();
        Components components = graph.components();
        classes = new int[n];
        int[] counts = new int[degreeClasses * (LARGE_COMPONENT + 1)];
        for (int v = 0; v < n; v++) {
            int byComponent = Math.min(LARGE_COMPONENT, Math.getExponent((double) components.size(components.of(v))));
            double octaves = Math.min(OCTAVES, Math.log(largest / graph.degree(v)) / Math.log(2));
            classes[v] = byComponent * degreeClasses + (int) Math.round(CLASSES_PER_OCTAVE * octaves);
            counts[classes[v]]++;
        }
        int[] merged = new int[counts.length];
        sizes = new int[counts.length + 1];
        for (int each = 0, open = 0, left = 0; each < counts.length; left -= counts[each++]) {
            boolean first = each % degreeClasses == 0;
            left = first ? Arrays.stream(counts, each, each + degreeClasses).sum() : left;
            open += first || Math.min(sizes[open], left) >= FEWEST ? 1 : 0;
            merged[each] = open;
            sizes[open] += counts[each];
        }
        Arrays.setAll(classes, v -> merged[classes[v]]);
    }

    /** Returns the estimate for a bank on this graph. */
    Coefficients of(FilterBank bank, Workers workers) {
        SplittableRandom random = new SplittableRandom(~seed);
        double[] probe = new double[classes.length];
        Arrays.setAll(probe, v -> random.nextBoolean() ? 1 : -1);
        Coefficients norms = bank.analyze(probe);
        workers.forEach(norms.bandCount(), band -> pool(norms.band(band)));
        return norms;
    }

    private void pool(double[] values) {
        double[] sums = new double[sizes.length];
        for (int v = 0; v < values.length; v++) {
            sums[classes[v]] += values[v] * values[v];
        }
        Arrays.setAll(sums, each -> sums[each] / sizes[each]);
        for (int v = 0; v < values.length; v++) {
            values[v] = sums[classes[v]];
        }
    }
}
