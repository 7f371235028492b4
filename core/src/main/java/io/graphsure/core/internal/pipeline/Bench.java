package io.graphsure.core.internal.pipeline;

import io.graphsure.core.execution.Lazy;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.RecentValues;
import io.graphsure.core.internal.method.mixture.SignalMixture;
import io.graphsure.core.internal.method.run.Batches;
import io.graphsure.core.internal.method.run.CheckedSigma;
import io.graphsure.core.internal.method.run.SignalMethod;
import io.graphsure.core.internal.method.run.WorkingGraph;
import io.graphsure.core.internal.method.signal.SignalEstimator;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Setting;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.EngineSettings;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.SigmaContext;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.transform.Transform;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The {@link Workbench} of one denoiser. Its costly parts are prepared when they are first needed. */
public final class Bench implements Workbench {
    private static final int NOISES_KEPT = 4;

    private final SpectralEngine callers;
    private final Plugins plugins;
    private final Services services;
    private final SignalMethod method;
    private final WorkingGraph graph;
    private final Lazy<SignalMixture> mixture;
    private final Lazy<CheckedSigma> sigma;
    private final Lazy<Map<String, Transform>> callersTransforms;
    private final RecentValues<DoubleBuffer, Noise> noises;

    /** Checks every spec of a plan. */
    public Bench(SpectralEngine callers, Plan plan, Plugins plugins) {
        this.callers = callers;
        this.plugins = plugins;
        method = SignalMethod.of(plan, plugins, callers.effort());
        services = Services.of(plugins);
        graph = WorkingGraph.of(callers, method);
        mixture = new Lazy<>(() -> method.mixtureOn(engine(), noise()));
        sigma = new Lazy<>(() -> {
            SigmaContext context = SigmaContext.of(
                    engine(), noise(), mixture().transforms().get(0).value());
            return new CheckedSigma(method.sigma().map(estimator -> estimator.prepare(context)));
        });
        callersTransforms = new Lazy<>(() -> graph.callersTransforms(mixture()));
        noises = new RecentValues<>(
                NOISES_KEPT,
                deviations -> Noise.of(engine(), z -> {
                    double[] scaled = new double[z.length];
                    Arrays.setAll(scaled, v -> deviations.get(v) * z[v]);
                    return scaled;
                }));
    }

    /** Does now the work that every signal will need. */
    public void prepare() {
        sigma.get();
    }

    public SignalMethod method() {
        return method;
    }

    public WorkingGraph graph() {
        return graph;
    }

    public SignalMixture mixture() {
        return mixture.get();
    }

    public Map<String, Transform> callersTransforms() {
        return callersTransforms.get();
    }

    /** Returns the frames and rules as an estimator that reports no progress. */
    public SignalEstimator signals() {
        return new SignalEstimator(mixture(), method, ProgressListener.NONE);
    }

    Services services() {
        return services;
    }

    boolean hasWeakenedHubs() {
        return !graph.unnumbered().graph().equals(callers.graph());
    }

    /** Returns a plan's settings and the engine's by name, in a new map. The services add what they ran. */
    public Map<String, String> provenance(Plan plan) {
        Map<String, String> entries = method.provenance();
        List<Setting<?>> described = new ArrayList<>(Settings.ALL);
        described.removeAll(List.of(
                Settings.FRAME,
                Settings.RULE,
                Settings.CANDIDATE,
                Settings.NOISE,
                Settings.SIGMA,
                Settings.JOINT,
                Settings.JOINT_CANDIDATE));
        entries.putAll(plan.describe(described));
        SpectralEngine engine = engine();
        entries.putAll(Plan.EMPTY
                .with(EngineSettings.LAPLACIAN, engine.laplacian())
                .with(EngineSettings.ENGINE, engine.kind())
                .with(EngineSettings.EFFORT, engine.effort())
                .with(EngineSettings.SEED, engine.seed())
                .describe(EngineSettings.ALL));
        entries.put("engineDetail", engine.description());
        return entries;
    }

    @Override
    public SpectralEngine engine() {
        return graph.engine();
    }

    @Override
    public Plugins plugins() {
        return plugins;
    }

    @Override
    public Noise noise() {
        return graph.noise();
    }

    @Override
    public Noise independentNoise(double[] deviations) {
        return noises.get(DoubleBuffer.wrap(deviations.clone()));
    }

    @Override
    public SigmaEstimator sigmaEstimator() {
        return method.sigma().value();
    }

    @Override
    public double[] sigmasOf(List<double[]> signals) {
        if (sigmaEstimator().poolsSignals() || signals.size() == 1) {
            return sigma.get().of(signals);
        }
        return inBatches(
                        signals,
                        group -> Arrays.stream(sigma.get().of(group)).boxed().toList())
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    @Override
    public List<Solution> denoiseSignals(List<Problem> signals, boolean hasty) {
        return inBatches(
                signals,
                new SignalEstimator(hasty ? mixture().hasty() : mixture(), method, ProgressListener.NONE)::solveAll);
    }

    private <T, R> List<R> inBatches(List<T> signals, Function<List<T>, List<R>> task) {
        List<R> results = new ArrayList<>();
        new Batches(engine(), ProgressListener.NONE).run(signals, task, results::add);
        return results;
    }

    @Override
    public Solution solve(Problem problem) {
        return new Fitting(this, false, ProgressListener.NONE)
                .solve(List.of(problem))
                .get(0);
    }
}
