package io.graphsure.tables.internal.gap;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.tables.internal.cycle.Cycles;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.tile.Tiling;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fills a table that has a cycle from each vertex's usual course, and from the cycles that are like the one at hand.
 */
public class CycleFiller extends TileFiller {
    private static final int MOST_CYCLES = 40;
    private static final int FEWEST_TILE_TIMES = 400;

    @Override
    public String name() {
        return "cycles";
    }

    @Override
    public boolean suits(Problem problem) {
        return super.suits(problem) && Cycles.periodOf(problem.readings()).isPresent();
    }

    @Override
    final Tiling tiling(Problem problem) {
        return Tiling.of(
                problem.engine(),
                problem.cells().times(),
                Math.max(
                        FEWEST_TILE_TIMES,
                        MOST_CYCLES * Cycles.periodOf(problem.readings()).orElseThrow()));
    }

    /** A last cycle that is incomplete is made whole with gaps. */
    @Override
    final Method methodFor(Problem problem) {
        int period = Cycles.periodOf(problem.readings()).orElseThrow();
        return (start, gaps, nearness) -> {
            int times = start[0].length;
            double[][] whole = Cycles.madeWhole(start, period);
            int length = whole[0].length;
            boolean[][] open =
                    Arrays.stream(gaps).map(row -> Arrays.copyOf(row, length)).toArray(boolean[][]::new);
            Arrays.stream(open).forEach(row -> Arrays.fill(row, times, length, true));
            return fill(whole, open, nearness, period).stream()
                    .map(fill -> Matrices.columns(fill, 0, times))
                    .toList();
        };
    }

    /** Returns the fills of a tile of whole cycles. */
    List<double[][]> fill(double[][] start, boolean[][] gaps, double[][] nearness, int period) {
        double[][] usual = Cycles.profile(start, gaps, period);
        CovarianceFill departures = new CovarianceFill(Matrices.plus(start, -1, usual), gaps, nearness);
        for (double ridge : new double[] {0.3, 0.1, 0.05}) {
            departures.improve(ridge, ridge);
        }
        return List.of(Matrices.plus(usual, 1, departures.filledWithTime()), byLikeCycles(start, gaps, period));
    }

    /**
     * Takes the cycles for the variables, and each vertex at each phase for a draw of them, in the vertex's own units.
     */
    private static double[][] byLikeCycles(double[][] start, boolean[][] gaps, int period) {
        double[][] rows = Matrices.copy(start);
        double[] means = Matrices.centerRows(rows);
        double[] scales = Arrays.stream(rows)
                .mapToDouble(row -> Math.sqrt(Rows.dot(row, row) / row.length) + Double.MIN_NORMAL)
                .toArray();
        int cycles = start[0].length / period;
        double[][] byCycle = Cells.columns(
                cycles,
                start.length * period,
                (c, i) -> rows[i / period][c * period + i % period] / scales[i / period]);
        boolean[][] open = new boolean[cycles][byCycle[0].length];
        IntStream.range(0, cycles)
                .forEach(c -> IntStream.range(0, start.length)
                        .forEach(v -> System.arraycopy(gaps[v], c * period, open[c], v * period, period)));
        CovarianceFill fill = new CovarianceFill(byCycle, open, new double[cycles][cycles]);
        for (double ridge : new double[] {0.3, 0.1, 0.03, 0.01, 0.01, 0.003, 0.003}) {
            fill.improve(ridge, 0);
        }
        double[][] filled = fill.filled();
        return Cells.columns(
                start.length,
                start[0].length,
                (v, t) -> means[v] + scales[v] * filled[t / period][v * period + t % period]);
    }
}
