package io.graphsure.estimators.internal.screen;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Patches;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.numeric.Walks;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for the floor that white noise leaves in the spectrum. Without one there is no evidence about the noise, and
 * so none about the error, which is then not stated.
 */
public final class NoiseFloor implements Screen {
    private static final int FEWEST_VERTICES = 100;
    private static final int MOST_COLUMNS = 5;
    private static final int MOST_SAMPLED = 20_000;

    /** Where so much of the variance is taken for noise, it is no mere trace of something smoother. */
    private static final double PLAIN_SHARE = 0.3;

    /**
     * White noise gives every band the deviation 1 relative to the highest. From these ratios on, the spectrum is still
     * falling.
     */
    private static final double FALLING = 1.6;

    private static final double SHOULDER = 2.2;

    /** A fall from the low band may be the signal's, unless a slight one from the middle band confirms it. */
    private static final double STEEP = 3.3;

    private static final double SLIGHT = 1.1;

    /**
     * On an irregular graph a slope alone looks rough. The roughness then grows by this much from flat places to steep
     * ones.
     */
    private static final double FOLLOWS_SLOPE = 1.25;

    private static final Finding NO_FLOOR = Finding.warning(
                    "no-noise-floor",
                    "The values show no floor of white noise. Their noise may be smooth, so the error is unknown and the readings have no intervals.")
            .remedy("Give the noise with ", Settings.SIGMA.with(), " or ", Settings.NOISE.with(), ".");

    @Override
    public String name() {
        return "noise-floor";
    }

    @Override
    public int rank() {
        return 10;
    }

    @Override
    public Problem review(Problem filled) {
        if (!filled.isOf(Family.GAUSSIAN)
                || !filled.isSigmaFromRoughness()
                || filled.plan().has(Settings.NOISE)
                || !Settings.isAutomatic(filled.plan())
                || filled.cells().vertexCount() < FEWEST_VERTICES) {
            return filled;
        }
        List<double[]> signals = signalsOf(filled.cells());
        Optional<Patches> patches =
                Patches.of(filled.engine().graph(), filled.engine().seed());
        Graph graph = patches.map(Patches::graph).orElseGet(filled.engine()::graph);
        if (2
                        * signals.stream()
                                .map(signal ->
                                        patches.map(some -> some.pick(signal)).orElse(signal))
                                .filter(signal -> lacksFloor(signal, graph, filled.engine()))
                                .count()
                <= signals.size()) {
            return filled;
        }
        // A table's fills are scored on hidden cells, so their intervals still hold.
        boolean fillsAreScored = filled.trial().isPresent();
        return filled.then((t, estimate) -> estimate.with(NO_FLOOR)
                .withError(Double.NaN)
                .mapQuantiles(own ->
                        (v, z) -> fillsAreScored && !filled.cells().isObserved(t, v) ? own.at(v, z) : Double.NaN));
    }

    /**
     * A table gives some steps from one time to the next, which are free of the vertices' own levels. Fills are smooth,
     * so few may take part.
     */
    private static List<double[]> signalsOf(Cells cells) {
        IntPredicate nearlyWhole = t -> cells.missing().get(t).cardinality() < 0.1 * cells.vertexCount();
        if (cells.times() == 1) {
            return nearlyWhole.test(0) ? List.of(cells.columns()) : List.of();
        }
        int[] times = IntStream.range(1, cells.times())
                .filter(t -> nearlyWhole.test(t) && nearlyWhole.test(t - 1))
                .toArray();
        int count = Math.min(MOST_COLUMNS, times.length);
        return IntStream.range(0, count)
                .map(i -> times[i * times.length / count])
                .mapToObj(t -> difference(cells.columns()[t], cells.columns()[t - 1]))
                .toList();
    }

    private static double[] difference(double[] left, double[] right) {
        return Rows.mix(new double[] {1, -1}, List.of(left, right));
    }

    private static boolean lacksFloor(double[] signal, Graph graph, SpectralEngine engine) {
        double[] departures = Departures.of(graph, signal);
        double rough = Scatter.deviation(sample(departures));
        if (!(rough > 0 && rough * rough < PLAIN_SHARE * Math.pow(Scatter.spread(sample(signal)), 2))) {
            return false;
        }
        double[] white = new SplittableRandom(engine.seed())
                .doubles(signal.length, -1, 1)
                .toArray();
        double[][] bands = engine.workers()
                .map(2, i -> bands(graph, i == 0 ? signal : white))
                .toArray(double[][]::new);
        IntToDoubleFunction overTop = band -> bands[0][band] / bands[1][band] * bands[1][0] / bands[0][0];
        double middle = overTop.applyAsDouble(1);
        double low = overTop.applyAsDouble(2);
        return middle > FALLING
                || (middle > SLIGHT
                        && (low > STEEP
                                || (low > SHOULDER && steepOverFlat(graph, signal, departures) > FOLLOWS_SLOPE)));
    }

    /**
     * Returns the deviations in a high, a middle and a low band. Each is smoothed more, and all are free of the lowest
     * frequencies.
     */
    private static double[] bands(Graph graph, double[] signal) {
        double[] high = signal;
        for (int pass = 0; pass < 4; pass++) {
            high = difference(high, Walks.mean(graph, high, 1));
        }
        double[] middle = Walks.mean(graph, high, 4);
        return Stream.of(high, middle, Walks.mean(graph, middle, 10))
                .mapToDouble(band -> Scatter.deviation(sample(band)))
                .toArray();
    }

    private static double steepOverFlat(Graph graph, double[] signal, double[] departures) {
        double[] smooth = Walks.mean(graph, signal, 4);
        double[] slopes = new double[signal.length];
        graph.forEachEdge((u, v, weight) -> {
            double square = weight * Math.pow(smooth[u] - smooth[v], 2);
            slopes[u] += square / graph.degree(u);
            slopes[v] += square / graph.degree(v);
        });
        double flat = Scatter.quantile(sample(slopes), 1.0 / 3);
        double steep = Scatter.quantile(sample(slopes), 2.0 / 3);
        ToDoubleFunction<DoublePredicate> roughness = test -> Scatter.deviation(sample(IntStream.range(0, slopes.length)
                .filter(v -> test.test(slopes[v]))
                .mapToDouble(v -> departures[v])
                .toArray()));
        return roughness.applyAsDouble(slope -> slope > steep) / roughness.applyAsDouble(slope -> slope < flat);
    }

    private static double[] sample(double[] values) {
        int stride = (values.length / MOST_SAMPLED) | 1;
        return IntStream.range(0, values.length / stride)
                .mapToDouble(i -> values[i * stride])
                .toArray();
    }
}
