/** Noise models, and estimators of the noise level. */
module io.graphsure.estimators {
    requires transitive io.graphsure.core;
    requires hipparchus.core;

    exports io.graphsure.estimators;

    provides io.graphsure.core.plugin.NoiseProvider with
            io.graphsure.estimators.provider.CovarianceProvider,
            io.graphsure.estimators.provider.DeviationsProvider,
            io.graphsure.estimators.provider.NeighborProvider,
            io.graphsure.estimators.provider.WhiteProvider;
    provides io.graphsure.core.plugin.SigmaProvider with
            io.graphsure.estimators.provider.DifferencesProvider,
            io.graphsure.estimators.provider.GvnProvider,
            io.graphsure.estimators.provider.HpfvnProvider,
            io.graphsure.estimators.provider.ReplicatesProvider,
            io.graphsure.estimators.provider.RobustProvider;
}
