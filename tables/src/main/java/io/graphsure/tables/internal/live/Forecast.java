package io.graphsure.tables.internal.live;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.plugin.Named;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.Sequences;
import io.graphsure.tables.spi.Forecaster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Predicts a patch's next time from its past. Three regressions on the same memories are combined: one on each vertex
 * and its neighbours, and one for each octave of the graph's modes and of the data's own patterns. Not thread-safe.
 */
final class Forecast {
    private static final int LAGS = 4;
    private static final double[] RATES = {0.2, 0.04};

    /**
     * The latest times, their running means, and the latest estimate. The usual value at the coming phase follows them.
     */
    private static final int MEMORIES = LAGS + RATES.length + 1;

    private static final double LEAST_CYCLE_RATE = 0.05;

    private final double[][] memories;
    private final double[][] profile;
    private final double[] visits;
    private final double[][] walk;
    private final List<double[][]> bases;
    private final List<Named<Forecaster>> plugins;
    private final List<RunningRegression> regressions = new ArrayList<>();

    /** The features of each regression at the time at hand. */
    private final List<double[][]> features = new ArrayList<>();

    /** Takes the matrix that averages over neighbours, and two sets of orthonormal axes, one to a row. */
    Forecast(
            ModelState state,
            String name,
            int period,
            double[][] walk,
            List<double[][]> bases,
            List<Named<Forecaster>> plugins) {
        int n = walk.length;
        this.walk = walk;
        this.bases = bases;
        this.plugins = plugins;
        memories = state.matrix(name + "memories", MEMORIES, n);
        profile = state.matrix(name + "profile", period, n);
        visits = state.row(name + "visits", period);
        int[] octaves = IntStream.concat(
                        IntStream.iterate(0, edge -> edge < n, edge -> Math.max(1, 2 * edge)), IntStream.of(n))
                .toArray();
        regressions.add(new RunningRegression(state, name + "byVertex", 2 * (MEMORIES + 1) + plugins.size(), 0, n));
        IntStream.range(0, bases.size())
                .forEach(
                        k -> regressions.add(new RunningRegression(state, name + "byAxes" + k, MEMORIES + 1, octaves)));
        regressions.add(new RunningRegression(state, name + "combined", 1 + bases.size(), 0, n));
    }

    double[] predict(int phase) {
        double[][] own = Arrays.copyOf(memories, MEMORIES + 1);
        own[MEMORIES] = profile.length > 1 ? profile[phase] : new double[walk.length];
        Stream<double[]> foreign = plugins.stream()
                .map(plugin -> plugin.checked(
                        plugin.call(
                                () -> plugin.value().forecast(List.of(Matrices.copy(Arrays.copyOf(memories, LAGS))))),
                        walk.length));
        features.clear();
        features.add(Stream.of(
                        Arrays.stream(own), Arrays.stream(own).map(memory -> Matrices.times(walk, memory)), foreign)
                .flatMap(each -> each)
                .toArray(double[][]::new));
        double[][] forecasts = new double[1 + bases.size()][];
        forecasts[0] = regressions.get(0).predict(features.get(0));
        for (int k = 1; k < forecasts.length; k++) {
            double[][] axes = bases.get(k - 1);
            features.add(Arrays.stream(own)
                    .map(memory -> Matrices.times(axes, memory))
                    .toArray(double[][]::new));
            forecasts[k] = Rows.mix(regressions.get(k).predict(features.get(k)), List.of(axes));
        }
        features.add(forecasts);
        return regressions.get(forecasts.length).predict(forecasts);
    }

    /** Learns from the values that came after the last prediction. */
    void learn(double[] values) {
        for (int k = 0; k < regressions.size(); k++) {
            regressions
                    .get(k)
                    .learn(
                            features.get(k),
                            k == 0 || k > bases.size() ? values : Matrices.times(bases.get(k - 1), values));
        }
    }

    /** Moves on by one time. */
    void remember(double[] values, double[] estimates, int phase) {
        for (int lag = LAGS - 1; lag >= 0; lag--) {
            System.arraycopy(lag == 0 ? values : memories[lag - 1], 0, memories[lag], 0, values.length);
        }
        IntStream.range(0, RATES.length).forEach(k -> Sequences.blend(RATES[k], values, memories[LAGS + k]));
        Sequences.blend(1, estimates, memories[MEMORIES - 1]);
        Sequences.blend(Math.max(LEAST_CYCLE_RATE, 1 / ++visits[phase]), values, profile[phase]);
    }
}
