package io.graphsure.core.spectral;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.Heap;
import io.graphsure.core.graph.Graph;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Which engine a graph gets.
 *
 * @param solver the eigensolver, or null for the Chebyshev engine
 */
record EngineChoice(@Nullable EigenSolver solver, List<String> warnings) {
    /** Up to here the built-in solver is done before a native library has loaded. */
    private static final int TOO_SMALL_TO_LOAD = 250;

    private static final int BUILT_IN_LIMIT = 500;
    private static final int INSTALLED_LIMIT = 3000;

    /** With many edges the polynomials are slow too, so the decomposition pays on a larger graph. */
    private static final int DENSE_LIMIT = 5000;

    private static final int DENSE_EDGES_PER_VERTEX = 10;

    /** LAPACK counts the elements of its workspace in 32 bits. */
    private static final int EXACT_LIMIT = 32_000;

    static Iterable<EigenSolver> installedSolvers() {
        return ServiceLoader.load(EigenSolver.class, EngineChoice.class.getClassLoader());
    }

    static EngineChoice of(
            EngineKind wanted, Graph graph, Effort effort, Iterable<EigenSolver> installed, Wording wording) {
        int vertexCount = graph.vertexCount();
        double bytes = 1.5 * FourierBasis.bytes(vertexCount);
        boolean dense = graph.edgeCount() / vertexCount >= DENSE_EDGES_PER_VERTEX;
        int limit = switch (effort) {
            case LOW -> BUILT_IN_LIMIT;
            case NORMAL -> dense ? DENSE_LIMIT : INSTALLED_LIMIT;
            case HIGH -> DENSE_LIMIT;
        };
        if (wanted == EngineKind.EXACT) {
            requireFeasible(vertexCount, bytes, wording);
        } else if (wanted == EngineKind.CHEBYSHEV || vertexCount > limit || !Heap.fits(bytes)) {
            return new EngineChoice(null, List.of());
        }
        EigenSolver builtIn =
                wanted == EngineKind.EXACT || vertexCount <= BUILT_IN_LIMIT ? new HipparchusSolver() : null;
        Iterator<EigenSolver> solvers = installed.iterator();
        if (vertexCount <= TOO_SMALL_TO_LOAD || !solvers.hasNext()) {
            return new EngineChoice(builtIn, List.of());
        }
        EigenSolver solver = solvers.next();
        try {
            solver.load();
            return new EngineChoice(solver, List.of());
        } catch (LinkageError e) {
            String fallback = builtIn == null ? "the Chebyshev engine" : builtIn.name() + ", which is slower,";
            return new EngineChoice(
                    builtIn, List.of(solver.name() + " could not be loaded, so " + fallback + " is used: " + e));
        }
    }

    /**
     * Returns whether a graph that may get the exact engine is prepared sooner by polynomials. In units of the
     * decomposition's n^3, they cost a fixed amount and so much for each entry of the Laplacian.
     */
    static boolean isExactButSlower(Graph graph) {
        double n = graph.vertexCount();
        return n <= DENSE_LIMIT && n * n * n > 1e9 + 1e5 * (n + 2.0 * graph.edgeCount());
    }

    private static void requireFeasible(int vertexCount, double bytes, Wording wording) {
        String job = "The exact engine on " + vertexCount + " vertices";
        String alternative = Message.of(
                        "The Chebyshev engine needs far less: use ",
                        EngineSettings.ENGINE.with(EngineKind.CHEBYSHEV),
                        ".")
                .in(wording);
        if (vertexCount > EXACT_LIMIT) {
            throw new InvalidInputException((job + " would need about " + Math.round(bytes / (1 << 30))
                            + " GB of memory, and is limited to " + EXACT_LIMIT + " vertices. " + alternative)
                    .strip());
        }
        Heap.require(bytes, job, alternative);
    }
}
