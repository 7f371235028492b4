/** Graphs, the two spectral engines, the plug-in interfaces and the denoiser. */
module io.graphsure.core {
    requires static transitive org.jspecify;

    exports io.graphsure.core.execution;
    exports io.graphsure.core.graph;
}
