package io.graphsure.tables.internal.gap;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The conditional mean under a vector autoregression: each time is a linear function of the two before it at every
 * vertex, plus a shock that is correlated between vertices. That holds what reaches one sensor before another.
 */
final class LagFill {
    private static final int LAGS = 2;
    private static final int STEPS = 35;

    /**
     * The penalty on the dynamics, in columns' worth of evidence, and the share of each shock's variance that is added
     * to it.
     */
    private static final double RIDGE = 20;

    private static final double RIDGE_PER_VERTEX = 2;
    private static final double SHRINK = 0.08;

    /**
     * The penalty is centred on this share of each vertex's own autoregression, since its neighbours explain the rest.
     */
    private static final double OWN_SHARE = 0.7;

    /**
     * The dynamics are fitted again while the fills move by more than this share of their variance, since a poor fill
     * misleads them.
     */
    private static final double SETTLED = 0.05;

    private static final int MOST_ROUNDS = 3;

    /** A time that was mostly filled says nothing about the dynamics. */
    private static final double MOST_MISSING = 0.4;

    /** The precision's block between a time and the one so many steps later, from -LAGS to LAGS. */
    private final double[][][] blocks = new double[2 * LAGS + 1][][];

    /** The shock's blocks: its factor on each of the times up to its own, and those times its precision. */
    private final double[][][] factors = new double[LAGS + 1][][];

    private final double[][][] weighted = new double[LAGS + 1][][];
    private final int[][] missingByTime;

    private LagFill(double[][] centered, boolean[][] gaps, double[][] nearness) {
        int n = centered.length;
        missingByTime = IntStream.range(0, centered[0].length)
                .mapToObj(t -> IntStream.range(0, n).filter(v -> gaps[v][t]).toArray())
                .toArray(int[][]::new);
        int[] usable = usableTimes(n);
        double[][] now = Matrices.columns(centered, usable);
        double[][] past = IntStream.rangeClosed(1, LAGS)
                .mapToObj(lag -> Matrices.columns(
                        centered, Arrays.stream(usable).map(t -> t - lag).toArray()))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
        calm(now, past);
        double[][] dynamics = dynamics(now, past);
        double[][] shocks =
                Matrices.covariance(Matrices.plus(now, -1, Matrices.product(dynamics, past)), usable.length);
        double doubt = n / (double) (n + usable.length);
        double floor = 1e-150
                + 1e-6 * IntStream.range(0, n).mapToDouble(v -> shocks[v][v]).sum() / n;
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < n; u++) {
                shocks[v][u] *= u == v ? 1 + SHRINK : 1 - doubt * (1 - nearness[v][u]);
            }
            shocks[v][v] += floor;
        }
        double[][] precision = Matrices.inverse(shocks);
        for (int lag = 0; lag <= LAGS; lag++) {
            factors[lag] = lag == 0
                    ? Matrices.identity(n)
                    : Matrices.map(Matrices.columns(dynamics, (lag - 1) * n, lag * n), entry -> -entry);
            weighted[lag] = Matrices.product(Matrices.transpose(factors[lag]), precision);
        }
        for (int ahead = -LAGS; ahead <= LAGS; ahead++) {
            int shift = ahead;
            blocks[LAGS + ahead] = Rows.sum(IntStream.rangeClosed(Math.max(0, ahead), Math.min(LAGS, LAGS + ahead))
                    .mapToObj(lag -> Matrices.product(weighted[lag], factors[lag - shift]))
                    .toList());
        }
    }

    /** Returns a filled table with its gaps filled anew. */
    static double[][] refill(double[][] filled, boolean[][] gaps, double[][] nearness) {
        double[][] rows = Matrices.copy(filled);
        double[] means = Matrices.centerRows(rows);
        double gapShare = Arrays.stream(gaps)
                        .mapToLong(row -> IntStream.range(0, row.length)
                                .filter(t -> row[t])
                                .count())
                        .sum()
                / (double) gaps.length
                / gaps[0].length;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[][] before = rows;
            rows = new LagFill(before, gaps, nearness).solve(before);
            double[][] change = Matrices.plus(rows, -1, before);
            if (!(Matrices.dot(change, change) > SETTLED * gapShare * Matrices.dot(rows, rows))) {
                break;
            }
        }
        Matrices.addToRows(rows, 1, means);
        return rows;
    }

    private int[] usableTimes(int n) {
        double usual = Scatter.median(Arrays.stream(missingByTime)
                .mapToDouble(missing -> missing.length)
                .toArray());
        double most = Math.max(MOST_MISSING * n, usual * 1.2);
        int[] usable = IntStream.range(LAGS, missingByTime.length)
                .filter(t -> missingByTime[t].length <= most && missingByTime[t - 1].length <= most)
                .toArray();
        return usable.length > 0
                ? usable
                : IntStream.range(LAGS, missingByTime.length).toArray();
    }

    /** Scales down the times of large change, so that a few storms do not decide the dynamics of all. */
    private static void calm(double[][] now, double[][] past) {
        double[] sizes = Arrays.stream(Matrices.transpose(Matrices.plus(now, -1, past)))
                .mapToDouble(step -> Rows.dot(step, step))
                .toArray();
        double usual = Scatter.median(sizes) + Double.MIN_NORMAL;
        double[] shares = Arrays.stream(sizes)
                .map(size -> Math.sqrt(2 * usual / (usual + size)))
                .toArray();

        Stream.of(now, past).flatMap(Arrays::stream).forEach(row -> Arrays.setAll(row, t -> row[t] * shares[t]));
    }

    /** The penalty draws the dynamics towards each vertex's own autoregression, which a short table can still show. */
    private static double[][] dynamics(double[][] now, double[][] past) {
        int n = now.length;
        double[][] gram = Matrices.covariance(past, 1);
        double[][] moments = Matrices.product(now, Matrices.transpose(past));
        double[][] steps = Matrices.plus(now, -1, past);
        double penalty =
                1e-150 + Math.max(RIDGE, RIDGE_PER_VERTEX * n) * Matrices.dot(steps, steps) / n / now[0].length;
        double own = IntStream.range(0, n).mapToDouble(v -> moments[v][v]).sum()
                / (1e-150 + IntStream.range(0, n).mapToDouble(v -> gram[v][v]).sum());
        for (int k = 0; k < gram.length; k++) {
            gram[k][k] += penalty + 1e-9 * gram[k][k];
        }
        for (int v = 0; v < n; v++) {
            moments[v][v] += penalty * own * OWN_SHARE;
        }
        return Matrices.product(moments, Matrices.inverse(gram));
    }

    /** The columns are worked on as rows, since the precision is needed in the gaps alone. */
    private double[][] solve(double[][] rows) {
        boolean[][] gaps = new boolean[missingByTime.length][rows.length];
        IntStream.range(0, gaps.length)
                .forEach(t -> Arrays.stream(missingByTime[t]).forEach(v -> gaps[t][v] = true));
        double[][] product = new double[gaps.length][rows.length];
        return Matrices.transpose(ConditionalMean.of(
                Matrices.transpose(rows),
                gaps,
                columns -> precisionTimes(columns, product),
                (t, v) -> blocks[LAGS][v][v],
                STEPS));
    }

    private double[][] precisionTimes(double[][] columns, double[][] product) {
        for (int t = 0; t < columns.length; t++) {
            if (t < LAGS || t >= columns.length - LAGS) {
                product[t] = atAnEnd(columns, t);
                continue;
            }
            for (int v : missingByTime[t]) {
                double sum = 0;
                for (int ahead = -LAGS; ahead <= LAGS; ahead++) {
                    sum += Rows.dot(blocks[LAGS + ahead][v], columns[t + ahead]);
                }
                product[t][v] = sum;
            }
        }
        return product;
    }

    /**
     * Only the shocks within the table count. The first times have none of their own, so the step between them stands
     * in.
     */
    private double[] atAnEnd(double[][] columns, int time) {
        double[] sum = new double[columns[time].length];
        for (int t = Math.max(time, LAGS); t <= Math.min(time + LAGS, columns.length - 1); t++) {
            double[] shock = new double[sum.length];
            for (int lag = 0; lag <= LAGS; lag++) {
                Rows.add(1, Matrices.times(factors[lag], columns[t - lag]), shock);
            }
            Rows.add(1, Matrices.times(weighted[t - time], shock), sum);
        }
        if (time < LAGS) {
            double[] step = Rows.mix(new double[] {1, -1}, List.of(columns[time], columns[1 - time]));
            Rows.add(1, Matrices.times(weighted[0], step), sum);
        }
        return sum;
    }
}
