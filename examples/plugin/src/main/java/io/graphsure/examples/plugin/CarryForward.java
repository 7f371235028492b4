package io.graphsure.examples.plugin;

import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.core.pipeline.Problem;
import java.util.List;

/** Fills a gap with the last reading before it. */
public final class CarryForward implements GapFiller {
    @Override
    public String name() {
        return "x-carry-forward";
    }

    @Override
    public boolean suits(Problem problem) {
        return problem.isTable();
    }

    @Override
    public List<double[]> fill(Problem problem) {
        Cells cells = problem.cells();
        return List.of(cells.inGaps((time, vertex) -> {
            int last = time;
            while (last > 0 && !cells.isObserved(last, vertex)) {
                last--;
            }
            return cells.columns()[last][vertex];
        }));
    }
}
