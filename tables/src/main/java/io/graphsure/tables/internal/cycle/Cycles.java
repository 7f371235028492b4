package io.graphsure.tables.internal.cycle;

import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.plan.Readings;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import java.util.stream.IntStream;

/** Finds a cycle from the data alone, so that it serves tables without times or without nights too. */
public final class Cycles {
    private static final int FEWEST_CYCLES = 3;
    private static final int SHORTEST = 4;
    private static final int LONGEST = 1500;
    private static final int MOST_ROWS = 16;
    private static final int MOST_PAIRS = 300;

    /**
     * A period later, values must differ by at most this share of the most that they do within it, beyond their noise.
     */
    private static final double DIP = 0.6;

    /** Differences must vary with the lag by this factor, which chance does not give. */
    private static final double CONTRAST = 1.4;

    /** The charge for doubling the period, so that a day is preferred to a week unless the week is clearly better. */
    private static final double LENGTH_CHARGE = 0.08;

    /** Several steps of a run ask about one table. */
    private static final Map<Readings, OptionalInt> FOUND = Collections.synchronizedMap(new WeakHashMap<>());

    private Cycles() {}

    /** Returns the number of columns in a table's cycle, if it has one. */
    public static OptionalInt periodOf(Readings table) {
        return FOUND.computeIfAbsent(table, Cycles::search);
    }

    private static OptionalInt search(Readings table) {
        int n = table.column(0).length;
        int count = Math.min(MOST_ROWS, n);
        return periodOf(Cells.columns(count, table.size(), (i, t) -> table.column(t)[(int) ((long) i * n / count)]));
    }

    /** The same for rows with NaN in their gaps. */
    public static OptionalInt periodOf(double[][] all) {
        int count = Math.min(MOST_ROWS, all.length);
        double[][] rows = IntStream.range(0, count)
                .mapToObj(i -> all[i * all.length / count])
                .toArray(double[][]::new);
        int longest = Math.min(LONGEST, rows[0].length / FEWEST_CYCLES);
        if (longest < SHORTEST) {
            return OptionalInt.empty();
        }
        double[] scales = Arrays.stream(rows)
                .mapToDouble(row -> Math.pow(Scatter.quantile(row, 0.98) - Scatter.quantile(row, 0.02), 2))
                .toArray();
        double[] variogram = IntStream.rangeClosed(0, longest + 1)
                .mapToDouble(lag -> squaredChange(rows, scales, lag))
                .toArray();
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        double floor =
                Arrays.stream(variogram).skip(1).filter(Double::isFinite).min().orElse(Double.NaN);
        double peak = variogram[1];
        for (int lag = 2; lag <= longest; lag++) {
            peak = Math.max(peak, variogram[lag]);
            double dip = (variogram[lag] - floor) / (peak - floor);
            double score = dip + LENGTH_CHARGE * Math.log(lag) / Math.log(2);
            if (lag >= SHORTEST
                    && peak > CONTRAST * floor
                    && dip < DIP
                    && variogram[lag] <= Math.min(variogram[lag - 1], variogram[lag + 1])
                    && score < least) {
                best = lag;
                least = score;
            }
        }
        return best == 0 ? OptionalInt.empty() : OptionalInt.of(refined(best, rows, scales));
    }

    /** A period that is one step off is far off after many cycles, so its multiples settle it. */
    private static int refined(int period, double[][] rows, double[] scales) {
        int reach = period / 20;
        int multiples = Math.max(1, Math.min(8, rows[0].length / (period + reach) / 2));
        return IntStream.rangeClosed(period - reach, period + reach)
                .boxed()
                .map(near -> Map.entry(
                        near,
                        IntStream.rangeClosed(1, multiples)
                                .mapToDouble(k -> squaredChange(rows, scales, k * near))
                                .sum()))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private static double squaredChange(double[][] rows, double[] scales, int lag) {
        double sum = 0;
        int pairs = 0;
        int stride = 1 + rows[0].length / MOST_PAIRS;
        for (int v = 0; v < rows.length; v++) {
            for (int t = v % stride; t + lag < rows[v].length; t += stride) {
                double change = rows[v][t + lag] - rows[v][t];
                if (scales[v] > 0 && !Double.isNaN(change)) {
                    sum += change * change / scales[v];
                    pairs++;
                }
            }
        }
        return sum / pairs;
    }

    /** Returns some rows with their last cycle completed from the one before. */
    public static double[][] madeWhole(double[][] rows, int period) {
        int times = rows[0].length;
        return Cells.columns(
                rows.length, (times + period - 1) / period * period, (v, t) -> rows[v][t < times ? t : t - period]);
    }

    /** Returns, for each cell, the mean of its row at the same phase. Filled cells count for little. */
    public static double[][] profile(double[][] filled, boolean[][] gaps, int period) {
        double[][] profile = new double[filled.length][filled[0].length];
        for (int v = 0; v < filled.length; v++) {
            double[] sums = new double[period];
            double[] weights = new double[period];
            for (int t = 0; t < filled[v].length; t++) {
                double weight = gaps[v][t] ? 1e-3 : 1;
                sums[t % period] += weight * filled[v][t];
                weights[t % period] += weight;
            }
            Arrays.setAll(profile[v], t -> sums[t % period] / weights[t % period]);
        }
        return profile;
    }
}
