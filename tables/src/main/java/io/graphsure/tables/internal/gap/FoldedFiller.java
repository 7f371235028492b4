package io.graphsure.tables.internal.gap;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.tables.internal.cycle.Cycles;
import io.graphsure.tables.internal.cycle.FoldedAxes;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * Fills anew under a Gaussian law whose spectrum is free on the {@link FoldedAxes}. Axes and spectrum are learned by
 * expectation maximisation, with one random draw for the spread of the gaps.
 */
public final class FoldedFiller extends CycleFiller {
    private static final int ROUNDS = 4;
    private static final int STEPS = 8;

    /** The axes of a longer cycle would cost more than all else. */
    private static final int LONGEST_PERIOD = 400;

    @Override
    public String name() {
        return "folded";
    }

    @Override
    public boolean suits(Problem problem) {
        return super.suits(problem) && Cycles.periodOf(problem.readings()).orElseThrow() <= LONGEST_PERIOD;
    }

    @Override
    public boolean buildsOnOthers() {
        return true;
    }

    @Override
    List<double[][]> fill(double[][] start, boolean[][] gaps, double[][] nearness, int period) {
        double[][] usual = Cycles.profile(start, new boolean[start.length][start[0].length], period);
        double[][] departures = Matrices.plus(start, -1, usual);
        double[] scales = Arrays.stream(departures)
                .mapToDouble(row -> Math.sqrt(Rows.dot(row, row) / row.length) + Double.MIN_NORMAL)
                .toArray();
        double[][] filled = cells(start, (v, t) -> departures[v][t] / scales[v]);
        SplittableRandom random = new SplittableRandom(period);
        double[][] spread = new double[start.length][start[0].length];
        List<double[][]> later = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            double[][] drawn = Matrices.plus(filled, 1, spread);
            FoldedAxes axes = new FoldedAxes(drawn, period);
            double[][] power = Matrices.map(axes.power(axes.project(drawn)), each -> each + 1e-4);
            UnaryOperator<double[][]> conditioned = table -> ConditionalMean.of(
                    table,
                    gaps,
                    rows -> {
                        double[][] coordinates = axes.project(rows);
                        return axes.expand(cells(rows, (i, j) -> coordinates[i][j] / power[i][j]));
                    },
                    (v, t) -> 1,
                    STEPS);
            if (round > 0) {
                filled = conditioned.apply(filled);
                later.add(filled);
            }
            if (round < ROUNDS - 1) {
                double[][] draw = axes.expand(cells(start, (i, j) -> Math.sqrt(power[i][j]) * random.nextGaussian()));
                spread =
                        Matrices.plus(draw, -1, conditioned.apply(cells(start, (v, t) -> gaps[v][t] ? 0 : draw[v][t])));
            }
        }
        List<double[][]> last = later.subList(later.size() / 2, later.size());
        double[][] sum = Rows.sum(last);
        return List.<double[][]>of(cells(start, (v, t) -> usual[v][t] + scales[v] * sum[v][t] / last.size()));
    }

    private static double[][] cells(double[][] like, Cells.CellValue value) {
        return Cells.columns(like.length, like[0].length, value);
    }
}
