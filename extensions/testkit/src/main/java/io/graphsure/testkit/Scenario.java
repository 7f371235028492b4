package io.graphsure.testkit;

import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.EngineKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Made-up readings on a sample graph, from which the contracts of the services make their problems. */
record Scenario(Sample sample, int times, boolean hasGaps) {
    static final List<Scenario> AWKWARD = of(Sample.AWKWARD, 1, 2, 12);
    static final List<Scenario> ORDINARY = of(Sample.ORDINARY, 1, 70);

    private static List<Scenario> of(List<Sample> samples, int... lengths) {
        return samples.stream()
                .filter(sample -> sample.engine().kind() == EngineKind.EXACT)
                .flatMap(sample -> Arrays.stream(lengths)
                        .boxed()
                        .flatMap(times ->
                                Stream.of(new Scenario(sample, times, false), new Scenario(sample, times, true))))
                .toList();
    }

    /** Returns values from 10 to 50 that change slowly over the graph and in time. */
    double[][] truth() {
        return Cells.columns(times, sample.size(), (t, v) -> 30 + 20 * Math.sin(v / 30.0 + t / 15.0));
    }

    /** Returns the truth in Gaussian noise of deviation 3. */
    Readings readings(long seed) {
        return readings((truth, random) -> truth + 3 * random.nextGaussian(), seed);
    }

    Readings readings(ToDoubleBiFunction<Double, RandomGenerator> draw, long seed) {
        double[][] truth = truth();
        RandomGenerator random = new SplittableRandom(seed);
        return Readings.of(List.of(Cells.columns(
                times,
                sample.size(),
                (t, v) -> hasGaps && (v + 2 * t) % 5 == 1 ? Double.NaN : draw.applyAsDouble(truth[t][v], random))));
    }

    /** Returns a builder that needs no module but core. */
    DenoiserBuilder builder(Object service) {
        return Denoiser.builder(sample.engine())
                .plugins(Plugins.discover().withService(service))
                .frame(Companions.FRAME)
                .rule(Companions.RULE)
                .sigma(Companions.SIGMA);
    }

    /** Returns the bench of such a denoiser, as an advisor is given it. */
    Workbench bench() {
        List<Workbench> benches = new ArrayList<>();
        builder(new Advisor() {
                    @Override
                    public String name() {
                        return "x-contract";
                    }

                    @Override
                    public List<Advice> advise(Readings data, List<Plan> plans, Workbench bench) {
                        benches.add(bench);
                        return List.of();
                    }
                })
                .recognize(Readings.of(List.of()));
        return benches.get(0);
    }

    Problem problem(String family, Readings readings) {
        return Problem.of(bench(), Plan.EMPTY.with(Settings.FAMILY, family), readings);
    }

    static Problem filled(Problem problem) {
        return problem.with(problem.cells().interpolated(problem.noise()));
    }

    static double[] flat(double[][] columns) {
        return Arrays.stream(columns).flatMapToDouble(Arrays::stream).toArray();
    }

    @Override
    public String toString() {
        return times + " column(s) " + (hasGaps ? "with" : "without") + " gaps on " + sample.name();
    }
}
