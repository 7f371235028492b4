package io.graphsure.core.spectral;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Extent;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.plan.Plan;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link SpectralEngine}. Not thread-safe. */
public final class SpectralEngineBuilder {
    private final Graph graph;
    private Plan plan = Plan.EMPTY;
    private ProgressListener progress = ProgressListener.NONE;
    private Wording wording = Wording.JAVA;
    private @Nullable Extent part;

    SpectralEngineBuilder(Graph graph) {
        this.graph = Objects.requireNonNull(graph, "graph");
    }

    /** Replaces every one of the {@link EngineSettings} by that of a plan. */
    public SpectralEngineBuilder plan(Plan chosen) {
        plan = Objects.requireNonNull(chosen, "chosen");
        return this;
    }

    /** Sets the Laplacian. The default is {@link Laplacian#COMBINATORIAL}. */
    public SpectralEngineBuilder laplacian(Laplacian laplacian) {
        return plan(plan.with(EngineSettings.LAPLACIAN, laplacian));
    }

    /** Sets the engine. The default is {@link EngineKind#AUTO}. */
    public SpectralEngineBuilder engineKind(EngineKind engine) {
        return plan(plan.with(EngineSettings.ENGINE, engine));
    }

    /**
     * Fixes the order of the Chebyshev engine's polynomials, which by default it chooses from the graph.
     *
     * @throws InvalidInputException unless it is from 1 to 10,000
     */
    public SpectralEngineBuilder order(int order) {
        return plan(plan.with(EngineSettings.ORDER, order));
    }

    /** Trades time for quality. The default is {@link Effort#NORMAL}. */
    public SpectralEngineBuilder effort(Effort effort) {
        return plan(plan.with(EngineSettings.EFFORT, effort));
    }

    /** Sets the seed of all randomness. The default is 0. */
    public SpectralEngineBuilder seed(long seed) {
        return plan(plan.with(EngineSettings.SEED, seed));
    }

    /** Limits the threads, which never changes a result. The default is one for each core. */
    public SpectralEngineBuilder threads(int threads) {
        return plan(plan.with(EngineSettings.THREADS, threads));
    }

    /**
     * Makes the graph one part of a larger one, as the Spark module does, for testing plug-ins that support parts.
     * The engine is then always Chebyshev's, and a denoiser refuses it.
     *
     * @throws InvalidInputException if the part owns more vertices than the graph has
     */
    public SpectralEngineBuilder partOf(Extent extent) {
        if (extent.owned() > graph.vertexCount()) {
            throw new InvalidInputException(
                    "A part of " + graph.vertexCount() + " vertices cannot own " + extent.owned() + ".");
        }
        part = extent;
        return this;
    }

    /** Sets where progress is reported. */
    public SpectralEngineBuilder progress(ProgressListener progress) {
        this.progress = Objects.requireNonNull(progress, "progress");
        return this;
    }

    /**
     * Sets how the errors and warnings of this engine, and of every denoiser on it, name settings. The default is
     * {@link Wording#JAVA}.
     */
    public SpectralEngineBuilder wording(Wording wording) {
        this.wording = Objects.requireNonNull(wording, "wording");
        return this;
    }

    /**
     * Chooses the engine, without yet doing its costly preparation.
     *
     * @throws InvalidInputException if the graph has no edges, or is too large for the exact engine when that was
     *     asked for
     */
    public SpectralEngine build() {
        Extent extent = part == null ? Extent.whole(graph) : part;
        if (graph.edgeCount() == 0 || extent.edgeCount() == 0) {
            throw new InvalidInputException("The graph has no edges, so no vertex tells anything about another.");
        }
        EngineKind wanted = part == null ? plan.get(EngineSettings.ENGINE) : EngineKind.CHEBYSHEV;
        return new SpectralEngine(
                graph,
                new EngineSetup(
                        wanted,
                        plan.get(EngineSettings.LAPLACIAN),
                        plan.find(EngineSettings.ORDER).orElse(0),
                        plan.get(EngineSettings.EFFORT),
                        plan.get(EngineSettings.SEED),
                        plan.find(EngineSettings.THREADS).map(Workers::of).orElseGet(Workers::allCores),
                        progress,
                        wording,
                        extent));
    }
}
