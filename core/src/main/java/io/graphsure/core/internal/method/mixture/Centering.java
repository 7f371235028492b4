package io.graphsure.core.internal.method.mixture;

import io.graphsure.core.graph.Components;
import io.graphsure.core.noise.Noise;
import java.util.Arrays;
import org.hipparchus.util.KthSelector;

/**
 * Centres each component of a signal on its own, so that the result does not depend on the signal's offset and nothing
 * crosses between components.
 */
final class Centering {
    private Centering() {}

    /** Returns a signal less the median of each component's observed values. */
    static double[] lessMedians(double[] signal, Components components, Noise noise) {
        int[] counts = observedCounts(signal.length, components, noise);
        double[][] members = new double[counts.length][];
        Arrays.setAll(members, component -> new double[counts[component]]);
        for (int v = 0; v < signal.length; v++) {
            if (noise.isObserved(v)) {
                members[components.of(v)][--counts[components.of(v)]] = signal[v];
            }
        }
        double[] centered = signal.clone();
        subtract(Arrays.stream(members).mapToDouble(Centering::median).toArray(), components, centered);
        return centered;
    }

    /** Subtracts the mean of each component's observed values, in place. */
    static void subtractMeans(double[] signal, Components components, Noise noise) {
        int[] counts = observedCounts(signal.length, components, noise);
        double[] means = new double[counts.length];
        // A run of one component is summed apart, since adding to an array waits for the addition before.
        for (int v = 0; v < signal.length; ) {
            int component = components.of(v);
            double sum = means[component];
            for (; v < signal.length && components.of(v) == component; v++) {
                sum += noise.isObserved(v) ? signal[v] : 0;
            }
            means[component] = sum;
        }
        Arrays.setAll(means, component -> means[component] / Math.max(1, counts[component]));
        subtract(means, components, signal);
    }

    private static int[] observedCounts(int vertexCount, Components components, Noise noise) {
        if (components.count() == 1) {
            return new int[] {vertexCount - noise.missingCount()};
        }
        int[] counts = new int[components.count()];
        for (int v = 0; v < vertexCount; v++) {
            counts[components.of(v)] += noise.isObserved(v) ? 1 : 0;
        }
        return counts;
    }

    private static void subtract(double[] centers, Components components, double[] signal) {
        for (int v = 0; v < signal.length; v++) {
            signal[v] -= centers[components.of(v)];
        }
    }

    private static double median(double[] values) {
        if (values.length == 0) {
            return 0;
        }
        KthSelector selector = new KthSelector();
        return (selector.select(values, null, (values.length - 1) / 2)
                        + selector.select(values, null, values.length / 2))
                / 2;
    }
}
