/** Noise models, estimators of the noise level, the families of values, and the screens for one signal. */
module io.graphsure.estimators {
    requires transitive io.graphsure.core;
    requires hipparchus.core;

    exports io.graphsure.estimators;

    provides io.graphsure.core.pipeline.Estimator with
            io.graphsure.estimators.internal.count.SignalGuesses;
    provides io.graphsure.core.pipeline.Family with
            io.graphsure.estimators.internal.count.CountFamily;
    provides io.graphsure.core.pipeline.Screen with
            io.graphsure.estimators.internal.screen.CountScreen,
            io.graphsure.estimators.internal.screen.SignalScreen;
    provides io.graphsure.core.plugin.NoiseProvider with
            io.graphsure.estimators.internal.provider.CovarianceProvider,
            io.graphsure.estimators.internal.provider.DeviationsProvider,
            io.graphsure.estimators.internal.provider.NeighborProvider,
            io.graphsure.estimators.internal.provider.WhiteProvider;
    provides io.graphsure.core.plugin.SigmaProvider with
            io.graphsure.estimators.internal.provider.DifferencesProvider,
            io.graphsure.estimators.internal.provider.GvnProvider,
            io.graphsure.estimators.internal.provider.HpfvnProvider,
            io.graphsure.estimators.internal.provider.ReplicatesProvider,
            io.graphsure.estimators.internal.provider.RobustProvider;
}
