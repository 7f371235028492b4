package io.graphsure.tables.internal.screen;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Screen;

/** Looks for gross errors in a Gaussian table. */
public final class TableScreen implements Screen {
    @Override
    public String name() {
        return "table";
    }

    @Override
    public Problem screen(Problem problem) {
        if (!problem.isOf(Family.GAUSSIAN) || !problem.isTable() || !problem.isScreened()) {
            return problem;
        }
        Workers workers = problem.engine().workers();
        return problem.withGrossErrors(
                new TableOutliers(problem.cells(), problem.engine().graph(), workers).find(workers));
    }
}
