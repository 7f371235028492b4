package io.graphsure.tables.internal.gap;

import io.graphsure.core.pipeline.Problem;
import io.graphsure.tables.internal.cycle.Cycles;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.tile.Tiling;
import java.lang.reflect.Method;
import java.util.List;
import java.util.OptionalInt;

/** Fills anew under {@linkplain LagFill a vector autoregression}, fitted to the others' mixture. */
public final class LagFiller extends TileFiller {
    private static final int FEWEST_TIMES = 40;

    /** Dynamics are learned best from a long stretch, and cost only in proportion to it. */
    private static final int MOST_TIMES = 10_000;

    @Override
    public String name() {
        return "lags";
    }

    @Override
    public boolean suits(Problem problem) {
        return super.suits(problem) && problem.cells().times() >= FEWEST_TIMES;
    }

    @Override
    public boolean buildsOnOthers() {
        return true;
    }

    @Override
    Tiling tiling(Problem problem) {
        return Tiling.of(problem.engine(), problem.cells().times(), MOST_TIMES);
    }

    @Override
    Method methodFor(Problem problem) {
        OptionalInt period = Cycles.periodOf(problem.readings());
        return (start, gaps, nearness) -> {
            double[][] usual = period.isPresent()
                    ? Cycles.profile(start, new boolean[start.length][start[0].length], period.getAsInt())
                    : new double[start.length][start[0].length];
            double[][] fill = LagFill.refill(Matrices.plus(start, -1, usual), gaps, nearness);
            return List.<double[][]>of(Matrices.plus(fill, 1, usual));
        };
    }
}
