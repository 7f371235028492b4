package io.graphsure.core.internal.method.mixture;

import io.graphsure.core.internal.numeric.walk.ColoredProbes;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Random directions along which divergences are measured: tr(A A* Dg) is the mean of (A z)* Dg (A z) over sign vectors
 * z. All candidates and signals share them, so much of their error cancels when candidates are compared. Several
 * probes take turns at neighbouring vertices, between which most of the error would arise.
 *
 * @param pushes the directions in which a signal is nudged: A z, filled and centred as the signal is
 * @param gauges what the change in the estimate is multiplied with: the pushes at the vertices whose error counts
 *     (observed, and owned by this part), and 0 elsewhere
 * @param identityDivergence the estimate that these probes give for g(y) = y
 */
record DivergenceProbes(List<double[]> pushes, List<double[]> gauges, double identityDivergence) {
    /** Mixed into the seed, so that these signs are independent of those that measure the variances. */
    private static final long STREAM = 0x5DEECE66DL;

    /** Use at least three probes: with the signal they fill one batch of four vectors. */
    private static final int FEWEST = 3;

    private static final int PROBED_VALUES = 10_000;
    private static final int MOST = 24;
    private static final int IN_HASTE = 2;

    static DivergenceProbes draw(SpectralEngine engine, Noise noise, MixturePolicy policy) {
        int n = engine.graph().vertexCount();
        int count = count(engine, policy);
        ColoredProbes colored = count > 1 ? new ColoredProbes(engine.graph(), count, engine.seed() ^ STREAM) : null;
        SplittableRandom random = new SplittableRandom(engine.seed() ^ STREAM);
        List<double[]> pushes = new ArrayList<>();
        List<double[]> gauges = new ArrayList<>();
        double identity = 0;
        for (int probe = 0; probe < count; probe++) {
            double[] signs = colored == null ? new double[n] : colored.probe(probe);
            double length = Math.sqrt(count);
            Arrays.setAll(signs, v -> colored != null ? length * signs[v] : random.nextBoolean() ? 1 : -1);
            double[] filled = noise.apply(signs);
            double[] push = filled.clone();
            if (policy.centersSignals()) {
                // By the mean and not the median, since noise moves the two alike on average.
                Centering.subtractMeans(push, engine.graph().components(), noise);
            }
            pushes.add(push);
            gauges.add(observedPart(push, noise, engine.extent().owned()));
            identity += Rows.dot(observedPart(filled, noise, engine.extent().owned()), filled) / count;
        }
        return new DivergenceProbes(pushes, gauges, identity);
    }

    private static double[] observedPart(double[] signal, Noise noise, int owned) {
        if (noise.missingCount() == 0 && owned == signal.length) {
            return signal;
        }
        double[] part = new double[signal.length];
        Arrays.setAll(part, v -> v < owned && noise.isObserved(v) ? signal[v] : 0);
        return part;
    }

    /** On a large graph one probe is accurate. A small one needs many for a steady result, and can afford them. */
    static int count(SpectralEngine engine, MixturePolicy policy) {
        long n = engine.extent().vertexCount();
        if (n > 50_000) {
            return 1;
        }
        long normal = policy.steadiesWeights() || PROBED_VALUES / n <= FEWEST
                ? Math.max(FEWEST, Math.min(MOST, PROBED_VALUES / n))
                : IN_HASTE;
        long count = switch (engine.effort()) {
            case LOW -> normal / 2;
            case NORMAL -> normal;
            case HIGH -> 2 * normal;
        };
        return (int) Math.min(n, count);
    }
}
