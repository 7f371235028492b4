package io.graphsure.core.spectral;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Extent;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.internal.kernel.ChebyshevStep;
import io.graphsure.core.internal.util.Lazy;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Applies functions of one graph's Laplacian to signals. Thread-safe.
 *
 * <p>The costly preparation is done once, when it is first needed, so share an engine among the denoisers of a graph.
 *
 * <pre>{@code
 * SpectralEngine engine = SpectralEngine.builder(graph).build();
 * double[] smooth = engine.filter(lambda -> Math.exp(-2 * lambda), signal);
 * }</pre>
 */
public final class SpectralEngine {
    private static final double ROUNDING = 1e-12;

    private final Graph graph;
    private final Laplacian laplacian;

    private final Effort effort;
    private final long seed;
    private final Workers workers;
    private final ProgressListener progress;
    private final EngineChoice choice;
    private final Lazy<Backend> backend;
    private final Extent extent;

    private SpectralEngine(Builder builder) {
        graph = builder.graph;
        laplacian = builder.laplacian;

        effort = builder.effort;
        seed = builder.seed;
        workers = builder.workers;
        progress = builder.progress;
        SpectrumSurvey whole = builder.whole;
        extent = whole == null ? Extent.whole(graph) : whole.extent(builder.owned);
        requireEdges(graph.edgeCount());
        choice = EngineChoice.of(
                whole == null ? builder.engine : EngineKind.CHEBYSHEV, graph, effort, EngineChoice.installedSolvers());
        choice.warnings()
                .forEach(
                        warning -> LoggerFactory.getLogger(SpectralEngine.class).warn(warning));
        int fixedOrder = builder.order;
        backend = new Lazy<>(() -> prepare(fixedOrder, whole));
    }

    private SpectralEngine(SpectralEngine original, Graph renumbered) {
        graph = renumbered;
        laplacian = original.laplacian;
        effort = original.effort;
        seed = original.seed;
        workers = original.workers;
        progress = original.progress;
        choice = original.choice;
        backend = original.backend;
        extent = original.extent;
    }

    static void requireEdges(long count) {
        if (count == 0) {
            throw new InvalidInputException("The graph has no edges, so no vertex tells anything about another.");
        }
    }

    /** Starts an engine for a graph, which must have an edge. */
    public static Builder builder(Graph graph) {
        return new Builder(graph);
    }

    /** Returns the graph. */
    public Graph graph() {
        return graph;
    }

    /**
     * Returns this engine on its graph's {@link Graph#renumbering() renumbering}, with the same preparation. Work that
     * filters many times is faster if it renumbers its signals once and uses that engine.
     *
     * @throws IllegalStateException on the exact engine, to which the numbering makes no difference, and on a part
     */
    public SpectralEngine renumbered() {
        if (kind() == EngineKind.EXACT) {
            throw new IllegalStateException("Only the Chebyshev engine renumbers its graph.");
        }
        if (!extent.isWhole()) {
            throw new IllegalStateException("A part must keep its owned vertices first.");
        }
        return new SpectralEngine(this, graph.renumbering().graph());
    }

    /** Returns how the graph stands to the whole, if it is only a part. */
    public Extent extent() {
        return extent;
    }

    /** Returns which Laplacian is used. */
    public Laplacian laplacian() {
        return laplacian;
    }

    /** Returns {@link EngineKind#EXACT} or {@link EngineKind#CHEBYSHEV}. */
    public EngineKind kind() {
        return choice.solver() == null ? EngineKind.CHEBYSHEV : EngineKind.EXACT;
    }

    /** Returns how the work is done, such as "OpenBLAS" or "order 48, vector kernel". */
    public String description() {
        EigenSolver solver = choice.solver();
        if (solver != null) {
            return solver.name();
        }
        return "order " + ((ChebyshevBackend) backend.get()).order() + ", "
                + ChebyshevStep.fastest().name() + " kernel";
    }

    /** Returns what went other than asked, such as a native library that would not load. */
    public List<String> warnings() {
        return choice.warnings();
    }

    /** Returns how much time may be spent on quality. */
    public Effort effort() {
        return effort;
    }

    /** Returns the seed from which all randomness on this graph derives. */
    public long seed() {
        return seed;
    }

    /** Returns the threads that work on this graph may use. */
    public Workers workers() {
        return workers;
    }

    /** Returns where work on this graph reports its progress. */
    public ProgressListener progress() {
        return progress;
    }

    /** Returns where the eigenvalues lie. */
    public Spectrum spectrum() {
        return backend.get().spectrum();
    }

    /** Returns the transform that has one band for each kernel, as accurately as the engine can. */
    public FilterBank filterBank(List<Kernel> kernels) {
        return filterBank(kernels, ROUNDING);
    }

    /**
     * Returns a transform that may be less accurate, and so faster.
     *
     * @param tolerance unless its order is fixed, the Chebyshev engine cuts each polynomial short as long as that
     *     changes no gain by more than about this fraction of the largest
     */
    public FilterBank filterBank(List<Kernel> kernels, double tolerance) {
        if (kernels.isEmpty()) {
            throw new IllegalArgumentException("A filter bank needs at least one kernel.");
        }
        return backend.get().filterBank(graph, kernels, tolerance);
    }

    /** Returns k(L) f, as a new array. To filter many signals, make a {@link #filterBank} once. */
    public double[] filter(Kernel kernel, double[] signal) {
        return filterBank(List.of(kernel)).analyze(signal).band(0);
    }

    /** Returns a kernel localised at a vertex: k(L) applied to the signal that is 1 there and 0 elsewhere. */
    public double[] atom(Kernel kernel, int vertex) {
        double[] impulse = new double[graph.vertexCount()];
        impulse[Objects.checkIndex(vertex, impulse.length)] = 1;
        return filter(kernel, impulse);
    }

    /**
     * Returns the eigenvectors and the graph Fourier transform.
     *
     * @throws InvalidInputException on the Chebyshev engine
     */
    public FourierBasis fourier() {
        if (kind() == EngineKind.EXACT && backend.get() instanceof ExactBackend exact) {
            return exact.basis();
        }
        throw new InvalidInputException("The Fourier transform needs the exact engine (--engine exact).");
    }

    private Backend prepare(int fixedOrder, @Nullable SpectrumSurvey whole) {
        EigenSolver solver = choice.solver();
        if (solver == null) {
            Recurrence recurrence =
                    new Recurrence(graph.renumbering().graph(), laplacian, workers, whole == null ? 0 : whole.bound());
            Supplier<Spectrum> estimator =
                    whole == null ? () -> LanczosQuadrature.estimate(recurrence, seed) : whole::spectrum;
            return new ChebyshevBackend(recurrence, fixedOrder, effort, extent, estimator);
        }
        FourierBasis basis = new FourierBasis(graph, laplacian, solver, workers, progress);
        return new ExactBackend(basis, basis.spectrum());
    }

    private record ExactBackend(FourierBasis basis, Spectrum spectrum) implements Backend {
        @Override
        public FilterBank filterBank(Graph graph, List<Kernel> kernels, double tolerance) {
            return new ExactBank(graph, basis, kernels);
        }
    }

    /** The settings of a {@link SpectralEngine}. Not thread-safe. */
    public static final class Builder {
        private static final int HIGHEST_ORDER = 10_000;

        private final Graph graph;
        private Laplacian laplacian = Laplacian.COMBINATORIAL;
        private EngineKind engine = EngineKind.AUTO;
        private int order;
        private Effort effort = Effort.NORMAL;
        private long seed;
        private Workers workers = Workers.allCores();
        private ProgressListener progress = ProgressListener.NONE;
        private @Nullable SpectrumSurvey whole;
        private int owned;

        private Builder(Graph graph) {
            this.graph = Objects.requireNonNull(graph, "graph");
        }

        /** Sets the Laplacian. The default is {@link Laplacian#COMBINATORIAL}. */
        public Builder laplacian(Laplacian laplacian) {
            this.laplacian = Objects.requireNonNull(laplacian, "laplacian");
            return this;
        }

        /** Sets the engine. The default is {@link EngineKind#AUTO}. */
        public Builder engine(EngineKind engine) {
            this.engine = Objects.requireNonNull(engine, "engine");
            return this;
        }

        /** Fixes the order of the Chebyshev engine's polynomials, which by default it chooses from the graph. */
        public Builder order(int order) {
            if (order < 1 || order > HIGHEST_ORDER) {
                throw new InvalidInputException(
                        "The order must be from 1 to " + HIGHEST_ORDER + ", but was " + order + ".");
            }
            this.order = order;
            return this;
        }

        /** Trades time for quality. The default is {@link Effort#NORMAL}. */
        public Builder effort(Effort effort) {
            this.effort = Objects.requireNonNull(effort, "effort");
            return this;
        }

        /** Sets the seed of all randomness. The default is 0. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Limits the threads, which never changes a result. The default is one for each core. */
        public Builder threads(int threads) {
            workers = Workers.of(threads);
            return this;
        }

        /**
         * Makes the graph one {@link Extent part} of a larger one, whose spectrum it takes for its own. The engine is
         * then always Chebyshev's.
         *
         * @param owned how many of the first vertices the part owns
         */
        public Builder partOf(SpectrumSurvey whole, int owned) {
            this.whole = Objects.requireNonNull(whole, "whole");
            this.owned = Objects.checkIndex(owned - 1, graph.vertexCount()) + 1;
            return this;
        }

        /** Sets where progress is reported. */
        public Builder progress(ProgressListener progress) {
            this.progress = Objects.requireNonNull(progress, "progress");
            return this;
        }

        /**
         * Chooses the engine, without yet doing its costly preparation.
         *
         * @throws InvalidInputException if the graph has no edges, or is too large for the exact engine when that was
         *     asked for
         */
        public SpectralEngine build() {
            return new SpectralEngine(this);
        }
    }
}
