/** Threshold rules. */
module io.graphsure.thresholds {
    requires transitive io.graphsure.core;

    exports io.graphsure.thresholds;

    provides io.graphsure.core.plugin.RuleProvider with
            io.graphsure.thresholds.provider.BlockProvider,
            io.graphsure.thresholds.provider.DiffusionProvider,
            io.graphsure.thresholds.provider.GateProvider,
            io.graphsure.thresholds.provider.HardProvider,
            io.graphsure.thresholds.provider.JamesSteinProvider,
            io.graphsure.thresholds.provider.LinearProvider,
            io.graphsure.thresholds.provider.NeighborhoodProvider,
            io.graphsure.thresholds.provider.PowerProvider,
            io.graphsure.thresholds.provider.SoftProvider,
            io.graphsure.thresholds.provider.SparseDenseProvider,
            io.graphsure.thresholds.provider.TotalVariationProvider;
}
