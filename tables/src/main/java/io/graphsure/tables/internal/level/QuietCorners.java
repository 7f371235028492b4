package io.graphsure.tables.internal.level;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.spectral.FourierBasis;
import io.graphsure.tables.internal.dense.Cosines;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import io.graphsure.tables.internal.tile.Tile;
import io.graphsure.tables.internal.tile.Tiling;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Bounds a table's sigma by where its signal is weakest. One bound is the energy at high frequencies both on the graph
 * and in time. The other is that in the directions which most of the high frequencies in time find quietest, measured
 * on the others in turn, since those that chose the directions would understate it.
 */
final class QuietCorners {
    /** The share of the directions that count as quiet. */
    private static final double QUIET = 0.2;

    /**
     * Noise is level. Energy that still falls towards the quietest directions is signal, and this much of the fall is
     * to come.
     */
    private static final double TREND = 0.9;

    private static final double MOST_RISE = 0.25;

    private static final int FOLDS = 4;

    private static final int FEWEST_TIMES_TO_LEARN = 12;

    private QuietCorners() {}

    /**
     * Returns the lesser bound for a filled table, less the signal that its trend implies, or infinity if it has none.
     */
    static double sigma(Cells table, Tiling tiling, Workers workers) {
        Survey all = workers
                .map(tiling.sample().size(), i -> measure(table, tiling.sample().get(i)))
                .stream()
                .reduce(Survey.NONE, Survey::plus);
        // Filled cells make some directions quieter than noise, which would pass for a trend.
        double rise = TableNoise.observedShare(table) < TableNoise.NEARLY_COMPLETE ? 0 : all.rise();
        return Math.min(all.corner().bound(), all.quiet().bound()) * Math.exp(-TREND * rise);
    }

    private static Survey measure(Cells table, Tile tile) {
        int n = tile.patch().size();
        // A time that was filled as a whole is smooth by construction, and is left out.
        boolean[][] gaps = tile.gaps(table);
        int[] seen = IntStream.range(0, gaps[0].length)
                .map(t -> (int) Arrays.stream(gaps).filter(row -> !row[t]).count())
                .toArray();
        int[] times = IntStream.range(0, seen.length).filter(t -> seen[t] > 0).toArray();
        if (times.length < 2) {
            return Survey.NONE;
        }
        double observed = (double) Arrays.stream(seen).sum() / n / times.length;
        double[][] rows = Arrays.stream(tile.cut(table.columns()))
                .map(row -> Arrays.stream(times).mapToDouble(t -> row[t]).toArray())
                .toArray(double[][]::new);
        FourierBasis basis = tile.patch().engine().fourier();
        double[][] modes = IntStream.range(0, n).mapToObj(basis::eigenvector).toArray(double[][]::new);
        int half = times.length / 2;
        double[][] fine = Matrices.product(
                modes, Matrices.columns(Cosines.forRows(rows).transform(rows, half, times.length), half, times.length));
        Energy corner = Energy.of(
                Matrices.columns(Arrays.copyOfRange(fine, n / 2, n), fine[0].length / 2, fine[0].length), observed);
        Survey survey = new Survey(corner, Energy.NONE, Energy.NONE);
        int quiet = Math.min(n, Math.max(3, (int) (QUIET * n)));
        for (int fold = 0; fold < FOLDS && times.length >= FEWEST_TIMES_TO_LEARN; fold++) {
            int tested = fold;
            double[][] ranked =
                    loudestFirst(select(fine, k -> k % FOLDS != tested), select(fine, k -> k % FOLDS == tested));
            survey = survey.plus(new Survey(
                    Energy.NONE,
                    Energy.of(Arrays.copyOfRange(ranked, n - quiet, n), observed),
                    Energy.of(Arrays.copyOfRange(ranked, Math.min(n - quiet, n / 2), n - quiet), observed)));
        }
        return survey;
    }

    private static double[][] select(double[][] rows, IntPredicate columns) {
        return Arrays.stream(rows)
                .map(row -> IntStream.range(0, row.length)
                        .filter(columns)
                        .mapToDouble(k -> row[k])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Doubling the diagonal leans on the graph's own modes where there are few frequencies to learn from. */
    private static double[][] loudestFirst(double[][] teacher, double[][] tested) {
        double[][] covariance = Matrices.covariance(teacher, 1);
        IntStream.range(0, covariance.length).forEach(l -> covariance[l][l] *= 2);
        return PrincipalAxes.ofCovariance(covariance).project(tested);
    }

    /** The energy in the corner, in the quietest directions, and in the rest of the quieter half. */
    private record Survey(Energy corner, Energy quiet, Energy next) {
        static final Survey NONE = new Survey(Energy.NONE, Energy.NONE, Energy.NONE);

        Survey plus(Survey other) {
            return new Survey(corner.plus(other.corner), quiet.plus(other.quiet), next.plus(other.next));
        }

        /** Returns how far the logarithm of the deviation rises from the quietest directions, beyond chance. */
        double rise() {
            double rise =
                    Math.log(next.bound() / quiet.bound()) - 1.5 * Math.sqrt(0.5 / quiet.count() + 0.5 / next.count());
            return rise > 0 && next.count() > 0 ? Math.min(MOST_RISE, rise) : 0;
        }
    }

    /** A sum of squares, and how many values' noise it holds. Filled cells hold none. */
    private record Energy(double sum, double count) {
        static final Energy NONE = new Energy(0, 0);

        static Energy of(double[][] values, double observedShare) {
            return new Energy(
                    Matrices.dot(values, values),
                    observedShare
                            * Arrays.stream(values).mapToInt(row -> row.length).sum());
        }

        Energy plus(Energy other) {
            return new Energy(sum + other.sum, count + other.count);
        }

        /** Adds half a standard error, by which the least of several bounds runs low. */
        double bound() {
            return count == 0 ? Double.POSITIVE_INFINITY : Math.sqrt(sum / count) * (1 + 0.5 * Math.sqrt(0.5 / count));
        }
    }
}
