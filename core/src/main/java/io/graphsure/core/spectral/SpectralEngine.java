package io.graphsure.core.spectral;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.Lazy;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Extent;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Laplacian;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Applies functions of one graph's Laplacian to signals. Thread-safe.
 *
 * <p>On n vertices and m edges, the exact engine prepares in O(n^3) time and 24 n^2 bytes, and then filters in O(n^2).
 * The Chebyshev engine prepares in a few dozen passes over the edges, and filters in O(K m) at order K. The preparation
 * is done once, when it is first needed, so share an engine among the denoisers of a graph. Signals are neither changed
 * nor kept.
 *
 * <pre>{@code
 * SpectralEngine engine = SpectralEngine.builder(graph).build();
 * double[] smooth = engine.filter(lambda -> Math.exp(-2 * lambda), signal);
 * }</pre>
 */
public final class SpectralEngine {
    private static final double ROUNDING = 1e-12;

    private final Graph graph;
    private final EngineSetup settings;
    private final Lazy<EngineChoice> choice;
    private final Lazy<Backend> backend;
    private final Lazy<SpectralEngine> quickest = new Lazy<>(this::findQuickest);

    SpectralEngine(Graph graph, EngineSetup settings) {
        this.graph = graph;
        this.settings = settings;
        // Choosing may load a native library, which waits until it is needed. A refusal does not.
        choice = new Lazy<>(this::choose);
        backend = new Lazy<>(() -> prepare(graph, settings, choice.get().solver()));
        if (settings.wanted() == EngineKind.EXACT) {
            choice.get();
        }
    }

    private SpectralEngine(Graph graph, SpectralEngine prepared) {
        this.graph = graph;
        settings = prepared.settings;
        choice = prepared.choice;
        backend = prepared.backend;
    }

    private EngineChoice choose() {
        EngineChoice chosen =
                EngineChoice.of(settings.wanted(), graph, effort(), EngineChoice.installedSolvers(), wording());
        chosen.warnings()
                .forEach(
                        warning -> LoggerFactory.getLogger(SpectralEngine.class).warn(warning));
        return chosen;
    }

    private static Backend prepare(Graph graph, EngineSetup settings, @Nullable EigenSolver solver) {
        return solver == null ? new ChebyshevBackend(graph, settings) : ExactBackend.of(graph, settings, solver);
    }

    /** Starts an engine for a graph, which must have an edge. */
    public static SpectralEngineBuilder builder(Graph graph) {
        return new SpectralEngineBuilder(graph);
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
        if (!extent().isWhole()) {
            throw new IllegalStateException("A part must keep its owned vertices first.");
        }
        return new SpectralEngine(graph.renumbering().graph(), this);
    }

    /**
     * Returns an engine with these settings on a graph, which is this engine if that would be no different. Where the
     * kind was left to {@link EngineKind#AUTO} at normal effort, it is the one predicted to prepare sooner. So its
     * coefficients may not be this engine's, even on the same graph.
     */
    @SuppressWarnings("ReferenceEquality")
    public SpectralEngine quickestOn(Graph other) {
        return other == graph ? quickest.get() : new SpectralEngine(other, settings.on(other, quickestKind(other)));
    }

    private EngineKind quickestKind(Graph other) {
        return settings.wanted() == EngineKind.AUTO && effort() == Effort.NORMAL && EngineChoice.isExactButSlower(other)
                ? EngineKind.CHEBYSHEV
                : settings.wanted();
    }

    private SpectralEngine findQuickest() {
        EngineKind kind = quickestKind(graph);
        return kind == settings.wanted() ? this : new SpectralEngine(graph, settings.on(graph, kind));
    }

    /** Returns how the graph stands to the whole, if it is only a part. */
    public Extent extent() {
        return settings.extent();
    }

    /** Returns which Laplacian is used. */
    public Laplacian laplacian() {
        return settings.laplacian();
    }

    /** Returns {@link EngineKind#EXACT} or {@link EngineKind#CHEBYSHEV}. */
    public EngineKind kind() {
        return choice.get().solver() == null ? EngineKind.CHEBYSHEV : EngineKind.EXACT;
    }

    /** Returns how the work is done, such as "OpenBLAS" or "order 48, vector kernel". */
    public String description() {
        EigenSolver solver = choice.get().solver();
        // Asking the exact backend would start its decomposition.
        return solver != null ? solver.name() : ((ChebyshevBackend) backend.get()).description();
    }

    /** Returns what went other than asked, such as a native library that would not load. */
    public List<String> warnings() {
        return choice.get().warnings();
    }

    /** Returns how much time may be spent on quality. */
    public Effort effort() {
        return settings.effort();
    }

    /** Returns the seed from which all randomness on this graph derives. */
    public long seed() {
        return settings.seed();
    }

    /** Returns the threads that work on this graph may use. */
    public Workers workers() {
        return settings.workers();
    }

    /** Returns where work on this graph reports its progress. */
    public ProgressListener progress() {
        return settings.progress();
    }

    /** Returns how errors and warnings about work on this graph name settings. */
    public Wording wording() {
        return settings.wording();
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

    /**
     * Returns k(L) f, as a new array. A NaN spreads through the result. To filter many signals, make a {@link
     * #filterBank} once.
     */
    public double[] filter(Kernel kernel, double[] signal) {
        return filterBank(List.of(kernel)).analyze(signal).band(0);
    }

    /**
     * Returns a kernel localised at a vertex: k(L) applied to the signal that is 1 there and 0 elsewhere, as a new
     * array.
     */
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
        throw new InvalidInputException(Message.of("The Fourier transform needs the exact engine.")
                .then("Use ", EngineSettings.ENGINE.with(EngineKind.EXACT), ".")
                .in(wording()));
    }
}
