package io.graphsure.core;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.internal.pipeline.Bench;
import io.graphsure.core.internal.pipeline.Pipeline;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spectral.Spectrum;
import io.graphsure.core.spi.SureCurve;
import io.graphsure.core.transform.Transform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Removes noise from signals on one graph. Building it does the costly work once; it is then immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Denoiser denoiser = Denoiser.builder(graph).build();
 * double[] clean = denoiser.denoise(noisy).values();
 * }</pre>
 *
 * <p>Each candidate estimates g(y) = W* h(W y) for a tight frame W and a rule h. The result is their convex mixture of
 * least SURE, |y - g(y)|^2 + sigma^2 (2 div g(y) - n) under white noise. A signal costs a few transforms in each frame
 * (see {@link SpectralEngine}) and, with the automatic method, 1.5 to 3 kB of heap for each vertex. A new pattern of
 * missing values costs a fresh measurement of the noise in every frame, unless a mixture meets only a few.
 *
 * <p>A signal has one value for each vertex, with NaN where it is missing. It is neither changed nor kept. The same
 * input and seed give the same result on any number of threads. When the calling thread is interrupted, work stops
 * with a {@link java.util.concurrent.CancellationException}.
 */
public final class Denoiser {
    private static final int CURVE_POINTS = 100;

    private final SpectralEngine engine;
    private final Bench bench;
    private final Pipeline pipeline;
    private final List<double[]> exposure;

    Denoiser(SpectralEngine engine, Bench bench, List<double[]> exposure) {
        this.engine = engine;
        this.bench = bench;
        this.exposure = exposure;
        pipeline = new Pipeline(bench);
        Readings none = Readings.of(List.of());
        pipeline.check(exposure.isEmpty() ? none : none.with(Readings.Layer.EXPOSURE, exposure.subList(0, 1)));
        bench.prepare();
    }

    /**
     * Starts a denoiser for a graph, on an engine with default settings.
     *
     * @throws InvalidInputException if the graph has no edges
     */
    public static DenoiserBuilder builder(Graph graph) {
        return builder(SpectralEngine.builder(graph).build());
    }

    /**
     * Starts a denoiser on an engine, which sets the Laplacian, effort, seed, threads and progress listener. Denoisers
     * that share an engine share its preparation, unless the automatic method must weaken hubs.
     *
     * @throws InvalidInputException if the engine is on a part of a graph
     */
    public static DenoiserBuilder builder(SpectralEngine engine) {
        return new DenoiserBuilder(engine);
    }

    /**
     * Denoises one signal.
     *
     * @throws InvalidInputException if its length is wrong or a value is larger than 1e60 in size
     * @throws PluginException if a plug-in fails or breaks its contract
     */
    public DenoiseResult denoise(double[] noisy) {
        return denoiseAll(List.of(noisy)).get(0);
    }

    /**
     * Denoises several signals, faster than one at a time. Each result is what {@link #denoise} gives, unless the
     * sigma estimator pools the signals or the denoiser is {@linkplain DenoiserBuilder#joint joint}. A batch of over
     * 200,000 values on a small graph takes fewer probes, so its results differ slightly and are as accurate.
     */
    public List<DenoiseResult> denoiseAll(List<double[]> noisy) {
        List<DenoiseResult> results = new ArrayList<>();
        denoiseAll(noisy, results::add);
        return Collections.unmodifiableList(results);
    }

    /**
     * Denoises any number of signals in bounded memory. They are fetched from the list a few at a time, and the results
     * are handed over in order, both on the calling thread. Each array must stay as it is until its result is handed
     * over. A sigma estimator that pools signals fetches them all beforehand too. What the list or the consumer throws
     * is passed on. A joint denoiser holds the whole table, and takes the signals to be evenly spaced.
     */
    public void denoiseAll(List<double[]> noisy, Consumer<DenoiseResult> results) {
        run(Readings.of(noisy), Plan.EMPTY, false, results);
    }

    /**
     * The same for signals at known times, which may be uneven. Only a {@linkplain DenoiserBuilder#joint joint}
     * denoiser uses them.
     *
     * @param times one for each signal, ascending, in any unit
     * @throws InvalidInputException if they are not, or if a joint table cannot fit in the heap
     */
    public void denoiseAll(List<double[]> noisy, double[] times, Consumer<DenoiseResult> results) {
        run(Readings.of(noisy).at(times), Plan.EMPTY, false, results);
    }

    /**
     * Denoises a table as the command line does: the installed {@link Advisor}s first recognise what its columns hold,
     * and choose the settings that the builder left open. Each result's findings say what was decided.
     *
     * @return a result for each column
     * @throws InvalidInputException if a value cannot be used, or the table is ambiguous and a setting must settle it
     */
    public List<DenoiseResult> denoiseTable(Readings table) {
        List<DenoiseResult> results = new ArrayList<>();
        denoiseTable(table, results::add);
        return Collections.unmodifiableList(results);
    }

    /** The same, with the results handed over in order on the calling thread, so that they need not all be kept. */
    public void denoiseTable(Readings table, Consumer<DenoiseResult> results) {
        denoiseTable(table, Plan.EMPTY, results);
    }

    /**
     * The same with further settings for this call alone, such as intervals. Those of the frames, the rules and the
     * noise have no effect.
     */
    public void denoiseTable(Readings table, Plan further, Consumer<DenoiseResult> results) {
        run(table, further, true, results);
    }

    /**
     * Returns the settings that {@link #denoiseTable} would run each column under: the builder's, and those that are
     * recognised.
     */
    public List<Plan> plans(Readings table) {
        return pipeline.plans(withExposure(table));
    }

    /** Returns some readings with the exposure that the builder was given, unless they have their own. */
    public Readings withExposure(Readings data) {
        return withExposure(data, exposure);
    }

    static Readings withExposure(Readings data, List<double[]> exposure) {
        return exposure.isEmpty() || data.has(Readings.Layer.EXPOSURE)
                ? data
                : data.with(Readings.Layer.EXPOSURE, exposure);
    }

    private void run(Readings data, Plan further, boolean advised, Consumer<DenoiseResult> results) {
        pipeline.run(
                withExposure(data),
                further,
                advised,
                outcome -> results.accept(new DenoiseResult(outcome, engine.wording())));
    }

    /**
     * Denoises a signal with the thresholds that bring its coefficients closest to a known truth's. This is the oracle
     * against which SURE is judged. A rule that chooses no threshold, such as {@code gate}, gives its usual result.
     *
     * @throws InvalidInputException if the method is a mixture, or the truth has no values
     */
    public DenoiseResult denoiseWithOracle(double[] noisy, double[] truth) {
        List<DenoiseResult> result = new ArrayList<>();
        run(Readings.of(List.of(noisy)).with(Readings.Layer.TRUTH, List.of(truth)), Plan.EMPTY, false, result::add);
        return result.get(0);
    }

    /**
     * Returns SURE as a function of each threshold that is chosen for a signal, at a given noise level. There are no
     * curves for a mixture, for a rule without thresholds or a valid SURE, or for sigma 0. It costs a run of
     * {@link #denoise} and about a hundred passes over the coefficients.
     *
     * @throws InvalidInputException unless sigma is from 0 to 1e60
     */
    public List<SureCurve> sureCurves(double[] noisy, double sigma) {
        Plan given = bench.method().plan().with(Settings.SIGMA, sigma);
        return bench.method().isMixture() || !exposure.isEmpty() || sigma == 0
                ? List.of()
                : bench.signals().sureCurves(pipeline.asGaussian(noisy, given), sigma, CURVE_POINTS);
    }

    /**
     * Returns the engine that the denoiser was built on. The automatic method may work on a {@linkplain
     * SpectralEngine#quickestOn quicker one}, which {@link #provenance} describes.
     */
    public SpectralEngine engine() {
        return engine;
    }

    /** Returns the spectrum on which the {@link #transforms} place their bands. */
    public Spectrum spectrum() {
        return bench.engine().spectrum();
    }

    /**
     * Returns the noise when sigma is 1. The denoiser goes on using the variances that it holds, so do not change them.
     */
    public Noise noise() {
        return bench.graph().callersNoise();
    }

    /** Returns the transform of each frame, by the frame's name. They go with {@link #spectrum}. */
    public Map<String, Transform> transforms() {
        return bench.callersTransforms();
    }

    /** Returns the warnings that concern all signals, as whole sentences. */
    public List<String> warnings() {
        return Stream.concat(bench.engine().warnings().stream(), bench.mixture().warnings().stream())
                .distinct()
                .toList();
    }

    /** Returns the settings by name, with all defaults written out. Each result has those that ran for it. */
    public Map<String, String> provenance() {
        return Collections.unmodifiableMap(bench.provenance(bench.method().plan()));
    }
}
