package io.graphsure.tables.internal.live;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import io.graphsure.tables.internal.dense.Sequences;
import io.graphsure.tables.internal.dense.Windows;
import io.graphsure.tables.internal.tile.GraphPatch;
import io.graphsure.tables.spi.Forecaster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cleans one time after another on a patch of the graph, in units of the noise: it forecasts, fills, screens and
 * filters. Not thread-safe.
 */
final class PatchFilter {
    /**
     * The share of the graph's covariance in each learned one: that of the values, and two of the forecast's errors.
     */
    private static final double[] GRAPH_SHARES = {0.1, 0.5, 0.1};

    /** The set of axes whose precision fills gaps. */
    private static final int FOR_GAPS = 2;

    private static final double LEAST_RATE = 1.0 / 2000;

    /** The axes are learned anew whenever the times seen have grown by a quarter, within these limits. */
    private static final int SOONEST = 10;

    private static final int LATEST = 2000;

    private static final double GROSS = 6.5;
    private static final int MOST_GROSS = 8;

    /** After so many wild readings in a row, the level has really changed. */
    private static final int PATIENCE = 2;

    private static final int SETTLED = 30;

    /** Every vertex has at least this part in the error, in units of the noise. */
    private static final double EVEN_ERROR = 0.1;

    final int[] vertices;
    final int owned;

    private final double[] mean;
    private final double[] counters;
    private final double[] roughness;
    private final double[] wildRuns;
    private final double[][] precision;
    private final List<double[][]> covariances;
    private final List<double[][]> bases = new ArrayList<>();
    private final Forecast forecast;
    private final SurpriseFilter filter;

    PatchFilter(ModelState state, int index, int period, List<Named<Forecaster>> plugins) {
        String name = "patch" + index + ".";
        vertices = Arrays.stream(state.row(name + "vertices"))
                .mapToInt(v -> (int) v)
                .toArray();
        int n = vertices.length;
        owned = (int) state.row(name + "owned", 1)[0];
        double[][] walk = state.matrix(name + "walk", n, n);
        IntStream.rangeClosed(0, GRAPH_SHARES.length).forEach(k -> bases.add(state.matrix(name + "axes" + k, n, n)));
        mean = state.row(name + "mean", n);
        counters = state.row(name + "counters", 2);
        roughness = state.row(name + "roughness", n);
        wildRuns = state.row(name + "wildRuns", n);
        precision = state.matrix(name + "precision", n, n);
        covariances =
                List.of(state.matrix(name + "valueCovariance", n, n), state.matrix(name + "errorCovariance", n, n));
        forecast = new Forecast(state, name, period, walk, bases.subList(0, 2), plugins);
        filter = new SurpriseFilter(state, name, walk, bases);
    }

    /** Puts what a patch starts from in a state. */
    static void start(ModelState state, int index, GraphPatch patch, double[] means) {
        String name = "patch" + index + ".";
        SpectralEngine engine = patch.engine();
        Graph graph = engine.graph();
        int n = patch.size();
        state.put(
                name + "vertices",
                IntStream.range(0, n).mapToDouble(patch::vertex).toArray());
        state.put(name + "owned", patch.owned());
        state.put(
                name + "mean",
                IntStream.range(0, n)
                        .mapToDouble(row -> means[patch.vertex(row)])
                        .toArray());
        state.put(
                name + "walk",
                Cells.columns(n, n, (v, u) -> graph.degree(v) > 0 ? graph.weightBetween(v, u) / graph.degree(v) : 0));
        state.put(name + "precision", Matrices.identity(n));
        IntStream.rangeClosed(0, GRAPH_SHARES.length)
                .forEach(k -> state.put(
                        name + "axes" + k,
                        IntStream.range(0, n)
                                .mapToObj(engine.fourier()::eigenvector)
                                .map(double[]::clone)
                                .toArray(double[][]::new)));
    }

    /**
     * Cleans the next time.
     *
     * @param readings those of all vertices, with NaN for a gap
     * @param phase the place in the cycle, or -1 if the times have no order, so that nothing is forecast
     * @param learns false to leave everything as it is
     */
    Step next(double[] readings, int phase, boolean learns) {
        int n = vertices.length;
        double[] expected = phase < 0 ? new double[n] : forecast.predict(phase);
        double[] read = IntStream.range(0, n)
                .mapToDouble(v -> readings[vertices[v]] - mean[v] - expected[v])
                .toArray();
        double[] variances = new double[n];
        double[] error = filled(read, variances);
        BitSet gross = new BitSet();
        for (int worst = wildest(error, read);
                worst >= 0 && gross.cardinality() < MOST_GROSS;
                worst = wildest(error, read)) {
            gross.set(worst);
            read[worst] = Double.NaN;
            error = filled(read, variances);
        }
        double[] estimates = Rows.mix(new double[] {1, 1, -1}, List.of(expected, error, filter.noiseIn(error)));
        double[] values = Rows.mix(new double[] {1, 1}, List.of(expected, error));
        double left = filter.squaredError();
        double typical = IntStream.range(0, n)
                .mapToDouble(v -> 1 + EVEN_ERROR - precision[v][v])
                .average()
                .orElseThrow();
        Arrays.setAll(variances, v -> Math.max(variances[v] - 1, left * (1 + EVEN_ERROR - precision[v][v]) / typical));
        double filledShare = Arrays.stream(read).filter(Double::isNaN).count() / (double) n;
        double[] pulls = Matrices.times(precision, error);
        Step step = new Step(
                Rows.mix(new double[] {1, 1}, List.of(mean, estimates)),
                variances,
                gross,
                Rows.dot(error, pulls) / n / (1 - filledShare));
        if (learns) {
            Arrays.setAll(
                    wildRuns,
                    v -> gross.get(v) || (wildRuns[v] >= PATIENCE && wildness(pulls, v) > GROSS / 2)
                            ? wildRuns[v] + 1
                            : 0);
            if (filledShare < 0.5) {
                learn(values, error, pulls, filledShare, phase);
            }
            if (phase >= 0) {
                forecast.remember(values, estimates, phase);
            }
        }
        return step;
    }

    /** Returns an error with the conditional mean in its gaps, and gives those their variances. */
    private double[] filled(double[] read, double[] variances) {
        int[] gaps = IntStream.range(0, read.length)
                .filter(v -> Double.isNaN(read[v]))
                .toArray();
        double[] error = Arrays.stream(read)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        double[][] rows = Arrays.stream(gaps).mapToObj(v -> precision[v]).toArray(double[][]::new);
        double[][] conditional = Matrices.inverse(Matrices.columns(rows, gaps));
        double[] means = Matrices.times(conditional, Matrices.times(rows, error));
        for (int i = 0; i < gaps.length; i++) {
            error[gaps[i]] = -means[i];
            variances[gaps[i]] = conditional[i][i];
        }
        return error;
    }

    /** Returns the reading that lies farthest from what the others imply, if that is a gross error, or else -1. */
    private int wildest(double[] error, double[] read) {
        double[] pulls = Matrices.times(precision, error);
        // In a storm all readings stray, and none is an error for that.
        double storm = Math.max(
                1,
                Scatter.median(IntStream.range(0, read.length)
                        .mapToDouble(v -> Double.isNaN(read[v]) ? read[v] : wildness(pulls, v))
                        .toArray()));
        return IntStream.range(0, read.length)
                .filter(v -> counters[0] >= SETTLED
                        && wildRuns[v] < PATIENCE
                        && !Double.isNaN(read[v])
                        && wildness(pulls, v) > GROSS * storm)
                .boxed()
                .max(Comparator.comparingDouble(v -> wildness(pulls, v)))
                .orElse(-1);
    }

    private double wildness(double[] pulls, int v) {
        return Math.abs(pulls[v]) / Math.sqrt(Math.max(precision[v][v], roughness[v]));
    }

    private void learn(double[] values, double[] error, double[] pulls, double filledShare, int phase) {
        double steps = ++counters[0];
        // The first forecasts are poor, so the early times are soon forgotten.
        double rate = Math.max(LEAST_RATE, Math.min(1, 1.5 / steps));
        if (phase >= 0) {
            forecast.learn(values);
        }
        filter.learn(steps, filledShare);
        Sequences.blend(
                Math.max(rate, 0.01),
                Arrays.stream(pulls).map(pull -> pull * pull).toArray(),
                roughness);
        Rows.add(LEAST_RATE, values, mean);
        for (int k = 0; k < covariances.size(); k++) {
            double[] sample = k == 0 ? values : error;
            for (int v = 0; v < sample.length; v++) {
                Rows.scale(covariances.get(k)[v], 1 - rate);
                Rows.add(rate * sample[v], sample, covariances.get(k)[v]);
            }
        }
        if (steps >= Math.max(SOONEST, counters[1])) {
            relearnAxes();
        }
    }

    /** The variances stay with their ranks, so they always come from times that the axes had not seen. */
    void relearnAxes() {
        counters[1] = counters[0] + Math.max(SOONEST, Math.min(LATEST, counters[0] / 4));
        double[][] modes = bases.get(0);
        for (int k = 0; k < GRAPH_SHARES.length; k++) {
            double[][] sample = covariances.get(Math.min(1, k));
            double[][] rotated = Matrices.product(modes, sample);
            double[] powers = Windows.mean(
                    IntStream.range(0, modes.length)
                            .mapToDouble(j -> Rows.dot(rotated[j], modes[j]))
                            .toArray(),
                    2);
            double[][] blend = Matrices.mix(
                    new double[] {1 - GRAPH_SHARES[k], GRAPH_SHARES[k]}, List.of(sample, composed(modes, powers)));
            ModelState.overwrite(
                    bases.get(k + 1), PrincipalAxes.ofCovariance(blend).axes());
        }
        ModelState.overwrite(
                precision,
                composed(
                        bases.get(FOR_GAPS),
                        Arrays.stream(filter.variances(FOR_GAPS))
                                .map(variance -> 1 / variance)
                                .toArray()));
    }

    private static double[][] composed(double[][] axes, double[] values) {
        return Matrices.product(
                Matrices.transpose(axes), Cells.columns(axes.length, axes.length, (j, v) -> values[j] * axes[j][v]));
    }

    /**
     * One cleaned time, by the patch's own rows.
     *
     * @param surprise the size of the forecast's error, which is about 1 while the data fits
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Step(double[] estimates, double[] variances, BitSet gross, double surprise) {}
}
