package io.graphsure.core.spectral;

import io.graphsure.core.graph.Graph;
import java.util.List;

/** The exact engine: it applies kernels to the eigenvalues. */
record ExactBackend(FourierBasis basis, Spectrum spectrum) implements Backend {
    static ExactBackend of(Graph graph, EngineSetup settings, EigenSolver solver) {
        FourierBasis basis =
                new FourierBasis(graph, settings.laplacian(), solver, settings.workers(), settings.progress());
        return new ExactBackend(basis, basis.spectrum());
    }

    @Override
    public FilterBank filterBank(Graph graph, List<Kernel> kernels, double tolerance) {
        return new ExactBank(graph, basis, kernels);
    }
}
