package io.graphsure.core.spectral;

import io.graphsure.core.graph.Graph;
import java.util.List;

/** What an engine has once its costly preparation is done. */
interface Backend {
    Spectrum spectrum();

    /** Returns a bank for signals on the engine's graph or, on the Chebyshev engine, on its renumbering. */
    FilterBank filterBank(Graph graph, List<Kernel> kernels, double tolerance);
}
