/**
 * Noise models, estimators of the noise level, the advisors, the families of values, and the screens for one signal.
 */
module io.graphsure.estimators {
    requires transitive io.graphsure.core;
    requires hipparchus.core;

    exports io.graphsure.estimators;

    provides io.graphsure.core.pipeline.Advisor with
            io.graphsure.estimators.internal.advice.AngleAdvisor,
            io.graphsure.estimators.internal.advice.BoundsAdvisor,
            io.graphsure.estimators.internal.advice.MarkerAdvisor,
            io.graphsure.estimators.internal.advice.MeasurementAdvisor,
            io.graphsure.estimators.internal.advice.NoiseAdvisor;
    provides io.graphsure.core.pipeline.Estimator with
            io.graphsure.estimators.internal.count.SignalGuesses,
            io.graphsure.estimators.internal.area.AreaGuesses;
    provides io.graphsure.core.pipeline.Family with
            io.graphsure.estimators.internal.count.CountFamily,
            io.graphsure.estimators.internal.count.ProportionFamily,
            io.graphsure.estimators.internal.scale.AngleFamily,
            io.graphsure.estimators.internal.scale.LogScale,
            io.graphsure.estimators.internal.scale.RootScale;
    provides io.graphsure.core.pipeline.Screen with
            io.graphsure.estimators.internal.screen.CountScreen,
            io.graphsure.estimators.internal.area.CovariateEffects,
            io.graphsure.estimators.internal.screen.GivenErrors,
            io.graphsure.estimators.internal.screen.NoiseFloor,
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
