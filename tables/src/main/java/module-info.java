/** Everything about whole tables: their screens, gap fillers and estimators. */
module io.graphsure.tables {
    requires transitive io.graphsure.core;
    requires io.graphsure.estimators;
    requires hipparchus.core;

    exports io.graphsure.tables;
    exports io.graphsure.tables.spi;

    uses io.graphsure.tables.spi.Forecaster;

    provides io.graphsure.core.pipeline.Advisor with
            io.graphsure.tables.internal.joint.JointAdvisor;
    provides io.graphsure.core.pipeline.Estimator with
            io.graphsure.tables.internal.count.TableGuesses,
            io.graphsure.tables.internal.joint.JointEstimator;
    provides io.graphsure.core.pipeline.GapFiller with
            io.graphsure.tables.internal.gap.BandFiller,
            io.graphsure.tables.internal.gap.AnalogueFiller,
            io.graphsure.tables.internal.gap.CovarianceFiller,
            io.graphsure.tables.internal.gap.CycleFiller,
            io.graphsure.tables.internal.gap.FoldedFiller,
            io.graphsure.tables.internal.gap.LagFiller;
    provides io.graphsure.core.pipeline.Screen with
            io.graphsure.tables.internal.level.ColumnUnits,
            io.graphsure.tables.internal.level.TableNoise,
            io.graphsure.tables.internal.screen.StuckSensors,
            io.graphsure.tables.internal.screen.TableScreen;
    provides io.graphsure.core.plugin.AutomaticMethod with
            io.graphsure.tables.internal.shrink.RankedTableCandidates;
    provides io.graphsure.core.plugin.TableProvider with
            io.graphsure.tables.internal.shrink.BandRankProvider,
            io.graphsure.tables.internal.shrink.BandWienerProvider,
            io.graphsure.tables.internal.shrink.CosineWienerProvider,
            io.graphsure.tables.internal.shrink.CycleWienerProvider,
            io.graphsure.tables.internal.shrink.LocalRankProvider,
            io.graphsure.tables.internal.shrink.LowRankProvider,
            io.graphsure.tables.internal.shrink.SpectralLinesProvider;
}
