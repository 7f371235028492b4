/** Graphs, the two spectral engines, the interfaces of plug-ins and services, and the pipeline that runs them. */
module io.graphsure.core {
    requires static transitive org.jspecify;
    requires hipparchus.core;
    requires org.slf4j;

    exports io.graphsure.core;
    exports io.graphsure.core.evaluation;
    exports io.graphsure.core.exception;
    exports io.graphsure.core.execution;
    exports io.graphsure.core.graph;
    exports io.graphsure.core.noise;
    exports io.graphsure.core.numeric;
    exports io.graphsure.core.part;
    exports io.graphsure.core.pipeline;
    exports io.graphsure.core.plan;
    exports io.graphsure.core.plugin;
    exports io.graphsure.core.spectral;
    exports io.graphsure.core.spi;
    exports io.graphsure.core.transform;

    uses io.graphsure.core.pipeline.Advisor;
    uses io.graphsure.core.pipeline.Estimator;
    uses io.graphsure.core.pipeline.Family;
    uses io.graphsure.core.pipeline.GapFiller;
    uses io.graphsure.core.pipeline.Screen;
    uses io.graphsure.core.plugin.AutomaticMethod;
    uses io.graphsure.core.plugin.FrameProvider;
    uses io.graphsure.core.plugin.NoiseProvider;
    uses io.graphsure.core.plugin.RuleProvider;
    uses io.graphsure.core.plugin.SigmaProvider;
    uses io.graphsure.core.plugin.TableProvider;
    uses io.graphsure.core.spectral.EigenSolver;
}
