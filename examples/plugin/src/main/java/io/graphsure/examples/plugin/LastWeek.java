package io.graphsure.examples.plugin;

import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.core.pipeline.Problem;
import java.util.List;

/** Fills a gap in daily data with the reading of a week before, or in the first week with that of a week after. */
public final class LastWeek implements GapFiller {
    private static final int WEEK = 7;

    @Override
    public String name() {
        return "x-last-week";
    }

    @Override
    public boolean suits(Problem problem) {
        return problem.cells().times() >= 2 * WEEK;
    }

    @Override
    public List<double[]> fill(Problem problem) {
        Cells cells = problem.cells();
        return List.of(cells.inGaps((day, vertex) -> cells.columns()[day < WEEK ? day + WEEK : day - WEEK][vertex]));
    }
}
