package io.graphsure.core.noise;

import io.graphsure.core.execution.ComputedList;
import io.graphsure.core.execution.Lazy;
import io.graphsure.core.execution.RecentValues;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.internal.numeric.walk.ColoredProbes;
import io.graphsure.core.internal.numeric.walk.HarmonicFill;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.transform.Transform;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The noise on a graph's signals when sigma is 1. Thread-safe.
 *
 * <p>Missing values are filled from their neighbours by a linear map F, so the noise in a filled signal is F A z: just
 * another correlated noise, which {@link #observedAs} returns.
 */
public final class Noise {
    private static final int TRANSFORMS_KEPT = 64;

    private final SpectralEngine engine;
    private final NoiseMap map;
    private final @Nullable Gaps gaps;
    private final boolean exactProbes;
    private final Lazy<ColoredProbes> fewProbes;
    private final RecentValues<BitSet, Noise> patterns;
    private final Lazy<double[]> variances = new Lazy<>(this::measureVariances);
    private final RecentValues<Transform, CoefficientNoise> transformed =
            new RecentValues<>(TRANSFORMS_KEPT, transform -> new CoefficientNoise(this, transform));

    private Noise(SpectralEngine engine, NoiseMap map) {
        this.engine = engine;
        this.map = map;
        Graph graph = engine.graph();
        gaps = null;
        exactProbes = true;
        fewProbes = new Lazy<>(() -> new ColoredProbes(
                graph, ColoredProbes.affordableCount(graph, engine.extent(), engine.effort()), engine.seed()));
        patterns = RecentValues.forVertices(graph.vertexCount(), missing -> new Noise(this, missing));
    }

    private Noise(Noise complete, BitSet missing) {
        engine = complete.engine;
        map = complete.map;
        gaps = new Gaps(complete, missing, missing.cardinality(), new HarmonicFill(engine.graph(), missing));
        exactProbes = false;
        fewProbes = complete.fewProbes;
        patterns = complete.patterns;
    }

    private Noise(Noise even, double[] factors) {
        engine = even.engine;
        map = z -> {
            double[] noise = even.map.apply(z);
            return IntStream.range(0, z.length)
                    .mapToDouble(v -> factors[v] * noise[v])
                    .toArray();
        };
        gaps = null;
        exactProbes = false;
        fewProbes = even.fewProbes;
        patterns = RecentValues.forVertices(factors.length, missing -> new Noise(this, missing));
    }

    /** Returns the noise A z on signals that have no missing values. */
    public static Noise of(SpectralEngine engine, NoiseMap map) {
        return new Noise(engine, map);
    }

    /**
     * Returns the noise in a signal once its NaN values are filled. The signal is not kept, but recent patterns of gaps
     * are.
     */
    public Noise observedAs(double[] signal) {
        engine.graph().requireOnePerVertex("The signal", signal.length);
        BitSet missing = new BitSet();
        for (int v = 0; v < signal.length; v++) {
            if (Double.isNaN(signal[v])) {
                missing.set(v);
            }
        }
        if (!missing.isEmpty()) {
            return patterns.get(missing);
        }
        return gaps == null ? this : gaps.complete();
    }

    /**
     * Returns this noise, without its gaps, times a factor at each vertex. It is measured with a few {@link #probes} on
     * either engine, which suits factors that hold for one signal alone.
     */
    public Noise times(double[] factors) {
        engine.graph().requireOnePerVertex("The factors", factors.length);
        return new Noise(this, factors.clone());
    }

    /** Returns whether the noise is independent, with variance 1 at every vertex. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isWhite() {
        return map == NoiseMap.WHITE && gaps == null;
    }

    /** Returns the number of vertices that have no value. */
    public int missingCount() {
        return gaps == null ? 0 : gaps.count();
    }

    /** Returns whether a vertex has a value. */
    public boolean isObserved(int vertex) {
        return gaps == null || !gaps.missing().get(vertex);
    }

    /** Returns whether a vertex has a value or a path to one that does. */
    public boolean isFillable(int vertex) {
        return gaps == null || gaps.filler().reaches(vertex);
    }

    /**
     * Returns F y: a copy of a signal with the gaps that {@link #observedAs} was given, in which each is interpolated,
     * or is 0 if it is not fillable. It solves a sparse system on the missing vertices.
     */
    public double[] fill(double[] signal) {
        engine.graph().requireOnePerVertex("The signal", signal.length);
        double[] filled = signal.clone();
        if (gaps != null) {
            gaps.filler().fill(filled);
        }
        return filled;
    }

    /** Returns F A z, as a new array. */
    public double[] apply(double[] z) {
        double[] noise = map.apply(z);
        return gaps == null ? noise : fill(noise);
    }

    /**
     * Returns signals p whose outer products p p* add up to the covariance, so that the variance of any linear
     * function of the noise is the sum of its squares over them. Each is computed when it is fetched.
     *
     * <p>On the exact engine, with nothing missing, there is one for each vertex and the sum is exact. Otherwise there
     * are at most a few hundred, and it is an unbiased estimate.
     */
    public List<double[]> probes() {
        int n = engine.graph().vertexCount();
        boolean exact = exactProbes && engine.kind() == EngineKind.EXACT;
        return mapped(exact ? new ColoredProbes(engine.graph(), n, 0) : fewProbes.get());
    }

    private List<double[]> mapped(ColoredProbes probes) {
        return new ComputedList<>(probes.count(), index -> apply(probes.probe(index)));
    }

    /** Returns the variance at a vertex. Unless the noise is white, it is measured with the {@link #probes}. */
    public double variance(int vertex) {
        if (gaps != null && isObserved(vertex)) {
            return gaps.complete().variance(vertex);
        }
        return isWhite() ? 1 : variances.get()[vertex];
    }

    private double[] measureVariances() {
        double[] sums = new double[engine.graph().vertexCount()];
        for (double[] probe : probes()) {
            for (int v = 0; v < sums.length; v++) {
                sums[v] += probe[v] * probe[v];
            }
        }
        return sums;
    }

    /**
     * Returns the deviation at each vertex, as a new array. One that is 0 is raised a little. It is empty if the noise
     * is correlated between vertices.
     */
    public Optional<double[]> independentDeviations() {
        int n = engine.graph().vertexCount();
        double[] probe = new SplittableRandom(0).doubles(n, 1, 2).toArray();
        double[] deviations = apply(DoubleStream.generate(() -> 1).limit(n).toArray());
        double[] mapped = apply(probe);
        double largest = Arrays.stream(deviations).map(Math::abs).max().orElseThrow();
        if (IntStream.range(0, n).anyMatch(v -> Math.abs(mapped[v] - deviations[v] * probe[v]) > 1e-9 * largest)) {
            return Optional.empty();
        }
        Arrays.setAll(deviations, v -> Math.max(1e-3 * largest, Math.abs(deviations[v])));
        return Optional.of(deviations);
    }

    /** Returns this noise as it appears in a transform's coefficients. It is measured once and remembered. */
    public CoefficientNoise in(Transform transform) {
        return transformed.get(transform);
    }

    SpectralEngine engine() {
        return engine;
    }

    private record Gaps(Noise complete, BitSet missing, int count, HarmonicFill filler) {}
}
