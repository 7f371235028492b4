package io.graphsure.core.internal.method.fill;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.internal.numeric.walk.Depths;
import io.graphsure.core.internal.numeric.walk.Floods;
import io.graphsure.core.internal.numeric.walk.HarmonicFill;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * What a filled value lacks beyond its neighbours' error, found by hiding parts of the estimate and filling them again.
 */
public final class SignalFillErrors {
    private static final double HIDDEN_SHARE = 0.15;

    /** Small graphs are hidden from again, until this many vertices have been. */
    private static final int WANTED = 300;

    private static final int MOST_ROUNDS = 20;

    private SignalFillErrors() {}

    /**
     * Returns the squared error at each vertex of a signal that is taken as true where it was observed, and 0 there.
     */
    public static double[] ofSignal(double[] values, Noise noise, SpectralEngine engine) {
        int n = values.length;
        if (noise.missingCount() == 0 || noise.missingCount() == n) {
            return new double[n];
        }
        Graph graph = engine.graph();
        BitSet missing = Cells.where(n, v -> !noise.isObserved(v));
        Depths gaps = Depths.within(graph, missing);
        ErrorsByDepth errors = new ErrorsByDepth();
        SplittableRandom random = new SplittableRandom(engine.seed());
        int hiddenSoFar = 0;
        for (int round = 0; round < MOST_ROUNDS && (round < 3 || hiddenSoFar < WANTED); round++) {
            BitSet hidden = holesLike(graph, missing, random);
            hidden.or(missing);
            Depths inside = Depths.within(graph, hidden);
            double[] refilled = values.clone();
            new HarmonicFill(graph, hidden).fill(refilled);
            for (int v : inside.inwards()) {
                if (!missing.get(v)) {
                    errors.add(inside.edges()[v], Math.pow(refilled[v] - values[v], 2));
                    hiddenSoFar++;
                }
            }
        }
        IntToDoubleFunction byDepth = errors.fitted();
        double[] squares = new double[n];
        Arrays.stream(gaps.inwards()).forEach(v -> squares[v] = byDepth.applyAsDouble(gaps.edges()[v]));
        return squares;
    }

    /** Returns balls at random places, each about as large as one of the gaps. */
    private static BitSet holesLike(Graph graph, BitSet missing, RandomGenerator random) {
        int n = graph.vertexCount();
        BitSet unmeasured = (BitSet) missing.clone();
        BitSet hidden = new BitSet();
        int[] queue = new int[n];
        double budget = Math.max(1, HIDDEN_SHARE * (n - missing.cardinality()));
        for (int first = random.nextInt(n); budget > 0; first = random.nextInt(n)) {
            if (unmeasured.isEmpty()) {
                unmeasured.or(missing);
            }
            int gap = unmeasured.nextSetBit(first) < 0 ? unmeasured.nextSetBit(0) : unmeasured.nextSetBit(first);
            int size = Floods.flip(graph, gap, n, unmeasured, true, queue);
            budget -= Floods.flip(graph, random.nextInt(n), Math.min(size, n / 3), hidden, false, queue);
        }
        return hidden;
    }
}
